import { existsSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync } from "node:zlib";
import { LIMITS, MEGABYTE } from "../support/limits";
import { readBounded } from "../support/read-text";
import { causeOf, UsageError } from "../support/usage-error";

const GZIP = "1f8b";
const OTHER_COMPRESSIONS = { bzip2: "425a68", xz: "fd377a585a", zstd: "28b52ffd" };

function uncompressed(bytes: Buffer): Buffer {
  const start = bytes.toString("hex", 0, 8);
  const other = Object.entries(OTHER_COMPRESSIONS).find(([, magic]) => start.startsWith(magic));
  if (other) throw new Error(`it is compressed with ${other[0]}; uncompress it, or use gzip`);
  if (!start.startsWith(GZIP)) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.manualBytes });
  } catch (problem) {
    const cause =
      problem instanceof RangeError
        ? `it unpacks to more than the limit of ${LIMITS.manualBytes / MEGABYTE} MB`
        : `its gzip data is damaged (${causeOf(problem)})`;
    throw new Error(cause, { cause: problem });
  }
}

/** The text of one file of a manual. Info files hold stray bytes, so none is refused. */
export function readManualFile(path: string): string {
  try {
    const bytes = uncompressed(readBounded(path, LIMITS.manualBytes));
    const isLatin1 = /^coding: (?:iso-8859-1|latin-?1)\b/im.test(bytes.subarray(-200).toString());
    return bytes
      .toString(isLatin1 ? "latin1" : "utf8")
      .replace(/^\ufeff/, "")
      .replaceAll("\r\n", "\n");
  } catch (problem) {
    throw new UsageError(`cannot read ${path}: ${causeOf(problem)}`);
  }
}

/** One file of a manual names another without the suffix that installing it added. */
export const installedAs = (path: string): string =>
  !existsSync(path) && existsSync(`${path}.gz`) ? `${path}.gz` : path;

export const manualNameOf = (path: string): string =>
  basename(path).replace(/(?:\.(?:info(?:-\d+)?|texi|texinfo|txi))?(?:\.gz)?$/i, "");

import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { LIMITS, MEGABYTE } from "./limits";
import { causeOf, UsageError } from "./usage-error";

export interface TextFile {
  /** With no byte-order mark, and with its line ends as they are. */
  raw: string;
  /** Turns text into bytes in the way that this file was saved. */
  encode(text: string): Buffer;
}

const BYTE_ORDER_MARK = "\ufeff";
const CHUNK_BYTES = 64 * 1024;

/** Reads in pieces, because the size of a pipe or a device is not known beforehand. */
export function readBounded(path: string, limit: number): Buffer {
  const chunks: Buffer[] = [];
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    for (let size = 0; size <= limit;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
    throw new Error(`it is larger than the limit of ${limit / MEGABYTE} MB`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function utf16ByteOrder([first, second]: Buffer): "little" | "big" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "little";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "big";
  return undefined;
}

function decodeUtf8(path: string, bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  const lines = bytes.toString("latin1").split("\n");
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, "latin1"))) + 1;
  throw new UsageError(`${path}:${line}: this is not UTF-8 or UTF-16 text; save it as UTF-8`);
}

export function openText(path: string, limit: number = LIMITS.inputFileBytes): TextFile {
  let bytes: Buffer;
  try {
    bytes = readBounded(path, limit);
  } catch (problem) {
    throw new UsageError(`cannot read ${path}: ${causeOf(problem)}`);
  }
  const order = utf16ByteOrder(bytes);
  if (order && bytes.length % 2) throw new UsageError(`${path}: this UTF-16 text is cut short`);
  const swapped = (data: Buffer): Buffer => (order === "big" ? data.swap16() : data);
  const decoded = order ? swapped(bytes).toString("utf16le") : decodeUtf8(path, bytes);
  const mark = decoded.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return {
    raw: decoded.slice(mark.length),
    encode: (text) => swapped(Buffer.from(mark + text, order ? "utf16le" : "utf8")),
  };
}

/** A user's file as text with plain newlines, however it was saved. `-` is standard input. */
export const readText = (path: string, limit?: number): string =>
  openText(path, limit).raw.replace(/\r\n?/g, "\n");

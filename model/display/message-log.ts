/** (elisp) Logging Messages */
import { messageLog, withBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { getValue, NIL, sliceString, str, T, unsupported, withBindings } from "../lisp/kernel";
import { lineEnd, lineStart } from "../positions/lines";
import type { Buffer } from "../buffers/buffer";

const REPEAT_COUNT = / \[(\d+) times\]$/;

/** The one line that stands for two, when the second repeats the first or continues its dots. */
function combined(previous: string, latest: string): string | undefined {
  if (previous.replace(REPEAT_COUNT, "") === latest) {
    return `${latest} [${Number(REPEAT_COUNT.exec(previous)?.[1] ?? 1) + 1} times]`;
  }
  const dots = previous.indexOf("...");
  return dots >= 0 && latest.startsWith(previous.slice(0, dots + 3)) ? latest : undefined;
}

/** Rewrites only what differs, from the last whole line on. */
function append(log: Buffer, message: string): void {
  const start = lineStart(log, Math.max(lineStart(log, log.pointMax) - 1, 1));
  const old = log.plainSubstring(start);
  const lines = (old.text + message).split("\n");
  const merged = lines.length > 1 && combined(lines[lines.length - 2], lines[lines.length - 1]);
  if (merged) lines.splice(-2, 2, merged);
  const updated = str(`${lines.join("\n")}\n`);
  const differing = old.chars.findIndex((char, index) => char !== updated.chars[index]);
  const unchanged = differing < 0 ? old.chars.length : differing;
  deleteText(start + unchanged, log.pointMax);
  log.point = log.pointMax;
  insertText(sliceString(updated, unchanged));
}

function keepLastLines(log: Buffer, count: number): void {
  let end = 1;
  let excess = log.text.newlinesBetween(1, log.pointMax) - Math.max(count, 0);
  for (; excess > 0; excess--) end = lineEnd(log, end) + 1;
  deleteText(1, end);
}

export function logMessage(message: string): void {
  const limit = getValue("message-log-max");
  if (limit === NIL) return;
  const log = messageLog();
  if (log.narrowed) unsupported("logging a message while the log is narrowed");
  withBuffer(log, () =>
    withBindings({ "inhibit-read-only": T, "inhibit-modification-hooks": T }, () => {
      append(log, message);
      if (typeof limit === "number") keepLastLines(log, limit);
    }),
  );
}

/** (elisp) Standard Regexps */
import { currentBuffer } from "../buffers/buffer-list";
import { savingExcursion } from "../buffers/excursion";
import {
  anything,
  apply,
  call,
  count,
  defun,
  defvar,
  getValue,
  isSet,
  NIL,
  optional,
  signal,
  str,
  sym,
  T,
  unsupported,
  type Value,
} from "../lisp/kernel";
import { lineStart } from "../positions/lines";

const NEWLINE = 10;
/** A space or a no-break space. */
const SPACE = "[ \u00a0]";

function constructedRegexp(): Value {
  const gap = isSet("sentence-end-double-space")
    ? `${SPACE}$\\|\t\\|${SPACE}${SPACE}`
    : "[\t \u00a0]";
  return call(
    "concat",
    str(isSet("sentence-end-without-period") ? `\\w${SPACE}${SPACE}\\|\\(` : "\\("),
    getValue("sentence-end-base"),
    str(`\\($\\|${gap}\\)\\|[`),
    getValue("sentence-end-without-space"),
    str("]+\\)[ \u00a0\t\n]*"),
  );
}

const looksAt = (variable: string): boolean => call("looking-at-p", getValue(variable)) !== NIL;

/** Where the text of the paragraph at or after point ends. */
function paragraphEnd(): Value {
  const buffer = currentBuffer();
  const skipLinesWhile = (test: () => boolean): void => {
    while (buffer.point < buffer.pointMax && test()) call("forward-line");
  };
  call("beginning-of-line");
  skipLinesWhile(() => looksAt("paragraph-separate"));
  call("forward-line");
  skipLinesWhile(() => !looksAt("paragraph-start") && !looksAt("paragraph-separate"));
  return buffer.point - (buffer.charAfter(buffer.point - 1) === NEWLINE ? 1 : 0);
}

function nextParagraphEnd(): Value {
  call("forward-line");
  return paragraphEnd();
}

function forwardSentence(): void {
  const { point: start, pointMax } = currentBuffer();
  if (start === pointMax && currentBuffer().charAfter(start - 1) !== NEWLINE)
    signal("end-of-buffer");
  if (call("looking-at-p", str("[ \t\n\f]*\\'")) !== NIL) {
    unsupported("sentence motion where no text is left");
  }
  let limit = savingExcursion(paragraphEnd);
  if (Number(limit) <= start) limit = savingExcursion(nextParagraphEnd);
  if (call("re-search-forward", call("sentence-end"), limit, T) === NIL) call("goto-char", limit);
  else call("skip-chars-backward", str(" \t\n"));
}

/** Where the text of the paragraph around point begins. */
function paragraphStart(): number {
  const buffer = currentBuffer();
  const followsSeparator = (): boolean =>
    savingExcursion(() => call("forward-line", -1) !== 0 || looksAt("paragraph-separate"));
  call("beginning-of-line");
  while (!looksAt("paragraph-start") && !followsSeparator()) call("forward-line", -1);
  call("skip-chars-forward", str(" \t"));
  return buffer.point;
}

function backwardSentence(): void {
  const buffer = currentBuffer();
  const { point, pointMin } = buffer;
  if (point === pointMin && call("looking-at-p", str("[ \t\n\f]")) === NIL) return;
  const followsBlanksOnly = savingExcursion(
    () => (call("skip-chars-backward", str(" \t\n")), buffer.point === pointMin),
  );
  const limit = savingExcursion(
    () => (call("skip-chars-backward", str(" \t\n")), paragraphStart()),
  );
  const lineAbove = lineStart(buffer, Math.max(lineStart(buffer, limit) - 1, pointMin));
  if (followsBlanksOnly || buffer.plainSubstring(lineAbove, point).text.includes("\f")) {
    unsupported("sentence motion back to a page break or the first blanks");
  }
  const boundary = call("concat", call("sentence-end"), str("[^ \t\n]"));
  const isFound = call("re-search-backward", boundary, limit, T) !== NIL;
  call("goto-char", isFound ? Number(call("match-end", 0)) - 1 : limit);
}

export function moveBySentences(sentences = 1): Value {
  const option = ["fill-prefix", "use-hard-newlines"].find(isSet);
  if (option) unsupported(`sentence motion under ${option}`);
  for (let left = sentences; left < 0; left++) backwardSentence();
  for (let left = sentences; left > 0; left--) forwardSentence();
  return currentBuffer().point;
}

export const standardRegexps = [
  defvar("fill-prefix", NIL, { local: "when-set" }),
  defvar("use-hard-newlines", NIL, { local: "when-set" }),
  defvar("page-delimiter", () => str("^\f")),
  defvar("paragraph-separate", () => str("[ \t\f]*$")),
  defvar("paragraph-start", () => str("\f\\|[ \t]*$")),
  defvar("sentence-end", NIL),
  defvar("sentence-end-base", () => str("[.?!…‽][]\"'”’)}»›]*")),
  defvar("sentence-end-double-space", T),
  defvar("sentence-end-without-period", NIL),
  defvar("sentence-end-without-space", () => str("。．？！")),
  defvar("forward-sentence-function", sym("forward-sentence-default-function")),
  defun("forward-sentence-default-function", [optional(count)], moveBySentences),
  defun(
    "forward-sentence",
    [optional(anything)],
    (sentences = 1) => apply(getValue("forward-sentence-function"), [sentences]),
    { interactive: "^p" },
  ),
  defun("sentence-end", [], () =>
    isSet("sentence-end") ? getValue("sentence-end") : constructedRegexp(),
  ),
  defun(
    "backward-sentence",
    [optional(count)],
    (sentences = 1) => call("forward-sentence", 0 - sentences),
    { interactive: "^p" },
  ),
];

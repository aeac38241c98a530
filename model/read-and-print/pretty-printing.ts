/** (elisp) Output Functions: `pp`, for what needs no breaking of lines. */
import { withBuffer } from "../buffers/buffer-list";
import { withScratchBuffer } from "../buffers/current-buffer";
import {
  anything,
  apply,
  call,
  defun,
  defvar,
  getValue,
  library,
  policy,
  printToString,
  str,
  sym,
  T,
  text,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { outputStream, write } from "./output";

const FILL = sym("pp-fill");

/** Well short of the fill column. */
const SHORT_LINE = /^[ -~]{0,34}$/;

/** The text on one line. It refuses what Emacs might lay out on several. */
export function oneLine(value: Value): string {
  const settings = { "print-escape-newlines": T, "print-quoted": T };
  const line = withBindings(settings, () => printToString(value, true).text);
  const isFlat = !/.[([]/.test(line);
  return isFlat && SHORT_LINE.test(line) ? line : unsupported("pp of a long or nested object");
}

function insertedBy(printer: Value, value: Value): string {
  const inserted = withScratchBuffer(" *temp*", (buffer) =>
    withBuffer(buffer, () => {
      apply(printer, [value]);
      return call("buffer-string");
    }),
  );
  return text(inserted);
}

export const prettyText = policy((value: Value): string => {
  const printer = getValue("pp-default-function");
  const lines = printer === FILL ? oneLine(value) : insertedBy(printer, value);
  return lines.endsWith("\n") || lines === "" ? lines : `${lines}\n`;
});

export const prettyPrinting: Definition = library(
  "pp",
  [
    defvar("pp-default-function", FILL),
    defun("pp", [anything, outputStream], (value, stream) => {
      const printed = str(prettyText()(value));
      write(printed, stream);
      return printed;
    }),
  ],
  { autoloads: ["pp"] },
);

/** A manual draws a buffer between two rules, with a star for point. */
import { lispString } from "../../support/lisp-text";

export const PICTURE = /( *)-{3,} (?:Buffer:? (\S+)|Echo Area) -{3,}\n([^]*?)^ *-{3,} .* -{3,}$/my;

const POINT = /★|∗|-!-/;

/** The form that makes such a buffer current. None for those that Emacs itself fills. */
export function formForPicture(name: string | undefined, drawn: string): string | undefined {
  if (name === undefined || /^(?:minibuffer$|\*)/i.test(name)) return undefined;
  // A final newline is drawn as an empty line.
  const [before, after] = drawn.replace(/\n$/, "").split(POINT);
  const text = lispString(before + (after ?? ""));
  const point = after === undefined ? 1 : [...before].length + 1;
  // A picture of what the last form did must not displace the markers in the buffer.
  return `(progn (set-buffer (get-buffer-create ${lispString(name)}))
  (unless (equal (buffer-string) ${text}) (erase-buffer) (insert ${text}))
  (goto-char ${point}))`;
}

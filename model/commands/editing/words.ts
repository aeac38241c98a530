/** (elisp) Case Changes, (emacs) Marking Objects, (emacs) Deletion: commands on words and blanks. */
import { currentBuffer } from "../../buffers/buffer-list";
import { savingExcursion } from "../../buffers/excursion";
import { setPoint } from "../../buffers/point";
import {
  anythingOrNil,
  call,
  defun,
  fixnum,
  flag,
  getValue,
  NIL,
  position,
  str,
  T,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { isRegionActive, markPosition } from "../../markers/mark";
import { prefixNumericValue } from "../../positions/counts";

const pointAfter = (move: () => unknown): number =>
  savingExcursion(() => (move(), currentBuffer().point));

const wordsAway = (words: Value): number => pointAfter(() => call("forward-word", words));

const caseCommand = (conversion: string): Definition =>
  defun(
    `${conversion}-word`,
    [fixnum],
    (words) => {
      const [{ point }, other] = [currentBuffer(), wordsAway(words)];
      call(`${conversion}-region`, point, other);
      setPoint(Math.max(point, other));
      return NIL;
    },
    { interactive: "p" },
  );

/** Repeating the command, or giving it while the region is active, moves the mark further. */
function markWord(prefix: Value, mayExtend: boolean): Value {
  const isRepeated =
    getValue("last-command") === getValue("this-command") && markPosition(true) !== NIL;
  if (!mayExtend || !(isRepeated || isRegionActive())) {
    return call("push-mark", wordsAway(prefixNumericValue(prefix)), NIL, T);
  }
  const mark = position(markPosition());
  const direction = mark < currentBuffer().point ? -1 : 1;
  const words = prefix === NIL ? direction : prefixNumericValue(prefix);
  return call(
    "set-mark",
    pointAfter(() => (setPoint(mark), call("forward-word", words))),
  );
}

function deleteHorizontalSpace(backwardOnly: boolean): Value {
  const origin = currentBuffer().point;
  const edge = (way: string): Value =>
    call(
      "constrain-to-field",
      pointAfter(() => call(`skip-chars-${way}`, str(" \t"))),
      origin,
    );
  return call("delete-region", edge("backward"), backwardOnly ? origin : edge("forward"));
}

export const wordCommands: Definition[] = [
  ...["upcase", "downcase", "capitalize"].map(caseCommand),
  defun("mark-word", [anythingOrNil, flag], markWord, { interactive: "P\np" }),
  defun("delete-horizontal-space", [flag], deleteHorizontalSpace, { interactive: "*P" }),
];

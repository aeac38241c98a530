/** (elisp) Replacing Match, in a buffer */
import { currentBuffer } from "../buffers/buffer-list";
import { overwriteText, replaceText } from "../buffers/changes";
import { setPoint } from "../buffers/point";
import { planReplacement, type Replacement, type Searched } from "./replacement";
import {
  matchData,
  NIL,
  policy,
  setMatchData,
  stringsEqual,
  unsupported,
  type Value,
} from "../lisp/kernel";

/** Whether a group that matched nothing, where text is then put, comes to cover that text. */
export const emptyGroupsSpanReplacement = policy(true);

/** Whether a change hook may leave match data with more groups than it found. */
export const hooksMayAddGroups = policy(true);

function shiftMatchData(start: number, end: number, newEnd: number): void {
  const relocate = (at: number, index: number): number => {
    const staysInFront = index % 2 === 0 && at === start && emptyGroupsSpanReplacement();
    return at >= end && !staysInFront ? at + newEnd - end : Math.min(at, start);
  };
  const { bounds, buffer } = matchData();
  setMatchData(bounds.map(relocate), buffer);
}

/** The text goes in as given, and its case is then changed as a second, nested change. */
export function replaceInBuffer(replacement: Replacement): Value {
  const buffer = currentBuffer();
  const searched: Searched = {
    start: buffer.pointMin,
    end: buffer.pointMax,
    slice: (from, to) => buffer.substring(from, to),
  };
  const { start, end, given: text, text: converted } = planReplacement(replacement, searched);
  if (
    !buffer.text.multibyte &&
    text !== replacement.template &&
    replacement.template.multibyte &&
    replacement.template.chars.some((char) => char > 127)
  ) {
    unsupported("substituting into multibyte text for a unibyte buffer");
  }
  const newEnd = start + text.chars.length;
  const recorded = matchData().bounds.length;
  replaceText(start, end, text, () => {
    // Emacs 28 then signals or not, by how many groups any earlier search had.
    if (!hooksMayAddGroups() && matchData().bounds.length > recorded) {
      unsupported("a change hook that adds groups to the match data of replace-match");
    }
    shiftMatchData(start, end, newEnd);
    if (text !== converted && !stringsEqual(text, converted))
      overwriteText(start, newEnd, converted.chars);
    setPoint(newEnd);
  });
  return NIL;
}

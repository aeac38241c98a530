/** (elisp) Transposition, (elisp) Substitution */
import {
  anything,
  byteLength,
  character,
  defun,
  error,
  flag,
  NIL,
  T,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { rewriteText } from "../buffers/changes";
import { checkRegion } from "../buffers/parameters";
import { withOthersFollowing } from "../buffers/sharing";

function transposeRegions(first: number[], second: number[], leaveMarkers: boolean): Value {
  const [[start, firstEnd], [secondStart, end]] =
    second[0] < first[1] ? [second, first] : [first, second];
  if (secondStart < firstEnd) error("Transposed regions overlap");
  if ((start === firstEnd || secondStart === end) && firstEnd === secondStart) return NIL;
  const buffer = currentBuffer();
  if (buffer.substring(start, end).properties) unsupported("transposing text that has properties");
  const relocate = (at: number): number => {
    if (at < start || at >= end) return at;
    if (at < firstEnd) return at + end - firstEnd;
    return at < secondStart
      ? at + (end - secondStart) - (firstEnd - start)
      : at - (secondStart - start);
  };
  const [left, middle, right] = [
    [start, firstEnd],
    [firstEnd, secondStart],
    [secondStart, end],
  ].map(([from, to]) => buffer.substring(from, to));
  const swapsInPlace = firstEnd < secondStart && left.chars.length === right.chars.length;
  rewriteText(start, end, () => {
    if (!leaveMarkers) {
      withOthersFollowing(buffer, () => {
        for (const marker of buffer.text.markersBetween(start, end - 1))
          marker.moveTo(marker.buffer ?? buffer, relocate(marker.position));
      });
      buffer.point = relocate(buffer.point);
    }
    return swapsInPlace
      ? [
          { start, chars: right.chars },
          { start: secondStart, chars: left.chars },
        ]
      : [{ start, chars: [right, middle, left].flatMap(({ chars }) => chars) }];
  });
  return NIL;
}

function substitute([start, end]: number[], from: number, to: number): Value {
  const buffer = currentBuffer();
  const places = (): number[] =>
    buffer
      .plainSubstring(start, end)
      .chars.flatMap((char, index) => (char === from ? [start + index] : []));
  const [first] = places();
  if (first === undefined) return NIL;
  rewriteText(first, end, () => places().map((at) => ({ start: at, chars: [to] })));
  return NIL;
}

/** Emacs takes one step of the modification count back, which is too few for a longer change. */
function substituteUnrecorded(region: number[], from: number, to: number): Value {
  const buffer = currentBuffer();
  const { modified, ticks } = buffer.text;
  withBindings({ "buffer-undo-list": T }, () => substitute(region, from, to));
  buffer.modified = modified || buffer.text.ticks > ticks + 1;
  return NIL;
}

export const rearranging: Definition[] = [
  defun("transpose-regions", [anything, anything, anything, anything, flag], (a, b, c, d, leave) =>
    transposeRegions(checkRegion(a, b), checkRegion(c, d), leave),
  ),
  defun(
    "subst-char-in-region",
    [anything, anything, character, character, flag],
    (start, end, fromChar, toChar, noUndo) => {
      const region = checkRegion(start, end);
      const { multibyte } = currentBuffer().text;
      const [from, to] = [fromChar, toChar].map((char) => (multibyte ? char : char & 0xff));
      if (multibyte && byteLength(from) !== byteLength(to)) {
        error("Characters in ‘subst-char-in-region’ have different byte-lengths");
      }
      return noUndo ? substituteUnrecorded(region, from, to) : substitute(region, from, to);
    },
  ),
];

/** (elisp) Filling, of one line of plain words. Prefixes, margins and justification are refused. */
import {
  anythingOrNil,
  call,
  defun,
  getValue,
  isSet,
  NIL,
  position,
  str,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { currentBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { setPoint } from "../buffers/point";

interface Gap {
  start: number;
  end: number;
}

const WORD = "[A-Za-z]+[.,?!]?";
/** Text with no blanks to squeeze: two spaces stand only where they end a sentence. */
const plainWords = (doubleSpace: boolean): RegExp =>
  new RegExp(`^${WORD}(?:(?: ${doubleSpace ? "|(?<=[.?!])  " : ""})${WORD})*$`);

/** A break after a period and one space would look like the end of a sentence. */
function placesToBreak(text: string, doubleSpace: boolean): Gap[] {
  return [...text.matchAll(/ +/g)]
    .map(({ index, 0: blanks }) => ({ start: index, end: index + blanks.length }))
    .filter(({ start, end }) => !(doubleSpace && end - start === 1 && text[start - 1] === "."));
}

/** Each line ends at the last place that fits, or else at the first. */
function chooseBreaks(text: string, width: number, doubleSpace: boolean): Gap[] {
  const breaks: Gap[] = [];
  let places = placesToBreak(text, doubleSpace);
  let lineStart = 0;
  while (text.length - lineStart > width && places.length > 0) {
    const fitting = places.filter(({ start }) => start - lineStart <= width).length;
    const chosen = Math.max(fitting - 1, 0);
    breaks.push(places[chosen]);
    lineStart = places[chosen].end;
    places = places.slice(chosen + 1);
  }
  return breaks;
}

function fillAsParagraph(from: number, to: number, ...options: Value[]): Value {
  const buffer = currentBuffer();
  const { pointMin, pointMax } = buffer;
  const width = getValue("fill-column");
  const doubleSpace = isSet("sentence-end-double-space");
  const { text } = buffer.plainSubstring(pointMin, pointMax);
  if (options.some((option) => option !== NIL) || from !== pointMin || to !== pointMax)
    unsupported("filling a part of the text, or with options");
  const option = [
    "fill-prefix",
    "use-hard-newlines",
    "sentence-end",
    "sentence-end-without-period",
  ].find(isSet);
  if (option) unsupported(`filling under ${option}`);
  if (
    typeof width !== "number" ||
    width < 1 ||
    !plainWords(doubleSpace).test(text) ||
    call("next-property-change", from) !== NIL ||
    call("text-properties-at", from) !== NIL
  )
    return unsupported("filling other text than one line of plain words");

  let origin = pointMin;
  for (const { start, end } of chooseBreaks(text, width, doubleSpace)) {
    setPoint(origin + start);
    insertText(str("\n"));
    setPoint(origin + end + 1);
    deleteText(origin + start + 1, origin + end + 1);
    origin += 1 - (end - start);
  }
  setPoint(buffer.pointMax);
  // The fill prefix that was used.
  return str("");
}

export const filling: Definition[] = [
  defun(
    "fill-region-as-paragraph",
    [position, position, anythingOrNil, anythingOrNil, anythingOrNil],
    fillAsParagraph,
    { interactive: "*r\nP" },
  ),
];

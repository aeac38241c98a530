/** (elisp) Font Lock Basics: enough to show what a generic mode highlights. */
import { currentBuffer } from "../buffers/buffer-list";
import { savingExcursion } from "../buffers/excursion";
import { setPoint } from "../buffers/point";
import {
  call,
  car,
  Cons,
  defun,
  defvar,
  error,
  evaluate,
  getValue,
  groupBounds,
  isSet,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  optional,
  position,
  prin1,
  savingMatchData,
  sym,
  T,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { silently } from "../text/change-hooks";
import { commentsAndStrings, type Span } from "../syntax/scanner";

const FACE = sym("face");
const FACE_NAMES = `builtin comment comment-delimiter constant doc function-name keyword
  negation-char preprocessor string type variable-name warning`;

const standardFace = (name: string): LispSymbol => sym(`font-lock-${name}-face`);

const paint = (start: Value, end: Value, face: Value): Value =>
  call("put-text-property", start, end, FACE, face);

function paintDelimiters({ start, end }: Span): void {
  const face = standardFace("comment-delimiter");
  if (!isSet("comment-start-skip")) return;
  setPoint(start);
  if (call("looking-at", getValue("comment-start-skip")) !== NIL)
    paint(start, call("match-end", 0), face);
  setPoint(end);
  if (!isSet("comment-end-skip")) return;
  if (
    call("looking-back", getValue("comment-end-skip"), call("line-beginning-position"), T) !== NIL
  ) {
    paint(call("match-beginning", 0), end, face);
  }
}

function paintCommentsAndStrings(): void {
  for (const span of commentsAndStrings()) {
    paint(span.start, span.end, standardFace(span.kind));
    if (span.kind === "comment") paintDelimiters(span);
  }
}

/** The highlighters of a keyword, each in its full form `(SUBEXP FACESPEC OVERRIDE LAXMATCH)`. */
function highlightersOf(keyword: Value): Value[] {
  const details = keyword instanceof Cons ? keyword.cdr : 0;
  if (typeof details === "number") return [list(details, standardFace("keyword"))];
  if (details instanceof LispSymbol || car(details) === sym("quote")) return [list(0, details)];
  return typeof car(details) === "number" ? [details] : toArray(details);
}

function highlight(highlighter: Value): void {
  const [group, faceForm, override = NIL, lax = NIL] = toArray(highlighter);
  if (typeof group !== "number" || (override !== NIL && override !== T)) {
    unsupported("anchored highlighters, and faces that are merged");
  }
  const bounds = groupBounds(group);
  if (!bounds && lax === NIL) error(`No match ${group} in highlight ${prin1(highlighter)}`);
  if (!bounds) return;
  const face = evaluate(faceForm, undefined);
  if (face instanceof Cons && face.car === FACE)
    unsupported("properties other than face in a highlighter");
  const isFree = call("text-property-not-all", ...bounds, FACE, NIL) === NIL;
  if (override === T || (isFree && face !== NIL)) paint(...bounds, face);
}

function paintKeyword(keyword: Value): void {
  const buffer = currentBuffer();
  const matcher = keyword instanceof Cons ? keyword.car : keyword;
  if (!(matcher instanceof LispString)) unsupported("font-lock matchers other than regexps");
  setPoint(buffer.pointMin);
  while (buffer.point < buffer.pointMax && call("re-search-forward", matcher, NIL, T) !== NIL) {
    if (call("match-beginning", 0) === buffer.point) setPoint(buffer.point + 1);
    highlightersOf(keyword).forEach(highlight);
  }
}

function fontify(): Value {
  const { pointMin, pointMax } = currentBuffer();
  const [source, keywordsOnly = NIL, foldCase = NIL, ...others] = toArray(
    getValue("font-lock-defaults"),
  );
  if (others.length > 0 || (source instanceof Cons && source.car instanceof LispSymbol)) {
    unsupported("font-lock levels and syntax settings");
  }
  call("remove-text-properties", pointMin, pointMax, list(FACE, NIL));
  if (keywordsOnly === NIL) paintCommentsAndStrings();
  const keywords = toArray(source instanceof LispSymbol ? getValue(source) : source);
  withBindings({ "case-fold-search": foldCase }, () => keywords.forEach(paintKeyword));
  return listFrom([sym("jit-lock-bounds"), pointMin], pointMax);
}

export const fontLock: Definition[] = [
  defvar("font-lock-defaults", NIL, { local: "when-set" }),
  ...FACE_NAMES.split(/\s+/)
    .map(standardFace)
    .map((face) => defvar(face.name, face)),
  defun("font-lock-ensure", [optional(position), optional(position)], (start, end) => {
    const { pointMin, pointMax } = currentBuffer();
    if ((start ?? pointMin) !== pointMin || (end ?? pointMax) !== pointMax)
      unsupported("fontifying part of a buffer");
    if (!isSet("font-lock-defaults")) return NIL;
    return silently(() => savingExcursion(() => savingMatchData(fontify)));
  }),
];

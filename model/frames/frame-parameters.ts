/** (elisp) Frame Parameters, (elisp) Frame Geometry */
import {
  anything,
  anythingOrNil,
  car,
  cdr,
  cons,
  defalias,
  defaulted,
  defunmodelled,
  T,
  defun,
  error,
  fixnum,
  list,
  NIL,
  optional,
  prin1,
  properList,
  sym,
  symbol,
  unsupported,
  type Definition,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";
import { anyFrame, display, frameOrSelected, furtherFrames } from "./frames";
import { HORIZONTAL, INTERNAL_BORDER, VERTICAL } from "./geometry";
import { isGraphic } from "./screen";
import { Frame } from "./frame";

/** A text terminal keeps its size whatever the parameters say. */
const TERMINAL_SIZE = { width: 80, height: 25 };

const width = (frame: Frame): number =>
  isGraphic() ? frame.across.characters : TERMINAL_SIZE.width;
const height = (frame: Frame): number =>
  isGraphic() ? frame.down.characters : TERMINAL_SIZE.height;

const nativeWidth = (frame: Frame): number =>
  isGraphic() ? frame.across.end - frame.across.start : width(frame);
const nativeHeight = (frame: Frame): number =>
  isGraphic() ? frame.down.end - frame.down.start : height(frame);

function fillScreen(frame: Frame, how: Value): void {
  const both = [sym("fullboth"), sym("maximized")];
  if ([sym("fullwidth"), ...both].some((value) => value === how)) frame.across.fill(1);
  if ([sym("fullheight"), ...both].some((value) => value === how)) frame.down.fill(1);
}

/** What setting a parameter does on a graphical display. Sizes come first: positions need them. */
const EFFECTS = new Map<Value, (frame: Frame, value: Value) => void>([
  [sym("width"), ({ across }, size) => across.resize(size)],
  [sym("height"), ({ down }, size) => down.resize(size)],
  [sym("left"), ({ across }, position) => across.move(position)],
  [sym("top"), ({ down }, position) => down.move(position)],
  [sym("fullscreen"), fillScreen],
]);

/** Parameters that every frame of Emacs has, for things that the model does not simulate. */
const UNSIMULATED =
  /^(name|font|minibuffer|modeline|visibility|buffer-list|display-type|(internal-)?border-width|.*-(color|lines|mode))$/;

function frameParameter(frame: Frame, name: LispSymbol): Value {
  if (name === sym("width")) return width(frame);
  if (name === sym("height")) return height(frame);
  if (name === sym("left") && isGraphic()) return frame.across.positionParameter;
  if (name === sym("top") && isGraphic()) return frame.down.positionParameter;
  const value = frame.parameters.get(name);
  return (
    value ?? (UNSIMULATED.test(name.name) ? unsupported(`the frame parameter ${name.name}`) : NIL)
  );
}

const ICON_POSITION = [sym("icon-left"), sym("icon-top")];

function modifyParameters(frame: Frame, alist: Value[]): Value {
  const changes = new Map(alist.map((entry): [Value, Value] => [car(entry), cdr(entry)]).reverse());
  if (changes.has(sym("buffer-list"))) unsupported("reordering the buffers of a frame");
  // A graphical frame hands these to the window manager, and does not keep them.
  if (isGraphic()) for (const name of ICON_POSITION) changes.delete(name);
  for (const [name, value] of changes) frame.parameters.set(name, value);
  for (const [name, takeEffect] of isGraphic() ? EFFECTS : []) {
    const value = changes.get(name);
    if (value !== undefined) takeEffect(frame, value);
  }
  return NIL;
}

function graphicalOnly<Result>(result: Result): Result {
  return isGraphic()
    ? result
    : unsupported("pixel geometry or further frames without a graphical display");
}

function iconPosition(alist: Value[]): [Value, Value][] {
  const entries = ICON_POSITION.flatMap((name) => alist.find((entry) => car(entry) === name) ?? []);
  if (entries.length === 1) error("Both left and top icon corners of icon must be specified");
  return entries.map((entry) => [car(entry), fixnum(cdr(entry))]);
}

/** The new frame can be asked about its parameters, but not selected. */
function makeFrame(alist: Value[] = []): Frame {
  const frame = graphicalOnly(new Frame());
  const icon = iconPosition(alist);
  modifyParameters(frame, alist);
  const given = (name: string): boolean => (frame.parameters.get(sym(name)) ?? NIL) !== NIL;
  for (const [name, value] of icon) frame.parameters.set(name, value);
  if (given("left") || given("top"))
    frame.placedBy = sym(given("user-position") ? "user" : "program");
  frame.parameters.delete(sym("user-position"));
  frame.parameters.delete(sym("user-size"));
  furtherFrames().unshift(frame);
  return frame;
}

/** With no window manager, only the internal border sets one kind of edges apart from another. */
function frameEdges(frame: Value, type: Value): Value {
  if (frame !== NIL && !(frame instanceof Frame)) error(`${prin1(frame)} is not a live frame`);
  const { across, down } = graphicalOnly(anyFrame(frame));
  const inset = type === sym("inner-edges") ? INTERNAL_BORDER : 0;
  return list(across.start + inset, down.start + inset, across.end - inset, down.end - inset);
}

export const frameParameters: Definition[] = [
  defun("frame-parameter", [anyFrame, symbol], frameParameter),
  defun("modify-frame-parameters", [frameOrSelected, properList], modifyParameters),
  defun("set-frame-parameter", [frameOrSelected, anything, anything], (frame, name, value) =>
    modifyParameters(frame, [cons(name, value)]),
  ),
  defun("frame-width", [defaulted(anyFrame)], width),
  defun("frame-height", [defaulted(anyFrame)], height),
  defun("frame-native-width", [defaulted(anyFrame)], nativeWidth),
  defun("frame-native-height", [defaulted(anyFrame)], nativeHeight),
  defalias("frame-pixel-width", "frame-native-width"),
  defalias("frame-pixel-height", "frame-native-height"),
  defun("frame-position", [defaulted(frameOrSelected)], ({ across, down }) =>
    cons(across.start, down.start),
  ),
  defun("frame-edges", [anythingOrNil, anythingOrNil], frameEdges),
  defun("frame-text-width", [defaulted(anyFrame)], ({ across }) =>
    graphicalOnly(across.textPixels),
  ),
  defun("frame-text-height", [defaulted(anyFrame)], ({ down }) => graphicalOnly(down.textPixels)),
  defun("frame-char-width", [defaulted(anyFrame)], () => (isGraphic() ? HORIZONTAL.character : 1)),
  defun("frame-char-height", [defaulted(anyFrame)], () => (isGraphic() ? VERTICAL.character : 1)),
  defun("frame-internal-border-width", [defaulted(anyFrame)], () =>
    isGraphic() ? INTERNAL_BORDER : 0,
  ),
  defun("display-pixel-width", [display], () => graphicalOnly(HORIZONTAL.display)),
  defun("display-pixel-height", [display], () => graphicalOnly(VERTICAL.display)),
  defun("make-frame", [optional(properList)], makeFrame),
  defun("conformance-placed-by", [anyFrame], (frame) => frame.placedBy),
  defunmodelled("frame-resize-pixelwise", { harmless: [T] }),
];

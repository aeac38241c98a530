/** (elisp) Splitting Windows, (elisp) Deleting Windows, (elisp) Window Sizes */
import { markerAt } from "../buffers/buffer";
import { currentBuffer, savingCurrentBuffer, setBuffer } from "../buffers/buffer-list";
import {
  anything,
  anythingOrNil,
  apply,
  defalias,
  defaulted,
  defmacro,
  defun,
  error,
  flag,
  form,
  integer,
  isNumber,
  NIL,
  numberOrMarker,
  primitive,
  prin1,
  rest,
  sym,
  T,
  toDouble,
  unsupported,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { validWindowOrSelected } from "../frames/frames";
import { HORIZONTAL } from "../frames/geometry";
import { isGraphic } from "../frames/screen";
import {
  isLiveWindow,
  minibufferWindow,
  selectedFrame,
  selectedWindow,
  Window,
  type Edges,
} from "../frames/frame";
import { selectWindow, windowOrSelected, windowPoint } from "./window";
import { complain } from "./windows";

interface Axis {
  start: keyof Edges;
  end: keyof Edges;
  /** The least size of a window, and the least that a program can insist on. */
  smallest: number;
  smallestOnDemand: number;
}

const DOWN: Axis = { start: "top", end: "bottom", smallest: 4, smallestOnDemand: 1 };
const ACROSS: Axis = { start: "left", end: "right", smallest: 10, smallestOnDemand: 2 };
const VERTICAL_SIDES: Value[] = [NIL, ...["below", "down", "above", "up"].map((side) => sym(side))];
const LEADING_SIDES: Value[] = ["above", "up", "left"].map((side) => sym(side));

const axisOf = (side: Value): Axis => (VERTICAL_SIDES.includes(side) ? DOWN : ACROSS);

const validWindow = defaulted((value) => {
  if (value === NIL) return selectedWindow();
  return isLiveWindow(value) ? value : error(`${prin1(value)} is not a valid window`);
});

/** How much of its size a window keeps when it is split. */
function sizeKept(window: Window, axis: Axis, size: Value): number {
  const total = window.edges[axis.end] - window.edges[axis.start];
  const wanted = isNumber(size) ? Number(integer(size)) : Math.ceil(total / 2);
  const kept = wanted < 0 ? total + wanted : wanted;
  if (Math.min(kept, total - kept) < (isNumber(size) ? axis.smallestOnDemand : axis.smallest))
    error(`Window ${prin1(window)} too small for splitting`);
  return kept;
}

function splitWindow(window: Window, size: Value, side: Value, inPixels = false): Window {
  const frame = selectedFrame();
  if (window === frame.minibuffer) error("Attempt to split minibuffer window");
  if (inPixels && isGraphic()) unsupported("splitting a window by pixels");
  const [axis, leads] = [axisOf(side), LEADING_SIDES.includes(side)];
  const kept = sizeKept(window, axis, size);
  const [near, far] = leads ? [axis.end, axis.start] : [axis.start, axis.end];
  const border = window.edges[near] + (leads ? -kept : kept);
  const edges = { ...window.edges, [near]: border };
  const created = new Window((frame.lastWindowNumber += 2), window.buffer, edges);
  created.point.moveTo(window.buffer, windowPoint(window));
  window.edges[far] = border;
  frame.windows.splice(frame.windows.indexOf(window) + (leads ? 0 : 1), 0, created);
  return created;
}

/** The splitting commands, and the side on which each puts the new window. */
export const SPLIT_COMMANDS = Object.entries({
  "split-window-below": NIL,
  "split-window-right": T,
});

export function splitForUser(window: Window, size: Value, side: Value): Window {
  const wanted = size === NIL ? 0 : toDouble(numberOrMarker(size));
  if (wanted < 0 && -wanted < axisOf(side).smallest) error("Size of new window too small");
  return splitWindow(window, size, side);
}

const area = ({ left, top, right, bottom }: Edges): number => (right - left) * (bottom - top);

const enclosing = (windows: Window[]): Edges => ({
  left: Math.min(...windows.map(({ edges }) => edges.left)),
  top: Math.min(...windows.map(({ edges }) => edges.top)),
  right: Math.max(...windows.map(({ edges }) => edges.right)),
  bottom: Math.max(...windows.map(({ edges }) => edges.bottom)),
});

/** Of windows that were never selected, the first counts as the latest. */
function latestUsed(leftOut: Window[]): Window {
  return selectedFrame()
    .windows.filter((window) => !leftOut.includes(window))
    .reduce((latest, window) => (window.useTime > latest.useTime ? window : latest));
}

function absorb(heir: Window, deleted: Window[]): Value {
  const frame = selectedFrame();
  if (deleted.includes(frame.selected))
    savingCurrentBuffer(() => selectWindow(latestUsed(deleted)));
  heir.edges = enclosing([heir, ...deleted]);
  frame.windows = frame.windows.filter((window) => !deleted.includes(window));
  for (const window of deleted) {
    window.live = false;
    window.point.detach();
  }
  return NIL;
}

function deleteWindow(window: Window): Value {
  const { windows } = selectedFrame();
  if (window === minibufferWindow() || windows.length === 1) {
    error("Attempt to delete minibuffer or sole ordinary window");
  }
  const index = windows.indexOf(window);
  const heir = [windows[index - 1], windows[index + 1]].find(
    (other) => other && area(enclosing([other, window])) === area(other.edges) + area(window.edges),
  );
  return heir ? absorb(heir, [window]) : unsupported("resizing several windows at once");
}

function deleteOtherWindows(kept: Window, interactive: boolean): Value {
  if (kept === minibufferWindow()) error("Can’t expand minibuffer to full frame");
  const others = selectedFrame().windows.filter((window) => window !== kept);
  if (others.length === 0) complain(interactive, "No other windows to delete");
  return absorb(kept, others);
}

/** A window with a neighbour on its right gives a column to the line between them. */
function bodyWidth({ edges: { left, right } }: Window, unit: Value): number {
  const columns = right - left - (right < minibufferWindow().edges.right ? 1 : 0);
  const inPixels = unit !== NIL && unit !== sym("remap") && isGraphic();
  return inPixels ? columns * HORIZONTAL.character : columns;
}

/** (elisp) Window Configurations. Point in the current buffer is not restored. */
const savingWindows = primitive("save-window-excursion", [anything], (body) => {
  const frame = selectedFrame();
  const { selected } = frame;
  const current = currentBuffer();
  const saved = frame.windows.map((window) => ({
    window,
    buffer: window.buffer,
    edges: { ...window.edges },
    point: markerAt(window.buffer, windowPoint(window)),
  }));
  const restore = (): void => {
    if (!current.live || saved.some(({ buffer }) => !buffer.live))
      unsupported("restoring a window whose buffer was killed");
    const home = saved.find(({ window }) => window === selected && window.buffer === current);
    home?.point.moveTo(current, windowPoint(selected));
    for (const window of frame.windows) window.live = false;
    frame.windows = saved.map(({ window, buffer, edges, point }) => {
      window.point.moveTo(buffer, point.position);
      if (window === selected && (home || buffer !== current))
        buffer.point = buffer.clip(point.position);
      return Object.assign(window, { live: true, buffer, edges });
    });
    frame.selected = selected;
    setBuffer(current);
  };
  return unwindProtect(() => apply(body, []), restore);
});

export const layout: Definition[] = [
  defun("split-window", [validWindow, anythingOrNil, anythingOrNil, flag], splitWindow),
  ...SPLIT_COMMANDS.map(([name, side]) =>
    defun(name, [anythingOrNil, validWindow], (size, window) => splitForUser(window, size, side), {
      interactive: () =>
        form`(list (and current-prefix-arg (prefix-numeric-value current-prefix-arg)) (selected-window))`,
    }),
  ),
  defun("delete-window", [validWindow], deleteWindow, { interactive: "" }),
  defun("delete-other-windows", [validWindow, flag], deleteOtherWindows, { interactive: "i\np" }),
  defmacro(
    "save-window-excursion",
    [rest(anything)],
    (body) => form`(funcall ${savingWindows} (lambda () (progn ${body})))`,
  ),
  defun(
    "window-total-height",
    [validWindowOrSelected, anythingOrNil],
    ({ edges }) => edges.bottom - edges.top,
  ),
  defun("window-body-width", [windowOrSelected, anythingOrNil], bodyWidth),
  defalias("window-width", "window-body-width"),
];

/** (elisp) Windows: selecting them, and the buffer and point of each. */
import { Buffer } from "../buffers/buffer";
import {
  currentBuffer,
  ensureBuffer,
  savingCurrentBuffer,
  withBuffer,
} from "../buffers/buffer-list";
import { afterSwap, beforeKill } from "../buffers/extension-points";
import { buffer, bufferIfAny } from "../buffers/parameters";
import { setPoint } from "../buffers/point";
import {
  above,
  anything,
  anythingOrNil,
  apply,
  bool,
  call,
  defaulted,
  defmacro,
  defpredicate,
  defun,
  error,
  fixnum,
  flag,
  form,
  instanceOf,
  isSet,
  listFrom,
  NIL,
  optional,
  position,
  primitive,
  rest,
  str,
  T,
  text,
  unsupported,
  unwindProtect,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { allFrames, frameWithWindows } from "../frames/frames";
import {
  Frame,
  isLiveWindow,
  minibufferWindow,
  selectedFrame,
  selectedWindow,
  Window,
} from "../frames/frame";
import {
  liveWindow,
  selectWindow,
  setWindowBuffer,
  switchToBuffer,
  windowOrSelected,
  windowPoint,
} from "./window";

const anyWindow = defaulted((value) =>
  value === NIL ? selectedWindow() : instanceOf("windowp", Window)(value),
);

const minibufferIsActive = (): boolean => call(above("minibuffer-depth")) !== 0;

/** (elisp) Cyclic Window Ordering. `minibuffer` is t for always, nil for while it is active. */
function windowsFrom(first: Window, minibuffer: Value = NIL): Window[] {
  const wanted = (window: Window): boolean =>
    window !== minibufferWindow() ||
    minibuffer === T ||
    (minibuffer === NIL && minibufferIsActive());
  const all = [...selectedFrame().windows, minibufferWindow()];
  const start = all.indexOf(first);
  return [...all.slice(start), ...all.slice(0, start)].filter(wanted);
}

/** Tells a user who typed a window command that it had nothing to do. */
export function complain(interactive: boolean, text: string): void {
  if (interactive && !isSet("noninteractive") && !isSet(above("executing-kbd-macro")))
    call(above("message"), str("%s"), str(text));
}

function otherWindow(count: number, _frames: void, interactive: boolean): Value {
  const windows = windowsFrom(selectedWindow());
  const other = windows.at(count % windows.length) as Window;
  if (other === selectedWindow()) complain(interactive, "No other window to select");
  selectWindow(other);
  return NIL;
}

function windowList(frame: Value, minibuffer: Value, first: Window): Value {
  if (frame !== NIL && frame !== selectedFrame()) {
    if (frame instanceof Frame) unsupported("the windows of another frame");
    error("Window is on a different frame");
  }
  return listFrom(windowsFrom(first, minibuffer));
}

function isOnlyWindow(ignoreMinibuffer: boolean): Value {
  const minibufferCounts = minibufferIsActive() || selectedWindow() === minibufferWindow();
  return bool(selectedFrame().windows.length === 1 && (ignoreMinibuffer || !minibufferCounts));
}

function bufferToSwitchTo(name: Value): Buffer {
  if (name === NIL) return buffer(call("other-buffer"));
  return name instanceof Buffer ? name : ensureBuffer(text(name));
}

const savingSelectedWindow = primitive("save-selected-window", [anything], (body) => {
  const saved = selectedWindow();
  const restore = (): void => void (saved.live && selectWindow(saved, true));
  return savingCurrentBuffer(() => unwindProtect(() => apply(body, []), restore));
});

function replaceInWindows(dying: Buffer): void {
  for (const window of selectedFrame().windows.filter((shown) => shown.buffer === dying)) {
    setWindowBuffer(window, buffer(call("other-buffer", dying)));
  }
}

/** A window's point does not go along with the text that its buffer swaps away. */
function keepPointsWithWindows(...swapped: Buffer[]): void {
  for (const { buffer, point } of [...selectedFrame().windows, minibufferWindow()]) {
    if (swapped.includes(buffer)) point.moveTo(buffer, buffer.pointMin);
  }
}

export const windowBasics: Definition[] = [
  beforeKill.add(replaceInWindows),
  afterSwap.add(keepPointsWithWindows),
  defpredicate("windowp", (value) => value instanceof Window),
  defpredicate("window-live-p", isLiveWindow),
  defun("selected-window", [], selectedWindow),
  defun("minibuffer-window", [defaulted(frameWithWindows)], (frame) => frame.minibuffer),
  defun("window-minibuffer-p", [windowOrSelected], (window) => bool(window === minibufferWindow())),
  defun("select-window", [liveWindow, flag], selectWindow),
  defmacro(
    "save-selected-window",
    [rest(anything)],
    (body) => form`(funcall ${savingSelectedWindow} (lambda () (progn ${body})))`,
  ),
  defmacro(
    "with-selected-window",
    [anything, rest(anything)],
    (window, body) => form`(save-selected-window (select-window ${window} 'norecord) ${body})`,
  ),

  defun("window-list", [anythingOrNil, anythingOrNil, windowOrSelected], windowList),
  defun("one-window-p", [flag, allFrames], isOnlyWindow),
  defun(
    "next-window",
    [windowOrSelected, anythingOrNil, allFrames],
    (window, minibuffer) =>
      windowsFrom(window, minibuffer).find((other) => other !== window) ?? window,
  ),
  defun("other-window", [fixnum, allFrames, flag], otherWindow, { interactive: "p\ni\np" }),

  /** (elisp) Buffers and Windows, (elisp) Switching Buffers */
  defun("window-buffer", [anyWindow], (window) => (window.live ? window.buffer : NIL)),
  defun("set-window-buffer", [anything, bufferIfAny, flag], (window, named) => {
    const shown = buffer(named ?? NIL);
    if (!shown.live) error("Attempt to display deleted buffer");
    setWindowBuffer(window === NIL ? selectedWindow() : liveWindow(window), shown);
    return NIL;
  }),
  defun("get-buffer-window", [optional(anything), allFrames], (name = currentBuffer()) => {
    const wanted = bufferIfAny(name);
    return windowsFrom(selectedWindow()).find((window) => window.buffer === wanted) ?? NIL;
  }),
  defun("switch-to-buffer", [bufferToSwitchTo, flag, flag], switchToBuffer, {
    interactive: () =>
      form`(list (read-buffer "Switch to buffer: " (other-buffer) 'confirm-after-completion) nil (unless (window-minibuffer-p) 'force-same-window))`,
  }),

  /** (elisp) Window Point */
  defun("window-point", [windowOrSelected], windowPoint),
  defun("set-window-point", [anything, anything], (chosen, place) => {
    const window = chosen === NIL ? selectedWindow() : liveWindow(chosen);
    if (window === selectedWindow()) withBuffer(window.buffer, () => setPoint(position(place)));
    else window.point.moveTo(window.buffer, window.buffer.clip(position(place)));
    return place;
  }),
  defun("pop-to-buffer-same-window", [bufferToSwitchTo, flag], (shown, unrecorded) =>
    call("switch-to-buffer", shown, bool(unrecorded)),
  ),
];

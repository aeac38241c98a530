/** (elisp) Frames. Only the first is ever selected, and only its windows are simulated. */
import {
  anything,
  bool,
  defaulted,
  defun,
  error,
  flag,
  instanceOf,
  LispString,
  listFrom,
  NIL,
  prin1,
  satisfying,
  sessionState,
  sym,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { isGraphic, windowSystem } from "./screen";
import { Frame, isLiveWindow, selectedFrame, selectedWindow } from "./frame";

/** The frames that `make-frame` made, newest first. */
export const furtherFrames = sessionState((): Frame[] => []);

const liveFrame = instanceOf("frame-live-p", Frame);

export const frameOrSelected = (value: Value): Frame =>
  value === NIL ? selectedFrame() : liveFrame(value);

export const anyFrame = (value: Value): Frame =>
  value === NIL ? selectedFrame() : instanceOf("framep", Frame)(value);

/** A frame whose windows are asked for. */
export function frameWithWindows(value: Value): Frame {
  const frame = frameOrSelected(value);
  return frame === selectedFrame() ? frame : unsupported("the windows of another frame");
}

/** An ALL-FRAMES argument, which changes nothing while there is one frame. */
export const allFrames = defaulted((value) => {
  if (value !== NIL && furtherFrames().length > 0) unsupported("the windows of another frame");
});

/** (elisp) Display Feature Testing. There is one display, and any frame stands for it. */
export const display = defaulted((value) => {
  if (value instanceof LispString) unsupported("the names of displays");
  if (value !== NIL && !(value instanceof Frame))
    error(`Invalid argument ${prin1(value)} in ‘get-device-terminal’`);
});

export const validWindowOrSelected = defaulted((value) =>
  value === NIL ? selectedWindow() : satisfying("window-valid-p", isLiveWindow)(value),
);

const frameType = (value: Value): Value =>
  value instanceof Frame ? (isGraphic() ? sym("x") : T) : NIL;

export const theFrame: Definition[] = [
  defun("framep", [anything], frameType),
  defun("frame-live-p", [anything], frameType),
  defun("selected-frame", [], selectedFrame),
  defun("frame-list", [], () => listFrom([...furtherFrames(), selectedFrame()])),
  defun("window-frame", [validWindowOrSelected], selectedFrame),
  defun(
    "frame-selected-window",
    [defaulted((value) => frameWithWindows(isLiveWindow(value) ? NIL : value))],
    (frame) => frame.selected,
  ),
  defun("select-frame", [liveFrame, flag], (frame) =>
    frame === selectedFrame() ? frame : unsupported("selecting another frame"),
  ),
  defun("window-system", [defaulted(anyFrame)], windowSystem),
  defun("display-graphic-p", [display], () => bool(isGraphic())),
];

/** (elisp) Command Loop Info: the frame and the device that an event came from. */
import { selectedFrame } from "../../frames/frame";
import { focusOf } from "../../frames/focus";
import {
  anything,
  call,
  Cons,
  defun,
  defvar,
  list,
  NIL,
  session,
  sessionState,
  setValue,
  str,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";

const KEYBOARD = "Virtual core keyboard";
const POINTER = "Virtual core pointer";
const DEVICE_CLASSES = [
  [KEYBOARD, "core-keyboard"],
  [POINTER, "core-pointer"],
];

const lastInput = sessionState(() => ({ frame: selectedFrame() }));

/** The event that must come before the user's next one, if that is for another frame than the last. */
export function frameSwitch(): Value | undefined {
  const frame = focusOf(selectedFrame());
  setValue("last-event-frame", frame);
  if (frame === lastInput().frame) return undefined;
  lastInput().frame = frame;
  return list(sym("switch-frame"), frame);
}

/** Without an event from the keyboard or the mouse, there is no device. */
export function recordDevice(event?: Value): void {
  if (!session().catalog.variables.has(sym("last-event-device"))) return;
  const name = typeof event === "number" ? KEYBOARD : event instanceof Cons && POINTER;
  setValue("last-event-device", name ? str(name) : NIL);
}

function deviceClass(frame: Value, name: Value): Value {
  const isWindowSystem = call("display-graphic-p", frame) !== NIL;
  const known = DEVICE_CLASSES.find(([device]) => call("string=", name, str(device)) !== NIL);
  if (known) return sym(known[1]);
  return isWindowSystem && name !== NIL ? unsupported("the devices of a window system") : NIL;
}

export const eventOrigins: Definition[] = [
  defvar("last-event-frame", NIL),
  defvar("last-event-device", NIL),
  defun("device-class", [anything, anything], deviceClass),
];

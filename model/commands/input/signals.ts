/** (elisp) Misc Events: the signals that a process can send to Emacs as input. */
import {
  anything,
  defun,
  defvar,
  downcaseText,
  getValue,
  LispSymbol,
  policy,
  sym,
  unmodelledArgument,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { sendInput } from "./sources";

/** The model is no process, so any number will do. */
const PROCESS_ID = 4242;

const USER_SIGNALS = new Map<Value | string, string>([
  [10, "usr1"],
  [12, "usr2"],
  ["usr1", "usr1"],
  ["usr2", "usr2"],
]);

/** The events that a signal such as "usr1" arrives as. */
export const signalEvents = policy((name: string): Value[] => [sym(`sig${name}`)]);

function signalProcess(process: Value, code: Value): Value {
  const name = USER_SIGNALS.get(
    code instanceof LispSymbol ? downcaseText(code.name).replace(/^sig/, "") : code,
  );
  if (!name || process !== PROCESS_ID) unsupported("signals other than user signals to Emacs");
  if (getValue("debug-on-event") === sym(`sig${name}`)) unsupported("the debugger");
  signalEvents()(name).forEach(sendInput);
  return 0;
}

export const userSignals: Definition[] = [
  defvar("debug-on-event", sym("sigusr2")),
  defun("emacs-pid", [], () => PROCESS_ID),
  defun(
    "signal-process",
    [anything, anything, unmodelledArgument("a remote process")],
    signalProcess,
  ),
];

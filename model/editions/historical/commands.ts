import { defvar, sym, type Definition } from "../../lisp/kernel";
import { disabledCommandVariable, prefixKeysAreKept, signalEvents } from "../policies";

export const delta: Definition[] = [
  signalEvents.set((name) => [sym("signal"), sym(name)]),
  prefixKeysAreKept.set(true),

  disabledCommandVariable.set("disabled-command-hook"),
  defvar("disabled-command-hook", sym("disabled-command-function")),
];

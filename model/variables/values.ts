/** (elisp) Accessing Variables, Setting Variables, Void Variables, Default Value */
import {
  anything,
  bool,
  defun,
  findToplevelDefault,
  NIL,
  setToplevelDefault,
  findDefault,
  findValue,
  getValue,
  type LispSymbol,
  session,
  setDefault,
  setValue,
  signal,
  symbol,
  type Definition,
  type Value,
} from "../lisp/kernel";

const setter = (store: typeof setValue) => (variable: LispSymbol, value: Value) => {
  store(variable, value);
  return value;
};

export const variableValues: Definition[] = [
  defun("symbol-value", [symbol], getValue),
  defun("set", [symbol, anything], setter(setValue)),
  defun("boundp", [symbol], (variable) => bool(findValue(variable) !== undefined)),
  defun("makunbound", [symbol], (variable) => {
    setValue(variable, undefined);
    return variable;
  }),
  defun("default-value", [symbol], (name) => findDefault(name) ?? signal("void-variable", name)),
  defun("default-boundp", [symbol], (variable) => bool(findDefault(variable) !== undefined)),
  defun("set-default", [symbol, anything], setter(setDefault)),
  defun("special-variable-p", [symbol], (variable) => bool(session().cell(variable).special)),
  defun(
    "default-toplevel-value",
    [symbol],
    (name) => findToplevelDefault(name) ?? signal("void-variable", name),
  ),
  defun("set-default-toplevel-value", [symbol, anything], (name, value) => {
    setToplevelDefault(name, value);
    return NIL;
  }),
];

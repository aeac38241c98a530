/** (elisp) Accessing Variables, Setting Variables, Void Variables, Default Value, Variable Aliases */
import {
  anything,
  anythingOrNil,
  baseVariable,
  bool,
  defun,
  error,
  findDefault,
  findValue,
  getValue,
  LispSymbol,
  session,
  setDefault,
  setValue,
  signal,
  symbol,
  type Definition,
  type Value,
} from "../lisp/kernel";

function makeAlias(alias: LispSymbol, base: LispSymbol): Value {
  const cell = session().cell(alias);
  if (cell.constant) error(`Cannot make a constant an alias: ${alias.name}`);
  for (let link: LispSymbol | undefined = base; link; link = session().cell(link).alias) {
    if (link === alias) signal("cyclic-variable-indirection", base);
  }
  if (findValue(base) === undefined) setDefault(base, findValue(alias));
  cell.watcher?.(base, "defvaralias");
  cell.alias = base;
  cell.special = session().cell(base).special = true;
  return base;
}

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
  defun("defvaralias", [symbol, symbol, anythingOrNil], makeAlias),
  defun("indirect-variable", [anything], (v) => (v instanceof LispSymbol ? baseVariable(v) : v)),
];

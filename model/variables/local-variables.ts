/** (elisp) Creating Buffer-Local */
import {
  anything,
  anythingOrNil,
  baseVariable,
  bool,
  cons,
  defmacro,
  defun,
  error,
  findValue,
  form,
  getValue,
  isLocal,
  isLocalized,
  LispSymbol,
  listFrom,
  NIL,
  optional,
  orRefused,
  policy,
  prin1,
  rest,
  session,
  setValue,
  signal,
  symbol,
  type Cell,
  type Definition,
  type SymbolName,
  type Value,
} from "../lisp/kernel";
import type { Buffer } from "../buffers/buffer";
import { currentBuffer } from "../buffers/buffer-list";
import { buffer, bufferOrCurrent } from "../buffers/parameters";

function localizableCell(name: LispSymbol): Cell {
  const cell = session().cell(baseVariable(name));
  if (session().catalog.variables.get(baseVariable(name))?.perTerminal)
    error(`Symbol ${name.name} may not be buffer-local`);
  return cell.constant ? signal("setting-constant", name) : cell;
}

/** Whether an automatically local variable is made local by setting it, which watchers see. */
export const localizingSets = policy(false);

function makeLocal(name: LispSymbol): Value {
  const cell = localizableCell(name);
  if (cell.local === "when-set" && localizingSets()) {
    setValue(name, findValue(name));
    return name;
  }
  cell.localized = true;
  currentBuffer().locals.set(baseVariable(name), findValue(name));
  return baseVariable(name);
}

/** Like `kill-local-variable`. A variable that is local in every buffer stays as it is. */
export function killLocal(name: SymbolName): void {
  const variable = baseVariable(name);
  const cell = session().cell(variable);
  if (cell.local === "always") return;
  if (isLocalized(cell)) cell.watcher?.(undefined, "makunbound", currentBuffer());
  currentBuffer().locals.delete(variable);
}

function localVariables(owner: Buffer): Value {
  const everywhere = [...session().catalog.variables].filter(([, { local }]) => local === "always");
  const names = new Set([...owner.locals.keys(), ...everywhere.map(([name]) => name)]);
  return listFrom(
    [...names].map((name) => {
      const value = findValue(name, owner);
      return value === undefined ? name : cons(name, value);
    }),
  );
}

/** The expansion of a macro that is like `setq`, with `set` making the form for one pair. */
export function settingPairs(
  pairs: Value[],
  set: (name: LispSymbol, value: Value) => Value,
): Value {
  if (pairs.length % 2 !== 0) error("PAIRS must have an even number of variable/value members");
  const settings: Value[] = [];
  for (let index = 0; index < pairs.length; index += 2) {
    const name = pairs[index];
    if (!(name instanceof LispSymbol)) error(`Attempting to set a non-symbol: ${prin1(name)}`);
    settings.push(set(name, pairs[index + 1]));
  }
  return settings.length === 1 ? settings[0] : form`(progn ${settings})`;
}

export const localVariableForms: Definition[] = [
  defun("make-local-variable", [symbol], makeLocal),
  defun("make-variable-buffer-local", [symbol], (name) => {
    const cell = localizableCell(name);
    if (!isLocalized(cell)) cell.value ??= NIL;
    cell.local ??= "when-set";
    return name;
  }),
  defun("kill-local-variable", [symbol], (name) => {
    killLocal(name);
    return isLocalized(session().cell(baseVariable(name))) ? baseVariable(name) : name;
  }),
  defun("local-variable-p", [anything, bufferOrCurrent], (name, owner) =>
    bool(isLocal(symbol(name), owner)),
  ),
  defun(
    "local-variable-if-set-p",
    [symbol, optional(orRefused(buffer))],
    (name, owner = currentBuffer()) =>
      bool(isLocal(name, owner) || session().cell(baseVariable(name)).local !== undefined),
  ),
  defun("buffer-local-value", [symbol, buffer], getValue),
  defun("buffer-local-boundp", [symbol, buffer], (name, owner) =>
    bool(findValue(name, owner) !== undefined),
  ),
  defun("buffer-local-variables", [bufferOrCurrent], localVariables),
  defmacro("setq-local", [rest(anything)], (pairs) =>
    settingPairs(
      pairs,
      (name, value) => form`(set (make-local-variable (quote ${name})) ${value})`,
    ),
  ),
  defmacro(
    "defvar-local",
    [anything, anything, anythingOrNil],
    (name, value, documentation) =>
      form`(progn (defvar ${name} ${value} ${documentation}) (make-variable-buffer-local (quote ${name})))`,
  ),
];

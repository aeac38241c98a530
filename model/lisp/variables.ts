/** (elisp) Variables: default, buffer-local and dynamically bound values. */
import { policy, session, type Cell, type DynamicBinding, type LocalScope } from "./session";
import { signal, unsupported } from "./signals";
import { isKeyword, NIL, sym, type LispSymbol, type Value } from "./values";

/** TypeScript callers may name a symbol by a string. */
export type SymbolName = LispSymbol | string;

export const toSymbol = (name: SymbolName): LispSymbol =>
  typeof name === "string" ? sym(name) : name;

/** The variable at the end of a chain of aliases. */
export function baseVariable(name: SymbolName): LispSymbol {
  const symbol = toSymbol(name);
  const { alias } = session().cell(symbol);
  return alias ? baseVariable(alias) : symbol;
}

export function isLocal(name: SymbolName, scope: LocalScope = session().scope): boolean {
  const symbol = baseVariable(name);
  return scope.locals.has(symbol) || session().cell(symbol).local === "always";
}

/** The value seen in a buffer, or `undefined` when the variable is void there. */
export function findValue(name: SymbolName, scope = session().scope): Value | undefined {
  const symbol = toSymbol(name);
  const cell = session().cell(symbol);
  if (cell.alias) return findValue(cell.alias, scope);
  return scope.locals.has(symbol) ? scope.locals.get(symbol) : (cell.untouched ?? cell.value);
}

export function getValue(name: SymbolName, scope?: LocalScope): Value {
  return findValue(name, scope) ?? signal("void-variable", toSymbol(name));
}

/** Whether the variable's value is non-nil. */
export const isSet = (name: SymbolName): boolean => getValue(name) !== NIL;

export const findDefault = (name: SymbolName): Value | undefined =>
  session().cell(baseVariable(name)).value;

function storable(symbol: LispSymbol, cell: Cell, value: Value | undefined): Value | undefined {
  if (cell.constant && !(isKeyword(symbol) && value === symbol)) signal("setting-constant", symbol);
  return cell.coerce && value !== undefined ? cell.coerce(value) : value;
}

/** Sets the default value, or a buffer's own. */
function store(symbol: LispSymbol, cell: Cell, value: Value | undefined, scope?: LocalScope): void {
  const stored = storable(symbol, cell, value);
  if (!scope) return void (cell.value = stored);
  cell.localized = true;
  if (cell.restrict && stored !== undefined) {
    // The variable becomes local even when the value is refused.
    scope.locals.set(symbol, findValue(symbol, scope));
    cell.restrict(stored);
  }
  scope.locals.set(symbol, stored);
}

/** Whether the variable has ever been able to have buffer-local values. */
export const isLocalized = (cell: Cell): boolean => cell.localized || cell.local !== undefined;

function assign(
  symbol: LispSymbol,
  value: Value | undefined,
  scope?: LocalScope,
  where = scope,
): void {
  const cell = session().cell(symbol);
  if (value === undefined) cell.watcher?.(value, "makunbound");
  else cell.watcher?.(value, "set", where);
  store(symbol, cell, value, scope);
}

export function setDefault(name: SymbolName, value: Value | undefined): void {
  const base = baseVariable(name);
  if (base !== toSymbol(name) && session().cell(base).watcher)
    unsupported("setting a watched default through an alias, which may be reported twice");
  assign(base, value);
}

export function setLocal(name: SymbolName, value?: Value, scope = session().scope): void {
  assign(baseVariable(name), value, scope);
}

/** Like `set`. `undefined` makes the variable void. */
export function setValue(name: SymbolName, value: Value | undefined): void {
  const symbol = toSymbol(name);
  const running = session();
  const { alias, local } = running.cell(symbol);
  if (alias) {
    storable(symbol, running.cell(baseVariable(alias)), value);
    return setValue(alias, value);
  }
  const { scope } = running;
  const isOwn =
    local === "always" ||
    scope.locals.has(symbol) ||
    (local === "when-set" && !isDefaultBoundHere(symbol));
  assign(symbol, value, isOwn ? scope : undefined, isOwn || local ? scope : undefined);
}

/** Whether a `let` of a local value that was since killed counts as one of the default value. */
export const killedBindingsShadow = policy(false);

/** A `let` of the default value, made in this buffer, keeps a variable from becoming local. */
function isDefaultBoundHere(symbol: LispSymbol): boolean {
  const { bindings, scope } = session();
  return bindings.some(
    (bound) =>
      bound.symbol === symbol &&
      bound.scope === scope &&
      bound.localized &&
      (!bound.local || killedBindingsShadow()),
  );
}

/** The outermost `let` of the default value, which has saved the top-level one. */
/** A binding is recorded under the base variable, and Emacs does not look for it through an alias. */
function outermostBinding(name: SymbolName): DynamicBinding | undefined {
  const symbol = toSymbol(name);
  return session().bindings.find((bound) => bound.symbol === symbol && !bound.local);
}

export function findToplevelDefault(name: SymbolName): Value | undefined {
  const binding = outermostBinding(name);
  return binding ? binding.saved : findDefault(name);
}

export function setToplevelDefault(name: SymbolName, value: Value): void {
  const binding = outermostBinding(name);
  if (binding) binding.saved = value;
  else setDefault(name, value);
}

/** Binds dynamically until the enclosing `withBindingFrame` ends. */
export function bind(name: SymbolName, value: Value): void {
  const symbol = toSymbol(name);
  const running = session();
  const cell = running.cell(symbol);
  if (cell.alias) return bind(cell.alias, value);
  const { bindings, scope } = running;
  const local = cell.local === "always" || scope.locals.has(symbol);
  const saved = local ? findValue(symbol) : cell.value;
  cell.watcher?.(value, "let", local || cell.local ? scope : undefined);
  store(symbol, cell, value, local ? scope : undefined);
  bindings.push({ symbol, saved, scope, local, localized: isLocalized(cell) });
}

/** A pending quit neither interrupts unwinding nor is lost in it. */
export function deferringQuit(unwind: () => void): void {
  const flag = session().quitFlag;
  const pending = flag.value;
  flag.value = NIL;
  unwind();
  if (flag.value === NIL) flag.value = pending;
}

function undo({ symbol, saved, scope, local }: DynamicBinding): void {
  if (local && !scope.locals.has(symbol)) return;
  const cell = session().cell(symbol);
  if (cell.watcher && saved === undefined && !local && isLocalized(cell))
    unsupported("telling a watcher that a default is void again");
  cell.watcher?.(saved, local || !isLocalized(cell) ? "unlet" : "set", local ? scope : undefined);
  if (local) scope.locals.set(symbol, saved);
  else cell.value = saved;
}

export function unbindTo(depth: number): void {
  const { bindings } = session();
  if (bindings.length <= depth) return;
  deferringQuit(() => {
    while (bindings.length > depth) undo(bindings.pop() as DynamicBinding);
  });
}

export function withBindingFrame<Result>(body: () => Result): Result {
  const depth = session().bindings.length;
  try {
    return body();
  } finally {
    unbindTo(depth);
  }
}

/** Like `let` on special variables. */
export function withBindings<Result>(values: Record<string, Value>, body: () => Result): Result {
  return withBindingFrame(() => {
    for (const name in values) bind(name, values[name]);
    return body();
  });
}

/** (elisp) Setting Hooks */
import {
  anything,
  anythingOrNil,
  assq,
  baseVariable,
  call,
  Cons,
  cons,
  defun,
  equal,
  findDefault,
  findValue,
  flag,
  findProperty,
  getProperty,
  getValue,
  isLocal,
  isNumber,
  isSingleFunction,
  LispFloat,
  LispSymbol,
  list,
  listFrom,
  NIL,
  policy,
  putProperty,
  session,
  setDefault,
  setLocal,
  setValue,
  sym,
  symbol,
  T,
  toArray,
  type Definition,
  type SymbolName,
  type Value,
} from "../lisp/kernel";

const DEPTH_OF_APPENDING = 90;

/** Whether a function has one depth for the global value and every local one. */
export const depthsAreShared = policy(false);
/** Whether a permanent function in the global value marks a hook whose value lacks `t`. */
export const globalAdditionMarksHook = policy(false);

const asList = (value: Value): Value => (isSingleFunction(value) ? list(value) : value);

/** The variable whose local and default values hold the hook's alists of depths. */
function depthVariable(hook: SymbolName): LispSymbol | undefined {
  const variable = findProperty(hook, "hook--depth-alist");
  return variable instanceof LispSymbol && variable !== NIL ? variable : undefined;
}

function depthsOf(hook: SymbolName, local: boolean): Value {
  const variable = depthVariable(hook);
  return (variable && (local ? findValue(variable) : findDefault(variable))) ?? NIL;
}

function recordDepth(hook: SymbolName, added: Value, depth: number, local: boolean): void {
  const variable = depthVariable(hook) ?? new LispSymbol("depth-alist");
  const depths = depthsOf(hook, local);
  const known = depthsAreShared() ? undefined : assq(added, depths);
  // A local alist starts out as the global one, so this can change the global depth too.
  if (known) known.cdr = new LispFloat(depth);
  const updated = known ? depths : cons(cons(added, new LispFloat(depth)), depths);
  putProperty(hook, "hook--depth-alist", variable);
  (local && !depthsAreShared() ? setLocal : setDefault)(variable, updated);
}

function forgetDepth(hook: SymbolName, removed: Value, local: boolean): void {
  const variable = depthVariable(hook);
  const depths = depthsOf(hook, local);
  if (variable)
    (local ? setValue : setDefault)(variable, call("remq", assq(removed, depths) ?? NIL, depths));
}

function sortByDepth(functions: Value, depths: Value): Value {
  if (depths === NIL) return functions;
  const depthOf = (hookFunction: Value): number => toDepth(assq(hookFunction, depths)?.cdr ?? NIL);
  return listFrom(toArray(functions).sort((a, b) => depthOf(a) - depthOf(b)));
}

function toDepth(depth: Value): number {
  if (isNumber(depth)) return depth instanceof LispFloat ? depth.value : Number(depth);
  return depth === NIL ? 0 : DEPTH_OF_APPENDING;
}

function ensureBound(hook: SymbolName): void {
  if (findValue(hook) === undefined) setValue(hook, NIL);
  if (findDefault(hook) === undefined) setDefault(hook, NIL);
}

/** A value without `t` hides the global one, so it is the one to change even without LOCAL. */
function hidesGlobalValue(hook: SymbolName): boolean {
  const value = getValue(hook);
  return !(value instanceof Cons && call("memq", T, value) !== NIL);
}

const valueToChange = (hook: SymbolName, local: boolean): Value =>
  local ? getValue(hook) : (findDefault(hook) as Value);

export const isPermanentHookFunction = (hookFunction: Value): boolean =>
  hookFunction instanceof LispSymbol && getProperty(hookFunction, "permanent-local-hook") !== NIL;

export function addHook(hook: SymbolName, added: Value, depth = 0, local = false): Value {
  ensureBound(hook);
  const localWhenSet = isLocal(hook) || session().cell(baseVariable(hook)).local !== undefined;
  if (local && !localWhenSet) setLocal(hook, list(T));
  const changesLocal = local || (localWhenSet && hidesGlobalValue(hook));
  const marksHook = changesLocal || (globalAdditionMarksHook() && hidesGlobalValue(hook));
  let functions = asList(valueToChange(hook, changesLocal));
  if (call("member", added, functions) === NIL) {
    if (depth !== 0 || depthsAreShared()) recordDepth(hook, added, depth, changesLocal);
    functions = depth > 0 ? call("append", functions, list(added)) : cons(added, functions);
    functions = sortByDepth(functions, depthsOf(hook, changesLocal));
  }
  if (marksHook && isPermanentHookFunction(added) && getProperty(hook, "permanent-local") === NIL) {
    putProperty(hook, "permanent-local", sym("permanent-local-hook"));
  }
  (changesLocal ? setValue : setDefault)(hook, functions);
  return functions;
}

export function removeHook(hook: SymbolName, removed: Value, local = false): Value {
  ensureBound(hook);
  if (local && !isLocal(hook)) return NIL;
  const changesLocal = (isLocal(hook) && hidesGlobalValue(hook)) || local;
  const old = valueToChange(hook, changesLocal);
  const found = call("member", removed, asList(old));
  let value = old;
  if (found instanceof Cons) {
    value = call("remq", found.car, asList(old));
    forgetDepth(hook, found.car, changesLocal);
  }
  if (changesLocal && equal(value, list(T))) {
    session().scope.locals.delete(baseVariable(hook));
    return baseVariable(hook);
  }
  (changesLocal ? setValue : setDefault)(hook, value);
  return value;
}

export const settingHooks: Definition[] = [
  defun("add-hook", [symbol, anything, anythingOrNil, flag], (hook, added, depth, local) =>
    addHook(hook, added, toDepth(depth), local),
  ),
  defun("remove-hook", [symbol, anything, flag], removeHook),
];

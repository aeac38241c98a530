/** The vocabulary in which the model's areas define Lisp. */
import { Primitive, SpecialForm, type Environment, type FunctionOptions } from "./callables";
import { Catalog, type Definition, type VariableOptions } from "./catalog";
import { equal } from "./equality";
import type { Parameter } from "./parameters";
import { session } from "./session";
import { unsupported, wrongType } from "./signals";
import { getProperty } from "./symbol-properties";
import { bool, cons, Cons, LispString, LispSymbol, NIL, str, sym, type Value } from "./values";

type Parameters<Args> = { [Index in keyof Args]: Parameter<Args[Index]> };

/** A number or symbol as it is; anything mutable as a function, so that sessions share nothing. */
type Initial = number | LispSymbol | (() => Value);

const toThunk = (initial: Initial): (() => Value) =>
  typeof initial === "function" ? initial : () => initial;

function argumentReader(type: Parameter<unknown>, index: number): (args: Value[]) => unknown {
  if (typeof type === "function") return (args) => type(args[index]);
  if ("rest" in type) return (args) => type.rest(index === 0 ? args : args.slice(index));
  return (args) => type.optional(args[index] ?? NIL);
}

type Body = (...args: unknown[]) => Value;

/** Spreading an array into a call is slow, so the common numbers of parameters do without. */
function invoker(readers: ((args: Value[]) => unknown)[], body: Body): (args: Value[]) => Value {
  const [first, second, third] = readers;
  if (readers.length === 0) return () => body();
  if (readers.length === 1) return (args) => body(first(args));
  if (readers.length === 2) return (args) => body(first(args), second(args));
  if (readers.length === 3) return (args) => body(first(args), second(args), third(args));
  return (args) => body(...readers.map((reader) => reader(args)));
}

const withShortcut =
  (shortcut: (a: number, b: number) => Value, general: (args: Value[]) => Value) =>
  (args: Value[]): Value => {
    const applies = args.length === 2 && typeof args[0] === "number" && typeof args[1] === "number";
    return applies ? shortcut(args[0] as number, args[1] as number) : general(args);
  };

/** A function object. Arguments are checked from left to right. */
export function primitive<Args extends unknown[]>(
  name: string,
  parameters: readonly [...Parameters<Args>],
  body: NoInfer<(...args: Args) => Value>,
  options?: FunctionOptions,
): Primitive {
  const types = parameters as readonly Parameter<unknown>[];
  const minArgs = types.filter((type) => typeof type === "function").length;
  const maxArgs = types.some((type) => "rest" in type) ? Infinity : types.length;
  const general = invoker(types.map(argumentReader), body as Body);
  const invoke = options?.onSmallIntegers
    ? withShortcut(options.onSmallIntegers, general)
    : general;
  return new Primitive(sym(name), minArgs, maxArgs, invoke, options);
}

function defineFunction(name: string, definition: Value): Definition {
  return (catalog) => void catalog.functions.set(sym(name), definition);
}

export function defun<Args extends unknown[]>(
  name: string,
  parameters: readonly [...Parameters<Args>],
  body: NoInfer<(...args: Args) => Value>,
  options?: FunctionOptions,
): Definition {
  return defineFunction(name, primitive<Args>(name, parameters, body, options));
}

export function defpredicate(name: string, test: (value: Value) => boolean): Definition {
  return defineFunction(name, new Primitive(sym(name), 1, 1, ([value]) => bool(test(value))));
}

/** `expand` gets the unevaluated arguments and returns the expansion: see `form`. */
export function defmacro<Args extends unknown[]>(
  name: string,
  parameters: readonly [...Parameters<Args>],
  expand: NoInfer<(...args: Args) => Value>,
): Definition {
  const types = parameters as readonly Parameter<unknown>[];
  // Emacs's macros are byte code, which reports its required and its named parameters.
  const arityCulprit = (): Value =>
    cons(expander.minArgs, types.filter((type) => !("rest" in type)).length);
  const expander: Primitive = primitive<Args>(name, parameters, expand, { arityCulprit });
  return defineFunction(name, cons(sym("macro"), expander));
}

export function defspecial(
  name: string,
  minArgs: number,
  body: (forms: Value[], environment: Environment) => Value,
): Definition {
  return defineFunction(name, new SpecialForm(sym(name), minArgs, body));
}

export const defalias = (name: string, target: string): Definition =>
  defineFunction(name, sym(target));

/** A second name for the same function object, where Emacs has no alias. */
export function defsynonym(name: string, target: string): Definition {
  return ({ functions }) => void functions.set(sym(name), functions.get(sym(target)) as Value);
}

/** An optional parameter whose effect the model lacks: it refuses every value but nil. */
export function unmodelledArgument(what: string): Parameter<undefined> {
  const refuse = (value: Value): undefined => (value === NIL ? undefined : unsupported(what));
  return Object.assign({ optional: refuse }, { unmodelled: true });
}

export function defvar(name: string, initial: Initial, options?: VariableOptions): Definition {
  const variable = { ...options, initial: toThunk(initial) };
  return (catalog) => void catalog.variables.set(sym(name), variable);
}

interface UnmodelledOptions extends VariableOptions {
  initial?: Initial;
  /** Further values, under which the model's answers are right too. */
  harmless?: readonly Value[];
}

/** A variable whose effect the model lacks: it refuses to take another value than it starts with. */
export function defunmodelled(name: string, options: UnmodelledOptions = {}): Definition {
  const { initial = NIL, harmless = [], ...others } = options;
  const coerce = (value: Value): Value =>
    harmless.includes(value) || equal(value, toThunk(initial)())
      ? value
      : unsupported(`another value of ${name}`);
  return defvar(name, initial, { ...others, coerce });
}

/** For the variables that turn every non-nil value into t. */
export const asBoolean = (value: Value): Value => bool(value !== NIL);

export const asStringOrNil = (value: Value): Value =>
  value === NIL || value instanceof LispString ? value : wrongType("stringp", value);

export function defvaralias(name: string, base: string): Definition {
  return (catalog) => void catalog.variables.set(sym(name), { alias: sym(base) });
}

export function defproperty(name: string, property: string, initial: Initial): Definition {
  return ({ properties }) => {
    const known = properties.get(sym(name)) ?? new Map<LispSymbol, () => Value>();
    properties.set(sym(name), known.set(sym(property), toThunk(initial)));
  };
}

export function deferror(
  name: string,
  message: string,
  parent: string | null = "error",
): Definition {
  const inherited = (): Value => (parent ? getProperty(parent, "error-conditions") : NIL);
  return (catalog) => {
    defproperty(name, "error-conditions", () => cons(sym(name), inherited()))(catalog);
    defproperty(name, "error-message", () => str(message))(catalog);
  };
}

/** Runs in every new session. Prefer `sessionState`, which costs nothing until it is used. */
export function atStartup(initialize: () => void): Definition {
  return (catalog) => void catalog.startup.push(initialize);
}

/** A function or macro that loads its library when it is called. */
export function loadingFirst(libraryName: string, definition: Value): Value {
  if (definition instanceof Cons)
    return cons(definition.car, loadingFirst(libraryName, definition.cdr));
  if (!(definition instanceof Primitive)) return definition;
  const { name, minArgs, maxArgs, invoke, options } = definition;
  const loadAndInvoke = (args: Value[]): Value => {
    session().loadLibrary(libraryName);
    return invoke(args);
  };
  return new Primitive(name, minArgs, maxArgs, loadAndInvoke, options);
}

interface LibraryOptions {
  requires?: readonly string[];
  /** Functions that can be called at once, and load the library when they are. */
  autoloads?: readonly string[];
}

/** Definitions that stay void until `require` loads them. */
export function library(
  name: string,
  definitions: readonly Definition[],
  { requires = [], autoloads = [] }: LibraryOptions = {},
): Definition {
  return (catalog) => {
    const own = new Catalog(definitions);
    const symbols = [...own.functions.keys(), ...own.variables.keys()].filter(
      (symbol) => !autoloads.includes(symbol.name),
    );
    for (const define of definitions) define(catalog);
    for (const symbol of symbols) catalog.libraryOf.set(symbol, name);
    catalog.libraries.set(name, { requires, symbols });
    for (const entry of autoloads.map(sym)) {
      catalog.functions.set(entry, loadingFirst(name, own.functions.get(entry) as Value));
    }
  };
}

/** (elisp) Basic Completion, (elisp) Programmed Completion */
import {
  anything,
  anythingOrNil,
  apply,
  asBoolean,
  call,
  Cons,
  defun,
  defvar,
  downcaseText,
  findInString,
  flag,
  getValue,
  isFunction,
  isList,
  isSet,
  LispString,
  LispSymbol,
  LispVector,
  list,
  listFrom,
  NIL,
  primitive,
  str,
  string,
  sym,
  T,
  text,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";

export const foldCase = (name: string): string =>
  isSet("completion-ignore-case") ? downcaseText(name) : name;

function nameOf(entry: Value): string | undefined {
  const key = entry instanceof Cons ? entry.car : entry;
  if (key instanceof LispString) return key.text;
  return key instanceof LispSymbol ? key.name : undefined;
}

function isProgrammed(table: Value): boolean {
  if (table instanceof LispVector || call("type-of", table) === sym("hash-table")) {
    unsupported("completion in an obarray or a hash table");
  }
  return !isList(table) || isFunction(table);
}

function matchesRegexps(name: string): boolean {
  return withBindings({ "case-fold-search": getValue("completion-ignore-case") }, () =>
    toArray(getValue("completion-regexp-list")).every((regexp) =>
      findInString(string(regexp), str(name)),
    ),
  );
}

function matching(table: Value, predicate: Value, test: (name: string) => boolean): string[] {
  return toArray(table).flatMap((entry) => {
    const name = nameOf(entry);
    if (name === undefined || !test(foldCase(name)) || !matchesRegexps(name)) return [];
    return predicate === NIL || apply(predicate, [entry]) !== NIL ? [name] : [];
  });
}

export function allCompletions(start: string, table: Value, predicate: Value): string[] {
  if (isProgrammed(table)) return toArray(apply(table, [str(start), predicate, T])).map(text);
  return matching(table, predicate, (name) => name.startsWith(foldCase(start)));
}

function listCompletions(start: string, table: Value, predicate: Value, hides: boolean): Value {
  const hidesSpaces = hides && start === "" && !isProgrammed(table);
  const names = allCompletions(start, table, predicate);
  return listFrom(names.filter((name) => !(hidesSpaces && name.startsWith(" "))).map(str));
}

function sharedLength(names: string[]): number {
  const [first, ...others] = names.map((name) => [...foldCase(name)]);
  const differing = first.findIndex((char, index) => others.some((name) => name[index] !== char));
  return differing < 0 ? first.length : differing;
}

/** Where case is ignored, a whole name gives the result its case, or else one typed the same way. */
function commonCompletion(start: string, names: string[]): Value {
  if (names.length === 0) return NIL;
  if (names.every((name) => name === start)) return T;
  const length = sharedLength(names);
  const whole = names.filter((name) => [...name].length === length);
  const models = whole.length > 0 ? whole : names;
  const model = models.find((name) => name.startsWith(start)) ?? models[0];
  const common = [...model].slice(0, length).join("");
  return str(whole.length === 0 && common.length === start.length ? start : common);
}

export function tryCompletion(start: string, table: Value, predicate: Value): Value {
  if (isProgrammed(table)) return apply(table, [str(start), predicate, NIL]);
  return commonCompletion(start, allCompletions(start, table, predicate));
}

export function testCompletion(input: string, table: Value, predicate: Value): Value {
  if (isProgrammed(table)) return apply(table, [str(input), predicate, sym("lambda")]);
  const entry = toArray(table).find(
    (item) => matching(list(item), NIL, (name) => name === foldCase(input)).length > 0,
  );
  if (entry === undefined) return NIL;
  return predicate === NIL ? T : apply(predicate, [entry]);
}

/** The names that a programmed table stands for. */
interface Names {
  /** Those that the input might be the start of. */
  candidates: (input: string) => string[];
  includes: (input: string) => boolean;
  /** Calls the predicate on a candidate, where it expects something other than the name. */
  offer?: (name: string, predicate: Value) => Value;
  /** Whether completion passes over a name while there are others. */
  isUnlikely?: (name: string) => boolean;
}

export function dynamicTable({ candidates, includes, offer, isUnlikely }: Names): Value {
  return primitive("completion-table", [text, anything, anything], (input, predicate, action) => {
    if (action === sym("lambda")) {
      return includes(input) ? testCompletion(input, list(str(input)), predicate) : NIL;
    }
    const test =
      offer && predicate !== NIL
        ? primitive("offer-name", [text], (name) => offer(name, predicate))
        : predicate;
    const names = allCompletions(input, listFrom(candidates(input).map(str)), test);
    if (action === T) return listFrom(names.map(str));
    const likely = names.filter((name) => name === input || !isUnlikely?.(name));
    return commonCompletion(input, likely.length > 0 ? likely : names);
  });
}

export const completionTables: Definition[] = [
  defvar("completion-ignore-case", NIL, { coerce: asBoolean }),
  defvar("completion-regexp-list", NIL),
  defun("try-completion", [text, anything, anythingOrNil], tryCompletion),
  defun("test-completion", [text, anything, anythingOrNil], testCompletion),
  defun("all-completions", [text, anything, anythingOrNil, flag], listCompletions),
];

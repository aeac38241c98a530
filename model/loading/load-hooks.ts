/** (elisp) Hooks for Loading */
import { body } from "../control/control";
import { expandFileName, isAbsolute } from "../files/file-names";
import {
  anything,
  apply,
  call,
  defmacro,
  defun,
  defvar,
  equal,
  form,
  getValue,
  isFunction,
  LispString,
  NIL,
  runHook,
  sessionState,
  str,
  symbol,
  text,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

import { isStandard } from "./library-search";

const state = sessionState(() => ({
  waiting: [] as { library: Value; action: Value }[],
  loadedFiles: new Set<string>(),
  /** For each load under way, what its features have put off until its end. */
  putOff: [] as Value[][],
}));

/** Whether the file has all the parts that the name gives. */
function isFileOf(library: string, file: string): boolean {
  const suffixes = /\.[^./]*$/.test(library)
    ? [""]
    : ["", ...toArray(getValue("load-suffixes")).map(text)];
  const plain = file.replace(/\.gz$/, "");
  return suffixes.some((suffix) =>
    isAbsolute(library)
      ? plain === expandFileName(library) + suffix
      : plain.endsWith(`/${library}${suffix}`),
  );
}

function runForFeature(action: Value): Value {
  const putOff = state().putOff.at(-1);
  if (!putOff) return apply(action, []);
  putOff.push(action);
  return NIL;
}

export function announceFeature(feature: Value): void {
  for (const { library, action } of [...state().waiting])
    if (library === feature) runForFeature(action);
}

/** Runs `load`, and then whatever waits for the file or for a feature that it provided. */
export function withLoadHooks(file: string, load: () => void): void {
  const { putOff, loadedFiles, waiting } = state();
  const actions: Value[] = [];
  putOff.push(actions);
  try {
    load();
  } finally {
    putOff.pop();
  }
  loadedFiles.add(file);
  // The name that was first given last has its turn first.
  const names = waiting.flatMap(({ library }) =>
    library instanceof LispString ? [library.text] : [],
  );
  for (const name of [...new Set(names)].reverse().filter((each) => isFileOf(each, file))) {
    for (const { action } of waiting.filter(({ library }) => equal(library, str(name))))
      apply(action, []);
  }
  runHook("after-load-functions", str(file));
  for (const action of actions) apply(action, []);
}

function isLoaded(library: Value): boolean {
  if (!(library instanceof LispString)) return call("featurep", symbol(library)) !== NIL;
  if ([...state().loadedFiles].some((file) => isFileOf(library.text, file))) return true;
  if (isStandard(library.text)) unsupported(`whether the file ${library.text} is loaded`);
  return false;
}

function evalAfterLoad(library: Value, code: Value): Value {
  const action = isFunction(code)
    ? code
    : call("eval", form`#'(lambda () ${code})`, getValue("lexical-binding"));
  const result = isLoaded(library) ? apply(action, []) : NIL;
  const { waiting } = state();
  if (!waiting.some((known) => equal(known.library, library) && equal(known.action, action)))
    waiting.push({ library, action });
  return result;
}

export const loadHooks: Definition[] = [
  defvar("after-load-functions", NIL),
  defun("eval-after-load", [anything, anything], evalAfterLoad),
  defmacro(
    "with-eval-after-load",
    [anything, body],
    (library, forms) => form`(eval-after-load ${library} (lambda () ${forms}))`,
  ),
];

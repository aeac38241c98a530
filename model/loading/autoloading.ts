/** (elisp) Autoload, from a source file that is named in full. */
import {
  anything,
  anythingOrNil,
  bool,
  car,
  cdr,
  defun,
  error,
  evaluate,
  indirectFunction,
  isAutoload,
  LispString,
  LispSymbol,
  list,
  NIL,
  princ,
  readerOf,
  session,
  setFunction,
  signal,
  str,
  string,
  sym,
  symbol,
  T,
  text,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { expandFileName, isAbsolute } from "../files/file-names";
import { findFile } from "../files/file-system";
import { readFile } from "../files/reading";

const LEXICAL_COOKIE = /^.*-\*-.*\blexical-binding: *t\b.*-\*-/;

function findSource(name: string): string {
  if (!isAbsolute(name)) unsupported("searching load-path");
  const source = expandFileName(`${name}.el`);
  if (findFile(source)) return source;
  if (findFile(expandFileName(name))) return expandFileName(name);
  return signal(
    "file-missing",
    ...["Cannot open load file", "No such file or directory", name].map(str),
  );
}

function loadSource(file: string): void {
  const source = readFile(file).text;
  const isLexical = LEXICAL_COOKIE.test(source);
  const environment = isLexical ? { variables: list(T) } : undefined;
  const reader = readerOf(source);
  withBindings({ "lexical-binding": bool(isLexical) }, () => {
    while (!reader.atEnd()) evaluate(reader.read(), environment);
  });
}

/** Returns the definition that the name has afterwards. The model autoloads no macros. */
function loadDefinition(definition: Value, name: Value, only: Value): Value {
  if (!isAutoload(definition) || only === sym("macro")) return definition;
  const file = findSource(text(car(cdr(definition))));
  loadSource(file);
  const loaded = indirectFunction(name);
  if (isAutoload(loaded))
    error(`Autoloading file ${file} failed to define function ${princ(name)}`);
  return loaded;
}

function autoload(
  name: LispSymbol,
  file: LispString,
  documentation: Value,
  command: Value,
  type: Value,
): Value {
  if (type !== NIL) unsupported("autoloading a macro or a keymap");
  const { definition } = session().cell(name);
  if (definition !== NIL && !isAutoload(definition)) return NIL;
  setFunction(name, list(sym("autoload"), file, documentation, command, type));
  return name;
}

export const autoloading: Definition[] = [
  defun("autoload", [symbol, string, anythingOrNil, anythingOrNil, anythingOrNil], autoload),
  defun("autoload-do-load", [anything, anythingOrNil, anythingOrNil], loadDefinition),
];

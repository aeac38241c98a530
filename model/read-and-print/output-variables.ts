/** (elisp) Output Variables, Output Overrides */
import { HashTable } from "../lisp/hash-table";
import {
  apply,
  asBoolean,
  bind,
  bool,
  call,
  Cons,
  cons,
  defvar,
  findDefault,
  getValue,
  isSet,
  LispSignal,
  LispString,
  LispSymbol,
  NIL,
  PositionedSymbol,
  print,
  printers,
  setValue,
  sym,
  T,
  unsupported,
  withBindingFrame,
  wrongType,
  type Definition,
  type LispObject,
  type PrintOptions,
  type Value,
} from "../lisp/kernel";
import { specialNumberText } from "./number-formats";

interface Setting {
  variable: string;
  initial: LispSymbol;
  isBoolean?: boolean;
}

const setting = (variable: string, initial = NIL): Setting => ({ variable, initial });
const toggle = (variable: string, initial = NIL): Setting => ({
  variable,
  initial,
  isBoolean: true,
});

/** By the key that overrides each. The odd spelling of one is Emacs's. */
const SETTINGS = new Map(
  Object.entries({
    length: setting("print-length"),
    level: setting("print-level"),
    circle: setting("print-circle"),
    quoted: toggle("print-quoted", T),
    "escape-newlines": toggle("print-escape-newlines"),
    "escape-control-characters": toggle("print-escape-control-characters"),
    "escape-nonascii": toggle("print-escape-nonascii"),
    "escape-multibyte": toggle("print-escape-multibyte"),
    "charset-text-property": setting("print-charset-text-property", sym("default")),
    "unreadeable-function": setting("print-unreadable-function"),
    gensym: setting("print-gensym"),
    "continuous-numbering": setting("print-continuous-numbering"),
    "number-table": setting("print-number-table"),
    "float-format": setting("float-output-format"),
    "integers-as-characters": toggle("print-integers-as-characters"),
  }),
);

const malformedOverrides = (): never =>
  LispSignal.raise(cons(sym("wrong-type-argument"), sym("consp")));

function override(entry: Value): void {
  if (entry === T) {
    for (const { variable, initial } of SETTINGS.values()) bind(variable, initial === T ? T : NIL);
    return;
  }
  if (!(entry instanceof Cons)) return malformedOverrides();
  const found = entry.car instanceof LispSymbol ? SETTINGS.get(entry.car.name) : undefined;
  bind(found?.variable ?? wrongType("symbolp", NIL), entry.cdr);
}

export const withOverrides = (overrides: Value, body: () => Value): Value =>
  withBindingFrame(() => {
    let tail = overrides === T ? cons(T, NIL) : overrides;
    for (; tail instanceof Cons; tail = tail.cdr) override(tail.car);
    return tail === NIL ? body() : malformedOverrides();
  });

const READABLE_TYPES =
  /^(?:bool-vector|(?:sub-)?char-table|hash-table|record|interpreted-function)$/;

function unreadableText(object: LispObject, options: PrintOptions): string | undefined {
  if (object instanceof PositionedSymbol && isSet("print-symbols-bare"))
    return print(object.bare, options);
  const handler = findDefault("print-unreadable-function") ?? NIL;
  if (READABLE_TYPES.test(object.typeName) || call("functionp", handler) === NIL) return undefined;
  const answer = withBindingFrame(() => {
    bind("print-unreadable-function", NIL);
    return apply(handler, [object, bool(options.readably)]);
  });
  if (answer === NIL) return undefined;
  return answer instanceof LispString ? answer.text : "";
}

/** By default one unexpected charset is enough to have all those of a string shown. */
function hidesCharset({ chars, properties = [] }: LispString): boolean {
  const choice = getValue("print-charset-text-property");
  if (choice === NIL || choice === T) return choice === NIL;
  const isUnexpected = (plist: readonly Value[]): boolean =>
    plist.some(
      (key, at) => at % 2 === 0 && key === sym("charset") && plist[at + 1] !== sym("unicode"),
    );
  return !properties.some((plist, index) => chars[index] > 127 && isUnexpected(plist));
}

function earlierLabels(): Map<Value, number> {
  const table = getValue("print-number-table");
  if (table === NIL) return new Map();
  if (!(table instanceof HashTable) || table.entries.some(([, label]) => typeof label !== "number"))
    return unsupported("a print-number-table that the printer did not make");
  return new Map(table.entries as [Value, number][]);
}

function printNumberingOn(value: Value, options: PrintOptions): string {
  const labels = earlierLabels();
  const text = print(value, { ...options, numbering: { labels, labelsEveryGensym: true } });
  const table = call("make-hash-table", sym(":test"), sym("eq"));
  for (const [object, label] of labels) call("puthash", object, label, table);
  setValue("print-number-table", table);
  return text;
}

function printHeedingVariables(value: Value, basic: PrintOptions): string {
  const options: PrintOptions = {
    ...basic,
    number: (number) => specialNumberText(number, basic.readably),
    unreadable: (object) => unreadableText(object, basic),
    hidesCharset,
  };
  const numbersOn = options.circle && isSet("print-continuous-numbering");
  return numbersOn ? printNumberingOn(value, options) : print(value, options);
}

export const outputVariables: Definition[] = [
  ...[...SETTINGS.values()].map(({ variable, initial, isBoolean }) =>
    defvar(variable, initial, isBoolean ? { coerce: asBoolean } : undefined),
  ),
  defvar("print-symbols-bare", NIL, { coerce: asBoolean }),
  printers.add(printHeedingVariables),
];

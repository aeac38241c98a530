/** (elisp) Extending pcase, Backquote Patterns: the patterns that stand for core ones. */
import {
  anything,
  car,
  cdr,
  Cons,
  defmacro,
  error,
  form,
  getProperty,
  apply,
  isNumber,
  LispString,
  LispSymbol,
  LispVector,
  list,
  listFrom,
  NIL,
  prin1,
  princ,
  quote,
  session,
  sym,
  symbol,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { body } from "./control";

const EXPANDER = "pcase-macroexpander";
const LACKING = ["cl-type", "seq", "map", "cl-struct", "eieio", "radix-tree-leaf"];

function structure(template: Value): Value {
  if (template instanceof LispVector) {
    const parts = template.items.map(
      (item, index) => form`(app (aref _ ${index}) ${structure(item)})`,
    );
    return form`(and (pred vectorp) (app length ${parts.length}) ${parts})`;
  }
  if (!(template instanceof Cons)) {
    const isLiteral =
      isNumber(template) || template instanceof LispString || template instanceof LispSymbol;
    return isLiteral ? quote(template) : error(`Unknown QPAT: ${prin1(template)}`);
  }
  if (template.car === sym(",")) return car(template.cdr);
  if (template.car === sym(",@")) unsupported("a splice in a pattern");
  return form`(and (pred consp)
    (app car-safe ${structure(template.car)}) (app cdr-safe ${structure(template.cdr)}))`;
}

/** Each name that a `let` introduces gets the next group number. */
function regexp(items: Value[]): Value {
  const names: Value[] = [];
  const numbered = (item: Value): Value => {
    if (!(item instanceof Cons) || item.car === sym("literal") || item.car === sym("regexp"))
      return item;
    if (item.car === sym("let")) {
      const [name, ...inner] = toArray(item.cdr);
      const group = names.indexOf(name) + 1 || names.push(name);
      return form`(group-n ${group} ${inner.map(numbered)})`;
    }
    if (item.car === sym("backref") && car(item.cdr) instanceof LispSymbol) {
      const group = names.indexOf(car(item.cdr)) + 1;
      return group > 0
        ? list(item.car, group)
        : error(`rx ‘backref’ variable must be one of: ${names.toReversed().map(princ).join(" ")}`);
    }
    return cdr(item) instanceof Cons ? listFrom(toArray(item).map(numbered)) : item;
  };
  const source = form`(rx ${items.map(numbered)})`;
  const groups = names.map((name, index) => form`(app (match-string ${index + 1}) ${name})`);
  return form`(and (pred stringp) (pred (string-match ${source})) ${groups})`;
}

/** One step from a pattern that is not a core one towards those that are. */
export function rewritePattern(pattern: Cons): Value {
  const args = toArray(pattern.cdr);
  if (pattern.car === sym("`")) return structure(car(pattern.cdr));
  const name = princ(pattern.car);
  if (name === "rx") return regexp(args);
  if (name === "cl-type" && session().loadedLibraries.has("cl-lib"))
    return form`(pred (cl-typep _ ${quote(car(pattern.cdr))}))`;
  const expander = pattern.car instanceof LispSymbol ? getProperty(pattern.car, EXPANDER) : NIL;
  if (expander !== NIL) return apply(expander, args);
  if (LACKING.includes(name)) unsupported(`${name} patterns`);
  return error(`Unknown ${name} pattern: ${prin1(pattern)}`);
}

export const patternKinds: Definition[] = [
  defmacro("pcase-defmacro", [symbol, anything, body], (name, parameters, forms) => {
    const expander = sym(`${name.name}--pcase-macroexpander`);
    return form`(prog1 (defun ${expander} ${parameters} ${forms})
      (put ${quote(name)} ${quote(sym(EXPANDER))} ${quote(expander)}))`;
  }),
];

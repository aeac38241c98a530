/** (elisp) Backquote */
import { car, cdr } from "../lisp/conses";
import { defmacro } from "../lisp/define";
import { anything } from "../lisp/parameters";
import { prin1, princ } from "../lisp/printer";
import { isList } from "../lisp/sequences";
import { session } from "../lisp/session";
import { error } from "../lisp/signals";
import { form } from "../lisp/template";
import { Cons, LispVector, listFrom, NIL, quote, sym, type Value } from "../lisp/values";

const BACKQUOTE = sym("`");
const COMMA = sym(",");
const SPLICE = sym(",@");

const isMarked = (value: Value): value is Cons =>
  value instanceof Cons &&
  (value.car === BACKQUOTE || value.car === COMMA || value.car === SPLICE) &&
  isList(value.cdr);

/** A form that builds the template, or `undefined` when it is constant and can be shared. */
function builder(template: Value, depth: number): Value | undefined {
  if (template instanceof LispVector) {
    const items = builder(listFrom(template.items), depth);
    return items === undefined ? undefined : form`(vconcat ${items})`;
  }
  if (!isMarked(template)) return listBuilder(template, depth);
  if (depth === 0 && template.car !== BACKQUOTE) {
    if (cdr(template.cdr) === NIL) return car(template.cdr);
    error(`Multiple args to ${princ(template.car)} are not supported: ${prin1(template)}`);
  }
  const operand = listBuilder(template.cdr, depth + (template.car === BACKQUOTE ? 1 : -1));
  return operand === undefined ? undefined : form`(cons ${quote(template.car)} ${operand})`;
}

function listBuilder(template: Value, depth: number): Value | undefined {
  if (!(template instanceof Cons)) return undefined;
  session().tick();
  const { car: head, cdr: tail } = template;
  // After a dot, a splice is only data.
  const tailBuilder = isMarked(tail) && tail.car === SPLICE ? listBuilder : builder;
  const [first, others] = [builder(head, depth), tailBuilder(tail, depth)];
  if (first === undefined && others === undefined) return undefined;
  const [item, rest] = [first ?? quote(head), others ?? quote(tail)];
  if (depth === 0 && isMarked(head) && head.car === SPLICE) {
    return tail === NIL ? item : form`(append ${item} ${rest})`;
  }
  return tail === NIL ? form`(list ${item})` : form`(cons ${item} ${rest})`;
}

export const backquote = ["`", "backquote"].map((name) =>
  defmacro(name, [anything], (template) => builder(template, 0) ?? quote(template)),
);

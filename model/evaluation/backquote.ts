/** (elisp) Backquote */
import { defmacro } from "../lisp/define";
import { anything } from "../lisp/parameters";
import { session } from "../lisp/session";
import { error } from "../lisp/signals";
import { form } from "../lisp/template";
import { Cons, LispVector, listFrom, NIL, quote, sym, type Value } from "../lisp/values";

const BACKQUOTE = sym("`");
const COMMA = sym(",");
const SPLICE = sym(",@");

const isMarked = (value: Value): value is Cons & { cdr: Cons } =>
  value instanceof Cons &&
  (value.car === BACKQUOTE || value.car === COMMA || value.car === SPLICE) &&
  value.cdr instanceof Cons &&
  value.cdr.cdr === NIL;

/** A form that builds the template, or `undefined` when it is constant and can be shared. */
function builder(template: Value, depth: number): Value | undefined {
  if (template instanceof LispVector) {
    const items = builder(listFrom(template.items), depth);
    return items === undefined ? undefined : form`(vconcat ${items})`;
  }
  if (!isMarked(template)) return listBuilder(template, depth);
  if (depth === 0 && template.car !== BACKQUOTE) return template.cdr.car;
  const operand = listBuilder(template.cdr, depth + (template.car === BACKQUOTE ? 1 : -1));
  return operand === undefined ? undefined : form`(cons ${quote(template.car)} ${operand})`;
}

function listBuilder(template: Value, depth: number): Value | undefined {
  if (!(template instanceof Cons)) return undefined;
  session().tick();
  const { car: head, cdr: tail } = template;
  const splicesTail = depth === 0 && isMarked(tail) && tail.car === SPLICE;
  if (splicesTail) error(",@ after `");
  const [first, others] = [builder(head, depth), builder(tail, depth)];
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

/** (elisp) Advising Named Functions */
import { asClosure } from "../lisp/lambda";
import { withPlace } from "../variables/places";
import { form } from "../lisp/template";
import { Primitive } from "../lisp/callables";
import { car, cdr, toArray } from "../lisp/conses";
import { defmacro, defun, primitive, unmodelledArgument } from "../lisp/define";
import { equal } from "../lisp/equality";
import { apply, indirectFunction } from "../lisp/evaluator";
import { isFunction, setFunction } from "../lisp/functions";
import { anything, anythingOrNil, symbol, type Check } from "../lisp/parameters";
import { session, sessionState } from "../lisp/session";
import { unsupported } from "../lisp/signals";
import { Cons, listFrom, NIL, quote, sym, type LispSymbol, type Value } from "../lisp/values";

type Combinator = (advice: Value, original: Value, args: Value[]) => Value;

const either = (first: Value, second: Value, args: Value[]): Value => {
  const result = apply(first, args);
  return result === NIL ? apply(second, args) : result;
};
const both = (first: Value, second: Value, args: Value[]): Value =>
  apply(first, args) === NIL ? NIL : apply(second, args);

const COMBINATORS: Record<string, Combinator | undefined> = {
  ":before": (advice, original, args) => [apply(advice, args), apply(original, args)][1],
  ":after": (advice, original, args) => [apply(original, args), apply(advice, args)][0],
  ":around": (advice, original, args) => apply(advice, [original, ...args]),
  ":override": (advice, _original, args) => apply(advice, args),
  ":before-while": both,
  ":before-until": either,
  ":after-while": (advice, original, args) => both(original, advice, args),
  ":after-until": (advice, original, args) => either(original, advice, args),
  ":filter-args": (advice, original, args) =>
    apply(original, toArray(apply(advice, [listFrom(args)]))),
  ":filter-return": (advice, original, args) => apply(advice, [apply(original, args)]),
};

interface Layer {
  advice: Value;
  combine: Combinator;
  original: Value;
}

/** The layer that each advised definition stands for. */
const layers = sessionState(() => new Map<Value, Layer>());

function wrap(name: LispSymbol, layer: Layer): Value {
  const { advice, combine, original } = layer;
  const inner = indirectFunction(original);
  const form = asClosure(inner)?.interactiveForm;
  const options =
    inner instanceof Primitive
      ? inner.options
      : { interactive: form === undefined ? undefined : () => car(cdr(form)) };
  const advised = new Primitive(name, 0, Infinity, (args) => combine(advice, original, args), {
    ...options,
    derived: true,
  });
  layers().set(advised, layer);
  return advised;
}

function without(
  name: LispSymbol,
  advice: Value,
  definition = session().cell(name).definition,
): Value {
  const layer = layers().get(definition);
  if (!layer) return definition;
  if (equal(layer.advice, advice)) return layer.original;
  const original = without(name, advice, layer.original);
  return original === layer.original ? definition : wrap(name, { ...layer, original });
}

/** (elisp) Core Advising Primitives: a bare symbol stands for its default value. */
function advisedPlace(target: Value): Value {
  if (!(target instanceof Cons)) return form`(default-value ${quote(target)})`;
  if (target.car === sym("local")) unsupported("advice that is local to a buffer");
  return target.car === sym("var") ? car(target.cdr) : target;
}

const combinator: Check<Combinator> = (how) =>
  COMBINATORS[symbol(how).name] ?? unsupported(`the advice combinator ${symbol(how).name}`);

const NAMELESS = sym("advice");

const addLayer = primitive(
  "add-function",
  [combinator, anything, anything],
  (combine, piece, old) =>
    wrap(NAMELESS, { advice: piece, combine, original: without(NAMELESS, piece, old) }),
);

const removeLayer = primitive("remove-function", [anything, anything], (piece, old) =>
  without(NAMELESS, piece, old),
);

export const advice = [
  defun(
    "advice-add",
    [symbol, combinator, anything, anythingOrNil],
    (name, combine, piece, properties) => {
      if (properties !== NIL) unsupported("advice with a name or a depth");
      if (!isFunction(name)) unsupported("advice for anything but a defined function");
      setFunction(name, wrap(name, { advice: piece, combine, original: without(name, piece) }));
      return NIL;
    },
  ),
  defun("advice-remove", [symbol, anything], (name, piece) => {
    setFunction(name, without(name, piece));
    return NIL;
  }),
  defmacro(
    "add-function",
    [anything, advisedPlace, anything, unmodelledArgument("advice with a name or a depth")],
    (how, target, piece) =>
      withPlace(target, ({ get, set }) => set(form`(funcall ${addLayer} ${how} ${piece} ${get})`)),
  ),
  defmacro("remove-function", [advisedPlace, anything], (target, piece) =>
    withPlace(target, ({ get, set }) => set(form`(funcall ${removeLayer} ${piece} ${get})`)),
  ),
];

/** (elisp) Core Advising Primitives, Advice Combinators */
import {
  above,
  anything,
  anythingOrNil,
  apply,
  assq,
  bool,
  call,
  car,
  cdr,
  Cons,
  defmacro,
  defun,
  equal,
  error,
  evaluate,
  findDefault,
  form,
  getValue,
  isFunction,
  isLocal,
  LispString,
  LispSymbol,
  list,
  listFrom,
  NIL,
  Primitive,
  primitive,
  prin1,
  quote,
  rest,
  sessionState,
  signal,
  sym,
  symbol,
  T,
  toArray,
  unsupported,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { withPlace, type Use } from "../variables/places";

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

export const combinator: Check<Combinator> = (how) =>
  (how instanceof LispSymbol ? COMBINATORS[how.name] : undefined) ??
  error(`Unknown add-function location ‘${prin1(how)}’`);

export interface Piece {
  combine: Combinator;
  advice: Value;
  properties: Value;
}

const DERIVED = { derived: true };

const nameOf = ({ properties }: Piece): Value => assq(sym("name"), properties)?.cdr ?? NIL;

function depthOf({ properties }: Piece): Value {
  const depth = assq(sym("depth"), properties)?.cdr ?? NIL;
  return depth === NIL ? 0 : depth;
}

const isCommand = (callee: Value): boolean => call(above("commandp"), callee, T) !== NIL;
const specOf = (callee: Value): Value => car(cdr(call(above("interactive-form"), callee)));

function combinedSpec(advice: Value, inner: Value): Value {
  if (!isCommand(advice)) return specOf(inner);
  const spec = specOf(advice);
  return isFunction(spec) ? form`(funcall ${quote(spec)} ${quote(specOf(inner))})` : spec;
}

/** A function with one piece of advice around it. */
export class Advised extends Primitive {
  constructor(
    readonly piece: Piece,
    readonly inner: Value,
  ) {
    const { advice, combine } = piece;
    super(sym("advice"), 0, Infinity, (args) => combine(advice, inner, args), {
      derived: true,
      // Either function may be a name whose definition changes later.
      get interactive() {
        return isCommand(advice) || isCommand(inner)
          ? () => combinedSpec(advice, inner)
          : undefined;
      },
    });
  }

  override print(): never {
    return unsupported("the byte code of an advised function");
  }
}

/** The outermost first. */
export const layersOf = (callee: Value): Advised[] =>
  callee instanceof Advised ? [callee, ...layersOf(callee.inner)] : [];

const isKnownAs = (key: Value) => (piece: Piece) =>
  equal(piece.advice, key) || (key !== NIL && equal(nameOf(piece), key));

function without(callee: Value, matches: (piece: Piece) => boolean): Value {
  if (!(callee instanceof Advised)) return callee;
  const inner = without(callee.inner, matches);
  if (matches(callee.piece)) return inner;
  return inner === callee.inner ? callee : new Advised(callee.piece, inner);
}

function atItsDepth(piece: Piece, callee: Value): Value {
  return callee instanceof Advised && call(">", depthOf(piece), depthOf(callee.piece)) !== NIL
    ? new Advised(callee.piece, atItsDepth(piece, callee.inner))
    : new Advised(piece, callee);
}

/** A piece takes the place of one with its name or, when it has none, with its function. */
export function withAdvice(callee: Value, piece: Piece): Value {
  const name = nameOf(piece);
  return atItsDepth(piece, without(callee, isKnownAs(name === NIL ? piece.advice : name)));
}

export const withoutAdvice = (callee: Value, key: Value): Value => without(callee, isKnownAs(key));

export const findAdvice = (key: Value, callee: Value): Value =>
  layersOf(callee).find(({ piece }) => isKnownAs(key)(piece)) ?? NIL;

export function visitAdvice(visit: Value, callee: Value): Value {
  for (const { piece } of layersOf(callee)) apply(visit, [piece.advice, piece.properties]);
  return NIL;
}

/** The functions that stand, inside local advice, for whatever the default value is then. */
const defaultCallers = sessionState(() => new WeakSet<object>());

const readLocal = primitive(
  "local",
  [symbol],
  (name) => {
    if (isLocal(name)) return getValue(name);
    const caller = primitive(
      "default",
      [rest(anything)],
      (args) => apply(findDefault(name) ?? signal("void-variable", name), args),
      DERIVED,
    );
    defaultCallers().add(caller);
    return caller;
  },
  DERIVED,
);

const storeLocal = primitive(
  "local",
  [symbol, anything],
  (name, callee) =>
    callee instanceof Primitive && defaultCallers().has(callee)
      ? call("kill-local-variable", name)
      : call("set", call("make-local-variable", name), callee),
  DERIVED,
);

/** A local place with no advice left is given up, even if it had none before. */
const isSettled = primitive(
  "remove-function",
  [anything, anything],
  (before, after) =>
    bool(before === after && !(after instanceof Primitive && defaultCallers().has(after))),
  DERIVED,
);

/** A bare symbol stands for its default value. */
function withAdvisedPlace(target: Value, use: Use): Value {
  if (!(target instanceof Cons)) return withPlace(form`(default-value ${quote(target)})`, use);
  if (target.car !== sym("local"))
    return withPlace(target.car === sym("var") ? car(target.cdr) : target, use);
  const name = new LispSymbol("name");
  const used = use({
    get: form`(funcall ${readLocal} ${name})`,
    set: (value) => form`(funcall ${storeLocal} ${name} ${value})`,
  });
  return form`(let ((${name} ${car(target.cdr)})) ${used})`;
}

const add = primitive(
  "add-function",
  [combinator, anything, anything, anything],
  (combine, advice, properties, callee) => withAdvice(callee, { combine, advice, properties }),
  DERIVED,
);

const remove = primitive("remove-function", [anything, anything], withoutAdvice, DERIVED);

function argumentsFor(spec: Value): Value {
  if (!(spec instanceof LispString)) return evaluate(spec, { variables: list(T) });
  return call(above("call-interactively"), form`(lambda (&rest args) (interactive ${spec}) args)`);
}

export const advice: Definition[] = [
  defmacro(
    "add-function",
    [anything, anything, anything, anythingOrNil],
    (how, target, piece, properties) =>
      withAdvisedPlace(target, ({ get, set }) =>
        set(form`(funcall ${add} ${how} ${piece} ${properties} ${get})`),
      ),
  ),
  defmacro("remove-function", [anything, anything], (target, key) =>
    withAdvisedPlace(target, ({ get, set }) => {
      const [before, after] = [new LispSymbol("before"), new LispSymbol("after")];
      return form`(let* ((${before} ${get}) (${after} (funcall ${remove} ${before} ${key})))
        (if (funcall ${isSettled} ${before} ${after}) nil ${set(after)}))`;
    }),
  ),
  defun("advice-function-member-p", [anything, anything], findAdvice),
  defun("advice-function-mapc", [anything, anything], visitAdvice),
  defun("advice-eval-interactive-spec", [anything], argumentsFor),
];

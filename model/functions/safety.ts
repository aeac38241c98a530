/** (elisp) Function Safety */
import {
  anything,
  anythingOrNil,
  call,
  car,
  cdr,
  Cons,
  defun,
  emacsFacts,
  findProperty,
  isLambdaForm,
  isLocal,
  library,
  LispSymbol,
  list,
  NIL,
  orRefused,
  sym,
  symbol,
  toArray,
  unsupported,
  type Value,
} from "../lisp/kernel";

/** Why a form may be unsafe; `undefined` when it is safe. */
type Reason = Value | undefined;

const because = (kind: string, culprit: Value): Value => list(sym(kind), culprit);

function firstReason(items: Value[], check: (item: Value) => Reason): Reason {
  for (const item of items) {
    const reason = check(item);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

const checkForms = (forms: Value[], bound: Value[]): Reason =>
  firstReason(forms, (item) => checkForm(item, bound));

const isMarked = (name: LispSymbol, property: string): boolean =>
  (findProperty(name, property) ?? NIL) !== NIL ||
  !!emacsFacts(name)?.properties.includes(property);

function checkFunction(callee: Value, bound: Value[]): Reason {
  if (isLambdaForm(callee)) return checkForm(callee, bound);
  const isSafe =
    callee instanceof LispSymbol &&
    (isMarked(callee, "side-effect-free") || isMarked(callee, "safe-function"));
  return isSafe ? undefined : because("function", callee);
}

function checkBindable(name: Value): Reason {
  if (!(name instanceof LispSymbol)) return because("variable", name);
  return call("risky-local-variable-p", name) === NIL
    ? undefined
    : because("risky-local-variable", name);
}

const checkSettable = (name: Value, bound: Value[]): Reason =>
  checkBindable(name) ??
  (bound.includes(name) || isLocal(symbol(name)) ? undefined : because("global-variable", name));

type Checker = (operands: Value[], bound: Value[]) => Reason;

const checkLet =
  (isSequential: boolean): Checker =>
  ([bindings = NIL, ...forms], outer) => {
    const inner = [...outer];
    const checkBinding = (binding: Value): Reason => {
      const [name, ...value] = binding instanceof Cons ? toArray(binding) : [binding];
      const reason = checkForms(value, isSequential ? inner : outer) ?? checkBindable(name);
      inner.push(name);
      return reason;
    };
    return firstReason(toArray(bindings), checkBinding) ?? checkForms(forms, inner);
  };

const checkMapping: Checker = ([callee = NIL, ...others], bound) => {
  const isQuoted =
    callee instanceof Cons && (callee.car === sym("quote") || callee.car === sym("function"));
  if (!isQuoted && !isLambdaForm(callee)) return because("unquoted", callee);
  return checkFunction(isQuoted ? car(cdr(callee)) : callee, bound) ?? checkForms(others, bound);
};

const checkLoop: Checker = ([specification = NIL, ...forms], bound) =>
  checkForms(toArray(cdr(specification)), bound) ??
  checkForms(forms, [...bound, car(specification)]);

const CHECKERS = new Map<string, Checker>(
  Object.entries({
    quote: () => undefined,
    lambda: ([parameters = NIL, ...forms], bound) =>
      firstReason(toArray(parameters), checkBindable) ??
      checkForms(forms, [...bound, ...toArray(parameters)]),
    let: checkLet(false),
    "let*": checkLet(true),
    setq: (pairs, bound) =>
      pairs
        .map((item, index) =>
          index % 2 === 0 ? checkSettable(item, bound) : checkForm(item, bound),
        )
        .find((reason) => reason !== undefined),
    push: ([item = NIL, name = NIL], bound) => checkForm(item, bound) ?? checkSettable(name, bound),
    pop: ([name = NIL], bound) => checkSettable(name, bound),
    cond: (clauses, bound) => checkForms(clauses.flatMap(toArray), bound),
    "condition-case": ([, guarded = NIL, ...handlers], bound) =>
      checkForms([guarded, ...handlers.flatMap((handler) => toArray(cdr(handler)))], bound),
    dolist: checkLoop,
    dotimes: checkLoop,
    apply: checkMapping,
    mapc: checkMapping,
    mapcar: checkMapping,
    mapconcat: checkMapping,
    "`": () => unsupported("the safety of a backquote"),
  } satisfies Record<string, Checker>),
);

function checkForm(expression: Value, bound: Value[]): Reason {
  if (!(expression instanceof Cons)) return undefined;
  const [head, ...operands] = orRefused(toArray)(expression);
  const checker = head instanceof LispSymbol ? CHECKERS.get(head.name) : undefined;
  return checker
    ? checker(operands, bound)
    : (checkFunction(head, bound) ?? checkForms(operands, bound));
}

export const functionSafety = library(
  "unsafep",
  [
    defun(
      "unsafep",
      [anything, anythingOrNil],
      (expression, bound) => checkForm(expression, orRefused(toArray)(bound)) ?? NIL,
    ),
  ],
  { autoloads: ["unsafep"] },
);

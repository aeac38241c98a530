/** (elisp) Command History */
import {
  above,
  call,
  car,
  cdr,
  cons,
  Cons,
  defun,
  defvar,
  error,
  evaluate,
  fixnum,
  getValue,
  isInteger,
  LispSymbol,
  list,
  listFrom,
  NIL,
  policy,
  prin1,
  quote,
  str,
  sym,
  T,
  toArray,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";

/** A form that evaluates to the value. */
export const quoteIfNeeded = (value: Value): Value =>
  value instanceof Cons || (value instanceof LispSymbol && value !== NIL && value !== T)
    ? quote(value)
    : value;

export function recordCommand(command: Value, args: Value[]): void {
  call(above("add-to-history"), sym("command-history"), cons(command, listFrom(args)), NIL, T);
}

/** Nils at the end are left out, provided that two arguments and all required ones remain. */
function withoutFinalNils(command: Value, args: Value[]): Value[] {
  if (!(command instanceof LispSymbol)) return args;
  const arity = call("func-arity", command);
  const given = args.findLastIndex((argument) => argument !== NIL) + 1;
  return given >= Math.max(fixnum(car(arity)), 2) && isInteger(cdr(arity))
    ? args.slice(0, given)
    : args;
}

/** What the history shows for the arguments that a Lisp form in `interactive` computed. */
export const computedArgumentsInHistory = policy(
  (command: Value, args: Value[], _specification: Value): Value[] =>
    withoutFinalNils(command, args),
);

function repeatComplexCommand(age: number): Value {
  const history = getValue("command-history");
  if (history === NIL) error("There are no previous complex commands to repeat");
  const entry = call("nth", age - 1, history);
  if (entry === NIL) error(`Argument ${age} is beyond length of command history`);
  const settings = {
    "history-add-new-input": NIL,
    "minibuffer-history-sexp-flag": fixnum(call(above("minibuffer-depth"))) + 1,
  };
  const keymap = getValue(above("read-expression-map"));
  const start = cons(sym("command-history"), age);
  const edited = withBindings(settings, () =>
    call(above("read-from-minibuffer"), str("Redo: "), str(prin1(entry)), keymap, T, start),
  );
  call(above("add-to-history"), sym("command-history"), edited, NIL, NIL);
  const args = toArray(cdr(edited)).map((operand) => evaluate(operand, { variables: list(T) }));
  return call("funcall-interactively", car(edited), ...args);
}

export const commandHistory: Definition[] = [
  defvar("command-history", NIL),
  defun("repeat-complex-command", [fixnum], repeatComplexCommand, { interactive: "p" }),
];

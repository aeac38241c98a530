/** (elisp) Generators */
import { needLexicalBinding } from "../evaluation/deferred";
import { macroexpandAll } from "../lisp/code-walker";
import {
  anything,
  anythingOrNil,
  apply,
  car,
  cdr,
  cons,
  deferror,
  defmacro,
  defun,
  error,
  form,
  library,
  LispSignal,
  LispSymbol,
  list,
  NIL,
  primitive,
  signal,
  SpecialForm,
  sym,
  unsupported,
  type Value,
} from "../lisp/kernel";
import { body, splitPreamble } from "./control";
import { Closing, PAUSE, sequence, type Coroutine } from "./coroutines";
import { Wrapper } from "./wrappers";

const [NEXT, CLOSE] = [sym(":next"), sym(":close")];

/** An iterator is a function of what to do and of the value to send. */
function iteratorOf(coroutine: Coroutine): Value {
  let state: "new" | "paused" | "running" = "new";
  const resume = ([operation, value]: Value[]): Value => {
    if (state === "running") unsupported("an iterator that drives itself");
    if (operation === CLOSE && state === "new") return coroutine.return(NIL).value;
    state = "running";
    try {
      const step = coroutine.next(operation === CLOSE ? new Closing() : value);
      if (operation === CLOSE) return NIL;
      return step.done
        ? LispSignal.raise(cons(sym("iter-end-of-sequence"), step.value ?? NIL))
        : step.value;
    } catch (exit) {
      if (!(exit instanceof Closing)) throw exit;
      for (const cleanup of exit.cleanups) cleanup();
      return NIL;
    } finally {
      state = "paused";
    }
  };
  return new Wrapper(sym("iter-lambda"), 2, 2, resume, { derived: true });
}

const START = new SpecialForm(sym("iter-lambda"), 0, (forms, environment) =>
  iteratorOf(sequence(forms, environment)),
);
const YIELD_MACRO = primitive("iter-yield", [anything], (value) => list(PAUSE, value));

/** The body of a function that returns an iterator over the forms. */
function generatorBody(forms: Value[]): Value[] {
  needLexicalBinding();
  const [preamble, code] = splitPreamble(forms);
  const overrides = list(cons(sym("iter-yield"), YIELD_MACRO));
  return [...preamble, list(START, macroexpandAll(form`(progn ${code})`, overrides))];
}

/** Runs `round` on each value until the iterator ends, and gives its final value. */
function draining(iterator: Value, variable: Value, sent: Value, round: Value[]): Value {
  const [ended, item] = [new LispSymbol("ended"), new LispSymbol("item")];
  const signalled = new LispSymbol("signalled");
  return form`(let (${ended} ${item})
    (while (condition-case ${signalled} (progn (setq ${item} (iter-next ${iterator} ${sent})) t)
             (iter-end-of-sequence (setq ${ended} ${signalled}) nil))
      (let ((${variable} ${item})) ${round}))
    (cdr ${ended}))`;
}

export const generators = library("generator", [
  deferror("iter-end-of-sequence", "Iteration terminated", null),
  defmacro(
    "iter-defun",
    [anything, anything, body],
    (name, parameters, forms) => form`(defun ${name} ${parameters} ${generatorBody(forms)})`,
  ),
  defmacro(
    "iter-lambda",
    [anything, body],
    (parameters, forms) => form`#'(lambda ${parameters} ${generatorBody(forms)})`,
  ),
  defun("iter-yield", [anything], () => error("‘iter-yield’ used outside a generator")),
  defmacro("iter-yield-from", [anything], (source) => {
    const [iterator, item, sent] = ["iterator", "item", "sent"].map((name) => new LispSymbol(name));
    const relay = draining(iterator, item, sent, [form`(setq ${sent} (iter-yield ${item}))`]);
    return form`(let ((${iterator} ${source}) ${sent}) (unwind-protect ${relay} (iter-close ${iterator})))`;
  }),
  defmacro("iter-do", [body], ([specification, ...forms]) => {
    if (specification === undefined) signal("wrong-number-of-arguments", sym("iter-do"), 0);
    const iterator = new LispSymbol("iterator");
    return form`(let ((${iterator} ${car(cdr(specification))})) ${draining(iterator, car(specification), NIL, forms)})`;
  }),
  defun("iter-next", [anything, anythingOrNil], (iterator, value) =>
    apply(iterator, [NEXT, value]),
  ),
  defun("iter-close", [anything], (iterator) => apply(iterator, [CLOSE, NIL])),
]);

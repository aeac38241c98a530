/** (elisp) Expansion: expanding every macro in a form. */
import { Closure } from "./callables";
import { car, cdr, cellsOf, toArray } from "./conses";
import { applyCompilerMacro, macroexpand } from "./functions";
import { isLambdaForm } from "./lambda";
import { princ } from "./printer";
import { Cons, cons, LispSymbol, list, listFrom, NIL, sym, T, type Value } from "./values";

const variableOf = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);

class Expander {
  /** The variables that the code uses and does not bind. */
  readonly free = new Set<Value>();

  constructor(
    private readonly overrides: Value = NIL,
    /** The variable that holds each local function. */
    private readonly localFunctions: ReadonlyMap<Value, Value> = new Map(),
    /** The form that stands for each of these variables, where the code does not bind it. */
    private readonly replacements: ReadonlyMap<Value, Value> = new Map(),
  ) {}

  form(original: Value, bound: Value[]): Value {
    const form = macroexpand(original, this.overrides);
    if (form instanceof LispSymbol && !bound.includes(form)) {
      this.free.add(form);
      return this.replacements.get(form) ?? form;
    }
    if (!(form instanceof Cons) || form.car === sym("quote")) return form;
    if (cellsOf(form).at(-1)?.cdr !== NIL) return form;
    const [head, ...operands] = toArray(form);
    const target =
      head === sym("setq") &&
      operands.find((o, i) => i % 2 === 0 && this.replacements.has(o) && !bound.includes(o));
    if (target) return list(sym(`(setf ${princ(car(this.form(target, bound)))})`));
    const holder = this.localFunctions.get(head === sym("function") ? operands[0] : head);
    if (holder && head === sym("function")) return holder;
    if (holder) return listFrom([sym("funcall"), holder], this.forms(form.cdr, 0, bound));
    if (head === sym("function")) return list(head, ...operands.map((f) => this.callee(f, bound)));
    if (head === sym("cond")) return list(head, ...operands.map((c) => this.forms(c, 0, bound)));
    if (head === sym("let") || head === sym("let*")) return this.let(head, form.cdr, bound);
    if (head !== sym("condition-case")) {
      const rewritten = applyCompilerMacro(form);
      if (rewritten !== form) return this.form(rewritten, bound);
      return cons(this.callee(head, bound), this.forms(form.cdr, 0, bound));
    }
    const [variable = NIL, body = NIL, ...handlers] = operands;
    const expanded = handlers.map((handler) => this.forms(handler, 1, [...bound, variable]));
    return list(head, variable, this.form(body, bound), ...expanded);
  }

  private forms(forms: Value, from: number, bound: Value[]): Value {
    return listFrom(toArray(forms).map((form, i) => (i < from ? form : this.form(form, bound))));
  }

  private callee(callee: Value, bound: Value[]): Value {
    if (!isLambdaForm(callee)) return callee;
    return this.forms(callee, 2, [...bound, ...toArray(car(cdr(callee)))]);
  }

  private let(head: Value, operands: Value, outer: Value[]): Value {
    const inner = [...outer];
    const bindings = toArray(car(operands)).map((binding) => {
      const visible = head === sym("let") ? outer : [...inner];
      inner.push(variableOf(binding));
      return binding instanceof Cons ? this.forms(binding, 1, visible) : binding;
    });
    return cons(head, cons(listFrom(bindings), this.forms(cdr(operands), 0, inner)));
  }
}

/** The rebuilt form, made of the original's own conses wherever nothing has changed. */
function sharing(original: Value, rebuilt: Value): Value {
  if (original === rebuilt || !(original instanceof Cons && rebuilt instanceof Cons))
    return rebuilt;
  const [head, tail] = [sharing(original.car, rebuilt.car), sharing(original.cdr, rebuilt.cdr)];
  return head === original.car && tail === original.cdr ? original : cons(head, tail);
}

export const macroexpandAll = (form: Value, overrides: Value): Value =>
  sharing(form, new Expander(overrides).form(form, []));

/** Puts a call in the place of each free use of these variables. Setting one calls a void setter. */
export const replaceVariables = (form: Value, calls: ReadonlyMap<Value, Value>): Value =>
  new Expander(NIL, undefined, calls).form(form, []);

/** Makes calls of these names, and references to them, go through the variables. */
export function redirectCalls(form: Value, variables: ReadonlyMap<Value, Value>): Value {
  const notMacros = listFrom([...variables.keys()].map((name) => list(name)));
  return new Expander(notMacros, variables).form(form, []);
}

/**
 * A closure as Emacs 30 keeps it when variables were in reach: macros expanded, and only the
 * variables it uses. The model works this out when asked, because only printing can tell.
 */
export function trimClosure(closure: Closure): Closure {
  const { parameters, documentation, interactiveForm } = closure;
  const environment = toArray(closure.variables);
  if (!environment.some((entry) => entry instanceof Cons)) return closure;
  const expander = new Expander();
  const body = closure.body.map((form) => expander.form(form, toArray(parameters)));
  const used = environment.filter(
    (entry) => entry instanceof Cons && expander.free.delete(entry.car),
  );
  const variables = used.length > 0 ? listFrom(used) : list(T);
  return new Closure(parameters, body, variables, documentation, interactiveForm);
}

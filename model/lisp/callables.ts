/** (elisp) What Is a Function */
import { toArray } from "./conses";
import { policy } from "./session";
import {
  cons,
  LispObject,
  listFrom,
  NIL,
  sym,
  vec,
  type Cons,
  type LispSymbol,
  type Value,
} from "./values";

/** The lexical variables in reach. `undefined` stands for dynamic binding. */
export type Environment = { variables: Value } | undefined;

export interface FunctionOptions {
  /** Makes the function a command: a code string, or a function that makes the argument form. */
  interactive?: string | (() => Value);
  /** What a `wrong-number-of-arguments` error names in place of the function. */
  arityCulprit?: () => Value;
  /** Made by Lisp at run time, so it is not what Emacs has under its name. */
  derived?: boolean;
}

export class Primitive extends LispObject {
  readonly typeName = "subr";

  constructor(
    readonly name: LispSymbol,
    readonly minArgs: number,
    readonly maxArgs: number,
    readonly invoke: (args: Value[]) => Value,
    readonly options: FunctionOptions = {},
  ) {
    super();
  }

  print(): string {
    return `#<subr ${this.name.name}>`;
  }
}

export class SpecialForm extends LispObject {
  readonly typeName = "subr";

  constructor(
    readonly name: LispSymbol,
    readonly minArgs: number,
    readonly invoke: (forms: Value[], environment: Environment) => Value,
  ) {
    super();
  }

  print(): string {
    return `#<subr ${this.name.name}>`;
  }
}

export const closuresPrintAsLists = policy(false);

/** The closure with only what the edition would have kept in it. */
export const closureAsKept = policy((closure: Closure) => closure);

export class Closure extends LispObject {
  readonly typeName = "interpreted-function";

  constructor(
    readonly parameters: Value,
    readonly body: Value[],
    /** An alist of the captured variables, or nil under dynamic binding. */
    readonly variables: Value,
    readonly documentation?: Value,
    /** The whole `(interactive …)` form. */
    readonly interactiveForm?: Value,
  ) {
    super();
  }

  /** The list that was the closure before Emacs 30. */
  toList(): Cons {
    const { parameters, variables, documentation, interactiveForm, body } = this;
    const forms = [documentation, interactiveForm, ...body].filter((form) => form !== undefined);
    const tail = cons(parameters, listFrom(forms));
    return variables === NIL
      ? cons(sym("lambda"), tail)
      : cons(sym("closure"), cons(variables, tail));
  }

  override children(): Value[] {
    const { parameters, variables, documentation, interactiveForm, body } = closureAsKept()(this);
    const slots = [parameters, listFrom(body.length > 0 ? body : [NIL]), variables];
    if (documentation !== undefined || interactiveForm) slots.push(NIL, documentation ?? NIL);
    if (interactiveForm) {
      const [, code = NIL, ...modes] = toArray(interactiveForm);
      slots.push(modes.length > 0 ? vec([code, listFrom(modes)]) : code);
    }
    return slots;
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    return other instanceof Closure && equal(vec(this.children()), vec(other.children()));
  }

  print(printValue: (value: Value) => string): string {
    if (closuresPrintAsLists()) return printValue(this.toList());
    return `#[${this.children().map(printValue).join(" ")}]`;
  }
}

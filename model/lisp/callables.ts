/** (elisp) What Is a Function */
import { toArray } from "./conses";
import { policy } from "./session";
import {
  LispObject,
  LispVector,
  listFrom,
  NIL,
  sym,
  vec,
  type LispSymbol,
  type PrintContext,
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
  /** A shortcut to the same answer, for a call with two small integers. */
  onSmallIntegers?: (a: number, b: number) => Value;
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

/** Before Emacs 30, `function` makes a list, and a `Closure` is only a view of one. */
export const closuresAreLists = policy(false);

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
    /** For a view of a list: what an error in a call names. */
    readonly source?: Value,
  ) {
    super();
  }

  /** The reverse of `children`. */
  static ofSlots([parameters, body, variables, , documentation, command]: Value[]): Closure {
    const [code, modes] = command instanceof LispVector ? command.items : [command, NIL];
    const interactiveForm =
      command === undefined ? undefined : listFrom([sym("interactive"), code], modes);
    return new Closure(parameters, toArray(body), variables, documentation, interactiveForm);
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

  print(_printValue: unknown, _readably: boolean, context: PrintContext): string {
    return `#[${context.elements(this.children())}]`;
  }
}

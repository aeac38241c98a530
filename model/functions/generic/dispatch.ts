/** (elisp) Generic Functions: choosing and combining methods. */
import {
  anything,
  apply,
  bool,
  cons,
  equal,
  error,
  evaluate,
  LispObject,
  list,
  listFrom,
  NIL,
  Primitive,
  primitive,
  prin1,
  rest,
  signal,
  sym,
  T,
  unsupported,
  type LispSymbol,
  type Value,
} from "../../lisp/kernel";
import { distance } from "./specializers";

const DERIVED = { derived: true };

/** What a method tests: the argument at an index, or the value of a form. */
export type Test = [subject: Value, specializer: Value];

export class Method extends LispObject {
  readonly typeName = "cl--generic-method";

  constructor(
    readonly qualifiers: Value[],
    readonly tests: Test[],
    /** Takes the functions for `cl-call-next-method` and `cl-next-method-p`, then the arguments. */
    readonly code: Value,
  ) {
    super();
  }

  /** The qualifiers without the `:extra` label. */
  get role(): Value[] {
    return this.qualifiers[0] === sym(":extra") ? this.qualifiers.slice(2) : this.qualifiers;
  }

  get identity(): Value {
    return cons(listFrom(this.qualifiers), listFrom(this.tests.map((test) => list(...test))));
  }

  print(): never {
    return unsupported("the parts of a method");
  }
}

type Continuation = (args: Value[]) => Value;

export class Generic {
  /** The newest first, which decides between equally specific ones. */
  private methods: Method[] = [];
  /** What is tested, the weightiest first. */
  private subjects: Value[] = [];
  readonly callee: Primitive;

  constructor(readonly name: LispSymbol) {
    this.callee = new Dispatcher(this);
  }

  /** The arguments that a call must have for the methods to be chosen. */
  get leastArguments(): number {
    return Math.max(
      0,
      ...this.subjects.map((subject) => (typeof subject === "number" ? subject + 1 : 0)),
    );
  }

  setPrecedence(subjects: Value[]): void {
    this.subjects = [
      ...subjects,
      ...this.subjects.filter((subject) => !subjects.includes(subject)),
    ];
  }

  add(method: Method): void {
    const index = this.methods.findIndex(({ identity }) => equal(identity, method.identity));
    this.methods = index < 0 ? [method, ...this.methods] : this.methods.with(index, method);
    for (const [subject] of method.tests) {
      if (!this.subjects.some((known) => equal(known, subject))) this.subjects.push(subject);
    }
  }

  call(args: Value[]): Value {
    const methods = this.applicable(args);
    if (methods.length === 0) signal("cl-no-applicable-method", this.name, ...args);
    const strange = methods.find(({ role }) => role.length > 1 || !ROLES.includes(role[0] ?? NIL));
    if (strange)
      error(
        `Unsupported qualifiers in function ${prin1(this.name)}: ${prin1(listFrom(strange.role))}`,
      );
    const [primary, before, after, around] = ROLES.map((wanted) =>
      methods.filter(({ role }) => (role[0] ?? NIL) === wanted),
    );
    if (primary.length === 0) signal("cl-no-primary-method", this.name, ...args);
    return this.run(around, args, (given) => {
      for (const method of before) this.run([method], given);
      const result = this.run(primary, given);
      for (const method of after.toReversed()) this.run([method], given);
      return result;
    });
  }

  private applicable(args: Value[]): Method[] {
    const { subjects } = this;
    const values = subjects.map((subject) =>
      typeof subject === "number"
        ? (args[subject] ?? NIL)
        : evaluate(subject, { variables: list(T) }),
    );
    const ranked = this.methods.flatMap((method) => {
      const distances = subjects.map((subject, index) =>
        distance(method.tests.find(([own]) => equal(own, subject))?.[1] ?? T, values[index]),
      );
      return distances.includes(undefined) ? [] : [{ method, distances: distances as number[] }];
    });
    ranked.sort(
      (a, b) =>
        a.distances.map((own, index) => own - b.distances[index]).find((gap) => gap !== 0) ?? 0,
    );
    return ranked.map(({ method }) => method);
  }

  private run(methods: Method[], args: Value[], last?: Continuation): Value {
    if (methods.length === 0) return (last as Continuation)(args);
    const [method, ...others] = methods;
    const hasNext = others.length > 0 || last !== undefined;
    const next = primitive(
      "cl-call-next-method",
      [rest(anything)],
      (given) => {
        const passed = given.length > 0 ? given : args;
        return hasNext
          ? this.run(others, passed, last)
          : signal("cl-no-next-method", this.name, method, ...passed);
      },
      DERIVED,
    );
    return apply(method.code, [
      next,
      primitive("cl-next-method-p", [], () => bool(hasNext), DERIVED),
      ...args,
    ]);
  }
}

const ROLES: Value[] = [NIL, sym(":before"), sym(":after"), sym(":around")];

class Dispatcher extends Primitive {
  constructor(generic: Generic) {
    super(
      generic.name,
      0,
      Infinity,
      (args) => {
        const least = generic.leastArguments;
        if (args.length < least)
          signal("wrong-number-of-arguments", cons(least, least), args.length);
        return generic.call(args);
      },
      DERIVED,
    );
  }

  override print(): never {
    return unsupported("the byte code of a generic function");
  }
}

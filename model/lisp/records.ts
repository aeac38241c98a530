/** (elisp) Records */
import { allEqual, LispObject, type PrintContext, type Value } from "./values";

export class LispRecord extends LispObject {
  readonly typeName = "record";

  /** The first item is the type. */
  constructor(readonly items: Value[]) {
    super();
  }

  /** What `type-of` answers: a type that is itself a record has its name in slot 1. */
  get type(): Value {
    const [type] = this.items;
    return type instanceof LispRecord ? (type.items[1] ?? type) : type;
  }

  override children(): Value[] {
    return this.items;
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    return other instanceof LispRecord && allEqual(this.items, other.items, equal);
  }

  print(_printValue: unknown, _readably: boolean, context: PrintContext): string {
    return `#s(${context.elements(this.items)})`;
  }
}

/** (elisp) Symbols with Position */
import { LispObject, type Integer, type LispSymbol, type Value } from "./values";

export class PositionedSymbol extends LispObject {
  readonly typeName = "symbol-with-pos";

  constructor(
    readonly bare: LispSymbol,
    readonly position: Integer,
  ) {
    super();
  }

  override equals(other: LispObject): boolean {
    if (!(other instanceof PositionedSymbol)) return false;
    return other.bare === this.bare && other.position === this.position;
  }

  print(printValue: (value: Value) => string): string {
    return `#<symbol ${printValue(this.bare)} at ${this.position}>`;
  }
}

/** (elisp) Bool-Vectors */
import { LispObject, type PrintContext } from "./values";

export class BoolVector extends LispObject {
  readonly typeName = "bool-vector";

  constructor(readonly bits: boolean[]) {
    super();
  }

  /** Eight bits to a byte, the first in its lowest place. */
  static unpack(bytes: readonly number[], length: number): BoolVector {
    return new BoolVector(Array.from({ length }, (_, i) => ((bytes[i >> 3] >> (i & 7)) & 1) === 1));
  }

  pack(): number[] {
    const bytes = new Array<number>(Math.ceil(this.bits.length / 8)).fill(0);
    this.bits.forEach((bit, index) => (bytes[index >> 3] |= Number(bit) << (index & 7)));
    return bytes;
  }

  override equals(other: LispObject): boolean {
    if (!(other instanceof BoolVector) || other.bits.length !== this.bits.length) return false;
    return this.bits.every((bit, index) => bit === other.bits[index]);
  }

  print(_printValue: unknown, _readably: boolean, context: PrintContext): string {
    return `#&${this.bits.length}${context.bytes(this.pack())}`;
  }
}

/** Says why a text is not Lisp data. */
export class ReadError extends Error {}

export function refuse(cause: string): never {
  throw new ReadError(cause);
}

export class Scanner {
  private index = 0;

  constructor(private readonly text: string) {}

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  /** Moves past a match of the sticky pattern, if one starts here. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.index;
    const match = pattern.exec(this.text);
    if (match) this.index = pattern.lastIndex;
    return match ?? undefined;
  }

  skip(literal: string): boolean {
    const found = this.text.startsWith(literal, this.index);
    if (found) this.index += literal.length;
    return found;
  }

  nextChar(): number {
    const char = this.text.codePointAt(this.index) ?? refuse("it ends too soon");
    this.index += char > 0xffff ? 2 : 1;
    return char;
  }
}

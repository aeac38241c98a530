/** (calc) Formulas: the tokens of the normal language. */
import { charsOf } from "../../lisp/kernel";
import { RANGE, respell } from "./spellings";

export type TokenKind =
  "number" | "name" | "string" | "dollar" | "hash" | "space" | "punctuation" | "end";

export interface Token {
  kind: TokenKind;
  text: string;
  start: number;
  end: number;
}

/** What becomes `(error POSITION MESSAGE)`. */
export class SyntaxFault {
  constructor(
    readonly position: number,
    readonly message: string,
  ) {}
}

export function orFault<Result>(read: () => Result): Result | SyntaxFault {
  try {
    return read();
  } catch (fault) {
    if (fault instanceof SyntaxFault) return fault;
    throw fault;
  }
}

const LETTER = "a-zA-Zα-ωΑ-Ω";
const UNSIGNED_NUMBER = [
  String.raw`0*(?:[2-9]|1[0-4])(?:##?|\^\^)[\da-dA-D.]+[eE][-+_]?\d+`,
  String.raw`0*(?:[2-9]|[12]\d|3[0-6])(?:##?|\^\^)[${LETTER}\d.:]+`,
  String.raw`\d+:[\d:]+`,
  String.raw`[\d.]+(?:[eE][-+_]?\d+)?"?`,
].join("|");
/** Before an HMS mark, Emacs takes any character for a decimal point: `1+0@` is one token. */
const WHOLE = String.raw`\d+(?:.0*)?`;
const HMS = `(?:${WHOLE}@ *(?:${WHOLE}' *)?|${WHOLE}' *)(?:${UNSIGNED_NUMBER})?`;
/** An underscore is a minus sign wherever it cannot be a subscript. */
const NUMBER = String.raw`(?:(?<![${LETTER}\d)\]}'"])_)?(?=\.?\d)(?:${HMS}|${UNSIGNED_NUMBER})`;

const patterns: [TokenKind, RegExp][] = [
  ["space", /[ \t\n\r]+/y],
  ["name", new RegExp(String.raw`[${LETTER}][${LETTER}\d'#]*`, "y")],
  ["number", new RegExp(NUMBER, "y")],
  ["string", /"(?:[^"\\]|\\.)*(?:"|$)/y],
  ["dollar", /\$[1-9]\d*|\$+/y],
  ["hash", /#/y],
  ["punctuation", /\\l?dots|\+\/-|!!!?|&&&?|\|\|\|?|[<>=!:/]=|=>|::|\*\*|<[<>]|>>|[^]/uy],
  ["end", /$/y],
];
const COMMENT = /%%.*/y;

export class Scanner {
  readonly text: string;
  token: Token = { kind: "end", text: "", start: 0, end: 0 };
  /** Between square brackets without commas, a space is a token that separates elements. */
  spacesSeparate = false;

  constructor(source: string) {
    this.text = respell(source);
    this.advance();
  }

  /** Moves on, and returns the token that it leaves. */
  advance(): Token {
    const left = this.token;
    this.token = this.tokenAfter(left);
    return left;
  }

  peek(): Token {
    return this.tokenAfter(this.token);
  }

  isAt(...texts: string[]): boolean {
    return texts.includes(this.token.text);
  }

  /** The end of the text closes whatever is open. */
  isAtCloser(...texts: string[]): boolean {
    return this.token.kind === "end" || this.isAt(...texts);
  }

  fail(message: string, index = this.token.start): never {
    throw new SyntaxFault(charsOf(this.text.slice(0, index)).length, message);
  }

  withSpacesSeparating<Result>(separating: boolean, body: () => Result): Result {
    const previous = this.spacesSeparate;
    this.spacesSeparate = separating;
    try {
      return body();
    } finally {
      this.spacesSeparate = previous;
    }
  }

  private tokenAfter({ end }: Token): Token {
    let token = this.tokenAt(end);
    while (token.kind === "space" && !this.spacesSeparate) token = this.tokenAt(token.end);
    return token;
  }

  private tokenAt(index: number): Token {
    const start = index + (this.match(COMMENT, index)?.length ?? 0);
    const [kind, pattern] = patterns.find(([, it]) => this.match(it, start) !== undefined)!;
    const text = this.match(pattern, start)!;
    const end = start + text.length;
    return { kind, text: text === "\\ldots" ? RANGE : text, start, end };
  }

  private match(pattern: RegExp, index: number): string | undefined {
    pattern.lastIndex = index;
    return pattern.exec(this.text)?.[0];
  }
}

/** (calc) Formulas: the tokens of a formula. */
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

/** How a language cuts text into tokens, where that is not the normal way. */
export interface Lexicon {
  /** Whether a name may hold underscores, in place of apostrophes. */
  underscores?: boolean;
  /** The token that starts here, or nothing for the normal one. */
  token?: (scanner: Scanner, start: number) => Token | undefined;
}

export const punctuation = (token: Token, text: string): Token => ({
  ...token,
  kind: "punctuation",
  text,
});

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

export const LETTER = "a-zA-Zα-ωΑ-Ω";
const UNSIGNED_NUMBER = [
  String.raw`0*(?:[2-9]|1[0-4])(?:##?|\^\^)[\da-dA-D.]+[eE][-+_]?\d+`,
  String.raw`0*(?:[2-9]|[12]\d|3[0-6])(?:##?|\^\^)[${LETTER}\d.:]+`,
  String.raw`\d+:[\d:]+`,
  String.raw`[\d.]+(?:[eE][-+_]?\d+)?"?`,
].join("|");
/** Before an HMS mark, Emacs takes any character for a decimal point: `1+0@` is one token. */
const WHOLE = String.raw`\d+(?:.0*)?`;
const HMS = `(?:${WHOLE}@ *(?:${WHOLE}' *)?|${WHOLE}' *)(?:${UNSIGNED_NUMBER})?`;

const patternsFor = (nameMark: string, minus: string): [TokenKind, RegExp][] => [
  ["space", /[ \t\n\r]+/y],
  ["name", new RegExp(String.raw`[${LETTER}][${LETTER}\d#${nameMark}]*`, "y")],
  ["number", new RegExp(String.raw`(?:${minus})?(?=\.?\d)(?:${HMS}|${UNSIGNED_NUMBER})`, "y")],
  ["string", /"(?:[^"\\]|\\.)*(?:"|$)/y],
  ["dollar", /\$[1-9]\d*|\$+/y],
  ["hash", /#/y],
  ["punctuation", /\\l?dots|\+\/-|!!!?|&&&?|\|\|\|?|[<>=!:/~]=|=>|::|\*\*|<[<>]|>>|[^]/uy],
];

/** An underscore is a minus sign wherever it cannot be a subscript or part of a name. */
const PATTERNS = patternsFor("'", String.raw`(?<![${LETTER}\d)\]}'"])_`);
const UNDERSCORE_PATTERNS = patternsFor("_", "^_");
const COMMENT = /%%.*/y;

export class Scanner {
  text: string;
  token: Token = { kind: "end", text: "", start: 0, end: 0 };
  /** Between square brackets without commas, a space is a token that separates elements. */
  spacesSeparate = false;

  constructor(
    source: string,
    private readonly lexicon: Lexicon,
  ) {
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
    const { text } = this;
    const next = this.tokenAfter(this.token);
    this.text = text;
    return next;
  }

  isAt(...texts: string[]): boolean {
    return texts.includes(this.token.text);
  }

  isAtRange(): boolean {
    return this.isAt(RANGE, "\\ldots");
  }

  /** The end of the text closes whatever is open. */
  isAtCloser(...texts: string[]): boolean {
    return this.token.kind === "end" || this.isAt(...texts);
  }

  /** Steps over a sign that has to be here. */
  expect(text: string, shown = text): void {
    if (!this.isAt(text)) this.fail(`Expected \`${shown}'`);
    this.advance();
  }

  fail(message: string, index = this.token.start): never {
    throw new SyntaxFault(charsOf(this.text.padEnd(index).slice(0, index)).length, message);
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

  /** Turns the next such character into another, for an opener that says what will close it. */
  respellNext(char: string, replacement: string, from: number): void {
    this.text = this.text.slice(0, from) + this.text.slice(from).replace(char, replacement);
  }

  tokenAfter({ end }: Token): Token {
    let token = this.tokenAt(end);
    while (token.kind === "space" && !this.spacesSeparate) token = this.tokenAt(token.end);
    return token;
  }

  /** The token that starts here when the language has no say. */
  plainTokenAt(start: number): Token {
    for (const [kind, pattern] of this.lexicon.underscores ? UNDERSCORE_PATTERNS : PATTERNS) {
      const token = this.matched(kind, pattern, start);
      if (token) return token;
    }
    return { kind: "end", text: "", start, end: start };
  }

  /** The token that a sticky pattern finds here. */
  matched(kind: TokenKind, pattern: RegExp, start: number): Token | undefined {
    pattern.lastIndex = start;
    const text = pattern.exec(this.text)?.[0];
    return text === undefined ? undefined : { kind, text, start, end: start + text.length };
  }

  private tokenAt(index: number): Token {
    const start = this.matched("space", COMMENT, index)?.end ?? index;
    return this.lexicon.token?.(this, start) ?? this.plainTokenAt(start);
  }
}

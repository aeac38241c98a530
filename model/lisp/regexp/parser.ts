/** (elisp) Syntax of Regexps */
import { canonicalChar, downcaseChar, upcaseChar } from "../case";
import { signal, unsupported } from "../signals";
import { isWordChar, syntaxClassLookup } from "../syntax-classes";
import { charsOf, FIRST_RAW_BYTE, str, textOf } from "../values";
import { ASSERTIONS, lineEnd, lineStart, type Assertion } from "./assertions";
import { CHAR_CLASSES, type CharTest } from "./char-classes";

export interface Group {
  kind: "group";
  group?: number;
  alternatives: Node[][];
}

export type Node =
  | { kind: "char"; test: CharTest }
  | { kind: "assertion"; holds: Assertion }
  | { kind: "backreference"; group: number }
  | Group
  | { kind: "repeat"; body: Node; min: number; max: number; greedy: boolean };

const MAX_REPEAT = 0xffff;
const MAX_GROUP = 0xffff;

const invalid = (reason: string): never => signal("invalid-regexp", str(reason));

export function literal(expected: number, fold: boolean): Node {
  // A compiled pattern outlives the case table, so it keeps no folded character.
  const test: CharTest = fold
    ? (c) => c === expected || canonicalChar(c) === canonicalChar(expected)
    : (c) => c === expected;
  return { kind: "char", test };
}

const charNode = (test: CharTest, negated: boolean): Node => ({
  kind: "char",
  test: negated ? (char) => !test(char) : test,
});

export class RegexpParser {
  /** The highest group number so far. */
  groups = 0;
  private index = 0;
  private readonly openGroups: number[] = [];

  constructor(
    private readonly chars: readonly number[],
    private readonly fold: boolean,
  ) {}

  parse(): Group {
    const alternatives = this.alternatives();
    if (!this.atEnd) invalid("Unmatched ) or \\)");
    return { kind: "group", group: 0, alternatives };
  }

  private get atEnd(): boolean {
    return this.index >= this.chars.length;
  }

  private sees(text: string): boolean {
    return charsOf(text).every((char, offset) => this.chars[this.index + offset] === char);
  }

  private take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index += text.length;
    return found;
  }

  private next(reasonIfNone: string): number {
    return this.chars[this.index++] ?? invalid(reasonIfNone);
  }

  private number(): number | undefined {
    const start = this.index;
    while (this.chars[this.index] >= 48 && this.chars[this.index] <= 57) this.index++;
    return this.index > start ? Number(textOf(this.chars.slice(start, this.index))) : undefined;
  }

  private atBranchEnd(): boolean {
    return this.atEnd || this.sees("\\|") || this.sees("\\)");
  }

  private alternatives(): Node[][] {
    const branches = [this.branch()];
    while (this.take("\\|")) branches.push(this.branch());
    return branches;
  }

  private branch(): Node[] {
    const nodes: Node[] = this.take("^") ? [{ kind: "assertion", holds: lineStart }] : [];
    while (!this.atBranchEnd()) {
      // With nothing before it to repeat, a postfix operator is an ordinary character.
      if (this.take("\\`")) nodes.push({ kind: "assertion", holds: ASSERTIONS["`"] as Assertion });
      else nodes.push(this.repeated(this.atom()));
    }
    return nodes;
  }

  private repeated(body: Node): Node {
    if (this.take("\\{")) return this.repeated({ kind: "repeat", body, ...this.interval() });
    let [operators, min, max, greedy] = [0, 1, 1, true];
    for (; this.sees("*") || this.sees("+") || this.sees("?"); operators++, this.index++) {
      if (this.sees("?") && operators > 0) greedy = false;
      else [min, max] = [this.sees("+") ? min : 0, this.sees("?") ? max : Infinity];
    }
    return operators > 0 ? this.repeated({ kind: "repeat", body, min, max, greedy }) : body;
  }

  private interval(): { min: number; max: number; greedy: true } {
    const min = this.number() ?? 0;
    const max = this.take(",") ? (this.number() ?? Infinity) : min;
    if (min > MAX_REPEAT || (max > MAX_REPEAT && max < Infinity))
      invalid("Invalid content of \\{\\}");
    if (this.atEnd) invalid("Unmatched \\{");
    if (max >= min && this.take("\\") && this.next("Trailing backslash") === 125) {
      return { min, max, greedy: true };
    }
    return invalid("Invalid content of \\{\\}");
  }

  private atom(): Node {
    if (this.take("\\")) return this.escape();
    if (this.take("[")) return this.alternativeChars();
    if (this.take(".")) return charNode((char) => char === 10, true);
    const char = this.chars[this.index++];
    const isAnchor = char === 36 && this.atBranchEnd();
    return isAnchor ? { kind: "assertion", holds: lineEnd } : literal(char, this.fold);
  }

  private escape(): Node {
    const char = this.next("Trailing backslash");
    const letter = textOf([char]);
    const operand = (): string => textOf([this.next("Premature end of regular expression")]);
    if (letter === "(") return this.group();
    if (/[1-9]/.test(letter)) {
      const group = Number(letter);
      if (group > this.groups || this.openGroups.includes(group)) invalid("Invalid back reference");
      return { kind: "backreference", group };
    }
    if (/w/i.test(letter)) return charNode(isWordChar, letter === "W");
    if (/s/i.test(letter)) {
      const wanted = operand().replace("-", " ");
      return charNode((other) => syntaxClassLookup()(other) === wanted, letter === "S");
    }
    if (/c/i.test(letter)) unsupported(`the character category ${operand()}`);
    if (letter === "{") {
      const start = this.index;
      this.interval();
      this.index = start;
    }
    const holds = ASSERTIONS[letter === "_" ? letter + operand() : letter];
    if (holds) return { kind: "assertion", holds };
    return letter === "_" ? invalid("Invalid regular expression") : literal(char, this.fold);
  }

  private groupNumber(): number | undefined {
    if (this.index + 1 >= this.chars.length || !this.take("?")) return ++this.groups;
    const explicit = this.sees("0") ? undefined : this.number();
    if (this.atEnd) invalid("Premature end of regular expression");
    if (!this.take(":") || this.openGroups.includes(explicit ?? -1)) {
      invalid("Invalid regular expression");
    }
    this.groups = Math.max(this.groups, explicit ?? 0);
    return this.groups > MAX_GROUP ? unsupported("a huge group number") : explicit;
  }

  private group(): Node {
    const group = this.groupNumber();
    this.openGroups.push(group ?? 0);
    const alternatives = this.alternatives();
    this.openGroups.pop();
    if (!this.take("\\)")) invalid("Unmatched ( or \\(");
    return { kind: "group", group, alternatives };
  }

  private namedClass(): CharTest | undefined {
    if (!this.sees("[:")) return undefined;
    const start = this.index + 2;
    const end = this.chars.findIndex(
      (c, at) => at >= start && c === 58 && this.chars[at + 1] === 93,
    );
    if (end < 0) return undefined;
    this.index = end + 2;
    const name = textOf(this.chars.slice(start, end));
    const isMember = CHAR_CLASSES.get(name) ?? invalid("Invalid character class name");
    // In a regexp, no class holds a raw byte.
    return (char) => char < FIRST_RAW_BYTE && isMember(char);
  }

  private range(): CharTest {
    const from = this.next("Unmatched [ or [^");
    const to =
      !this.sees("-]") && this.take("-") ? this.next("Premature end of regular expression") : from;
    return (char) => char >= from && char <= to;
  }

  private alternativeChars(): Node {
    const negated = this.take("^");
    const members: CharTest[] = [];
    do members.push(this.namedClass() ?? this.range());
    while (!this.take("]"));
    const has: CharTest = (char) => {
      for (const test of members) if (test(char)) return true;
      return false;
    };
    const hasAnyCase: CharTest = (c) => has(c) || has(downcaseChar(c)) || has(upcaseChar(c));
    return charNode(this.fold ? hasAnyCase : has, negated);
  }
}

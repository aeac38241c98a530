/** (calc) Language Modes: the operators and names of a language. */

/** (calc) Composition Basics: `left` and `right` are the precedences asked of the operands. */
export type Operator =
  | { fixity: "infix"; text: string; precedence: number; left: number; right: number }
  | { fixity: "prefix" | "postfix"; text: string; precedence: number; operand: number }
  | { fixity: "conditional"; precedence: number }
  | { fixity: "fence"; open: string; close: string };

/** Keyed by function name; the arithmetic operators by their own heads, such as "+" and "neg". */
export type Table<Entry> = Readonly<Partial<Record<string, Entry>>>;

/** The part of a language that only `calc-set-language` puts in force. */
export interface Vocabulary {
  /** The value of `calc-language` that selects it. */
  name: string;
  /** The name of another language, while its operators stand in. */
  operatorsFrom?: string;
  operators: Table<Operator>;
  functionNames?: Table<string>;
  variableNames?: Table<string>;
  /** Set where a product cannot be written by juxtaposition. */
  explicitProducts?: boolean;
  /** Set by a nonzero option. It counts in Pascal and FORTRAN, which then read in lower case. */
  ignoresCase?: boolean;
  callBrackets?: readonly [string, string];
  vectorBrackets?: string;
  imaginaryUnit?: string;
  radixMark?: string;
  integerPrefixes?: Readonly<Partial<Record<number, string>>>;
}

export const infix = (text: string, left: number, right = left + 1): Operator => ({
  fixity: "infix",
  text,
  precedence: Math.min(left, right),
  left,
  right,
});

export const infixRight = (text: string, precedence: number): Operator =>
  infix(text, precedence + 1, precedence);

export const prefix = (text: string, precedence: number): Operator => ({
  fixity: "prefix",
  text,
  precedence,
  operand: precedence,
});

export const postfix = (text: string, operand: number, precedence = operand): Operator => ({
  fixity: "postfix",
  text,
  precedence,
  operand,
});

export const fence = (open: string, close: string): Operator => ({ fixity: "fence", open, close });

export const CONDITIONAL: Operator = { fixity: "conditional", precedence: 90 };

export const SUMS = { "+": infix("+", 180), "-": infix("-", 180) };

export const ORDERINGS = {
  lt: infix("<", 160),
  gt: infix(">", 160),
  leq: infix("<=", 160),
  geq: infix(">=", 160),
};

/** (calc) Composing Patterns in Rewrite Rules. Every language has these. */
export const PATTERNS = {
  pnot: prefix("!!!", 85),
  pand: infix("&&&", 80),
  por: infix("|||", 75),
  condition: infix("::", 45),
};

/** A table in which each of these names is spelled by one rule. */
export const spelled = <Entry>(names: string, spell: (name: string) => Entry): Table<Entry> =>
  Object.fromEntries(names.split(" ").map((name) => [name, spell(name)]));

/** A name such as "constructor" must not find what every object inherits. */
export const lookUp = <Entry>(table: Table<Entry> | undefined, name: string): Entry | undefined =>
  table && Object.hasOwn(table, name) ? table[name] : undefined;

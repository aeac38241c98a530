/** (calc) Formulas, Composition Basics: the operators of a language, by how they are spelled. */
import { isSet, type Value } from "../../lisp/kernel";
import { normal } from "../vocabulary/normal";
import type { Table, Vocabulary } from "../vocabulary/vocabulary";
import type { FormulaSource } from "./brackets";

export interface Operator {
  /** The head of the formula that it builds. Without one, it gives its operand. */
  head?: string;
  /** It applies only where nothing tighter than this is being read. */
  precedence: number;
  /** The weakest operator that its right operand may hold unbracketed. */
  operandPrecedence: number;
  /** Takes over once the operator is passed. */
  read?: (source: FormulaSource, left: Value) => Value;
}

export type Fixity = "infix" | "prefix" | "postfix";
export type OperatorTables = Record<Fixity, Table<Operator>>;

export const leftToRight = (head: string | undefined, precedence: number): Operator => ({
  head,
  precedence,
  operandPrecedence: precedence + 1,
});

export const rightToLeft = (head: string | undefined, precedence: number): Operator => ({
  head,
  precedence,
  operandPrecedence: precedence,
});

/** A closing sign, such as the second bar of an absolute value, ends any formula. */
export const CLOSER = leftToRight(undefined, 0);

const QUOTIENT = 190;

const headFor = (key: string): string =>
  /^(\W|neg|mod|sdev)$/.test(key) ? key : `calcFunc-${key}`;

/** What a language writes it also reads. */
function writtenOperators({ operators }: Vocabulary): OperatorTables {
  const tables: Record<Fixity, Record<string, Operator>> = { infix: {}, prefix: {}, postfix: {} };
  for (const [key, written] of Object.entries(operators)) {
    const head = headFor(key);
    if (written?.fixity === "infix") {
      const { text, left, right } = written;
      tables.infix[text] = { head, precedence: left, operandPrecedence: right };
    } else if (written?.fixity === "conditional") {
      tables.infix["?"] = rightToLeft(head, written.precedence);
    } else if (written?.fixity === "fence") {
      tables.prefix[written.open] = rightToLeft(head, 0);
      tables.postfix[written.close] = CLOSER;
    } else if (written) {
      tables[written.fixity][written.text] = rightToLeft(head, written.operand);
    }
  }
  return tables;
}

/** The operators in force, and the one that a missing sign stands for, if any. */
export function operatorsOf(
  vocabulary: Vocabulary,
  readOnly: Partial<OperatorTables> = {},
): OperatorTables & { implicit?: Operator } {
  const { infix, prefix, postfix } = writtenOperators(vocabulary);
  const product =
    vocabulary.operators === normal.operators && !isSet("calc-multiplication-has-precedence")
      ? leftToRight("*", QUOTIENT)
      : Object.values(infix).find((operator) => operator?.head === "*");
  return {
    infix: { ...infix, "*": product, ":=": rightToLeft("calcFunc-assign", 50), ...readOnly.infix },
    prefix: { ...prefix, "+": { ...prefix["-"]!, head: undefined }, ...readOnly.prefix },
    postfix: { ...postfix, ...readOnly.postfix },
    implicit: vocabulary.explicitProducts ? undefined : product,
  };
}

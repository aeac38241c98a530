import type { Expectation } from "../../runner/case";

/** What a Then step claims: about a form, or with no form about the last When. */
export type Claim = Expectation & { form?: string };

/**
 * A sentence and its translation into Lisp. A sentence that ends in a colon takes a doc string or a
 * table, which is its last argument. `arrange` serves Given and When, `check` serves Then.
 */
export interface Step {
  /** With the placeholders of `PLACEHOLDERS`. */
  sentence: string;
  /** What follows the colon. `text` is handed over as a string literal, `table` as a list. */
  block?: "forms" | "datum" | "text" | "table";
  meaning: string;
  /** Steps that make a whole passing scenario. The docs show it, and a test runs it. */
  example: string;
  /** Tags that the example needs. */
  tags?: string;
  arrange?(...args: string[]): string;
  check?(...args: string[]): Claim;
}

export const PLACEHOLDERS: Record<string, { pattern: string; shown: string }> = {
  form: { pattern: "`([^`]+)`", shown: "`FORM`" },
  datum: { pattern: "`([^`]+)`", shown: "`VALUE`" },
  actions: { pattern: "`([^`]+)`", shown: "`ACTION…`" },
  name: { pattern: "`([^`\\s()]+)`", shown: "`NAME`" },
  names: { pattern: "`([^`()]+)`", shown: "`NAME…`" },
  text: { pattern: '("(?:[^"\\\\]|\\\\.)*")', shown: '"TEXT"' },
  keys: { pattern: '("(?:[^"\\\\]|\\\\.)*")', shown: '"KEYS"' },
  int: { pattern: "(-?\\d+)", shown: "N" },
};

export const returns = (form: string | undefined, datum: string): Claim => ({
  kind: "value",
  form,
  datum,
});

export const holds = (form?: string): Claim => ({ kind: "non-nil", form });

export const signals = (form: string | undefined, datum: string): Claim => ({
  kind: "signal",
  form,
  datum,
});

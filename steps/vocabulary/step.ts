import { QUITS, STEP_FAILURE, type Expectation } from "../../runner/case";

/** What a Then step claims: about a form, or with no form about the last When. */
export type Claim = Expectation & { form?: string };

/**
 * A sentence and its translation into Lisp. A sentence that ends in a colon takes a doc string or a
 * table, which is its last argument. `arrange` serves Given and When, `check` serves Then.
 * The name of any variable that the Lisp binds begins with `conformance--`, to hide none of the scenario's.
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
  /** For a step that runs a keyboard macro, the form that gives its events. */
  keys?(...args: string[]): string;
  /** Its keys join those of the step before it. */
  continues?: true;
  /** Its last argument is a form, which may be left open like a value. */
  recordsForm?: true;
  /** The project has defined it in Lisp. Under Then, not to signal is to pass. */
  own?: boolean;
}

/** The arguments of a step make no sense. */
export class StepMistake extends Error {}

/** Between backquotes, or as in Markdown between two of them and a space, so that it can hold one. */
const LISP = "(?:`` |`)((?<=`` )(?:(?! ``)[\\s\\S])+(?= ``)|(?<=`)[^`]+(?=`))(?: ``|`)";

export const PLACEHOLDERS: Record<string, { pattern: string; shown: string }> = {
  form: { pattern: LISP, shown: "`FORM`" },
  datum: { pattern: LISP, shown: "`VALUE`" },
  actions: { pattern: "`([^`]+)`", shown: "`ACTION…`" },
  name: { pattern: "`([^`\\s()]+)`", shown: "`NAME`" },
  names: { pattern: "`([^`()]+)`", shown: "`NAME…`" },
  text: { pattern: '("(?:[^"\\\\]|\\\\.)*")', shown: '"TEXT"' },
  keys: { pattern: '("(?:[^"\\\\]|\\\\.)*")', shown: '"KEYS"' },
  int: { pattern: "(-?\\d+|\\?)", shown: "N" },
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

export const returnsAbout = (form: string | undefined, datum: string): Claim => ({
  kind: "value",
  form,
  datum,
  approximate: true,
});

/** These are no errors, or are what an implementation signals for want of the operation. */
const NOT_THE_ERROR = [...QUITS, "void-function", "void-variable", "model-unsupported"];

export const signalsAnError = (form?: string): Claim => ({
  kind: "error",
  form,
  unless: NOT_THE_ERROR,
});

/** Lisp that fails the scenario for this reason, whatever it expects. */
export const failing = (reason: string): string => `(signal 'error '(${STEP_FAILURE} "${reason}"))`;

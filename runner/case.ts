import type { Capability } from "../targets/target";

/** Expected data is kept as the Lisp text that the scenario gave. */
export type Expectation =
  | { kind: "value"; datum: string; approximate?: true }
  | { kind: "non-nil" }
  /** A symbol names the error; a list is the whole error object. */
  | { kind: "signal"; datum: string }
  /** Any signal but those that `unless` names. */
  | { kind: "error"; unless: string[] };

/** A step that finds that it could not do what it says signals `(error conformance--step "WHY")`. */
export const STEP_FAILURE = "conformance--step";

export const QUITS = ["quit", "minibuffer-quit"];

/** An expected value that `record` is to fill in. */
export const LEFT_OPEN = "?";

/** The same between double quotes. To all but `record` it is the text that it seems to be. */
export const OPEN_TEXT = `"${LEFT_OPEN}"`;

export const isOpen = (expectation: Expectation): boolean =>
  "datum" in expectation && expectation.datum === LEFT_OPEN;

export interface StepOrigin {
  /** The step as written, with its keyword. */
  text: string;
  line: number;
}

export type Check = Expectation & StepOrigin;

/** A form to evaluate. With no checks, it only has to finish without a signal. */
export interface CaseStep extends StepOrigin {
  form: string;
  checks: Check[];
  /** It is a Given, or what we put before one. */
  setup?: true;
  /** It comes last, and runs after a failure too. */
  cleansUp?: true;
  /** What a reproducer has in place of the form. */
  shown?: string;
}

/** A step as its author wrote it, with the cells of its example filled in. */
export interface StepAsWritten extends StepOrigin {
  docString?: string;
  table?: string[][];
}

export interface CaseHeading {
  id: string;
  file: string;
  line: number;
  chapter: string;
  feature: string;
  /** Such as "(elisp) The Mark": the node that its Rule cites, or else its Feature. */
  manual?: string;
  /** The node that its Feature cites, where the Rule cites one of its own. */
  featureManual?: string;
  rule: string;
  name: string;
  description?: string;
  /** The row of Examples, by column. */
  example?: Record<string, string>;
  tags: string[];
}

/** A scenario, or one example of an outline, as Lisp. */
export interface Case extends CaseHeading {
  /** Its file is one of the package's own. */
  bundled?: boolean;
  needs: Capability[];
  steps: CaseStep[];
  written: StepAsWritten[];
}

export const programText = ({ steps }: Case): string => steps.map((step) => step.form).join("\n");

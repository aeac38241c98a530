/** The questions that a table of signatures asks, each with the least Lisp. */
import { claimsWiderArity, type NameFacts } from "../../model/lisp/names/facts";
import type { Part } from "../names/model-has";

export interface Table {
  rule: string;
  title: string;
  part: Part;
  /** The columns after the name's, which is called like the part. */
  columns: string[];
  steps: string[];
  /** The cells of those columns, or nothing when the name does not belong in the table. */
  row: (facts: NameFacts) => string[] | undefined;
}

const where = (condition: unknown, ...cells: string[]): string[] | undefined =>
  condition ? cells : undefined;

const truth = (condition: unknown): string => (condition ? "t" : "nil");

function arityRow(facts: NameFacts): string[] | undefined {
  const { arity, kind } = facts.function ?? {};
  if (!arity || claimsWiderArity(facts)) return undefined;
  const unlimited = kind === "special-form" ? "unevalled" : "many";
  return [`(${arity.min} . ${arity.max === Infinity ? unlimited : arity.max})`];
}

/** Backquotes would end the step's Lisp. */
const lispString = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n").replaceAll("`", "\\140")}"`;

/** A question whose answer may be nil comes after one that a missing name fails. */
export const TABLES: Table[] = [
  {
    rule: "Each function, macro and special form takes a set number of arguments",
    title: "The least and the most arguments",
    part: "function",
    columns: ["arity"],
    steps: ["`(func-arity '<function>)` returns `<arity>`"],
    row: arityRow,
  },
  {
    rule: "A function is a command only where it is meant for the user to call",
    title: "A function, and whether it is a command",
    part: "function",
    columns: ["command"],
    steps: [
      "`(functionp '<function>)` returns `t`",
      "`(commandp '<function>)` returns `<command>`",
    ],
    row: (facts) => where(facts.function?.kind === "function", truth(facts.function?.command)),
  },
  {
    rule: "A command's code string says how it gets its arguments",
    title: "The code string of a command",
    part: "function",
    columns: ["codes"],
    steps: [
      "`(interactive-form '<function>)` returns `(interactive <codes>)`",
      "`(interactive-form 'car)` returns `nil`",
    ],
    row: (facts) => where(facts.function?.spec, lispString(facts.function?.spec ?? "")),
  },
  {
    rule: "A macro is expanded, so it cannot be called as a function",
    title: "A macro",
    part: "function",
    columns: [],
    // Emacs 28 gives another true value for a macro that is still to be autoloaded.
    steps: ["`(macrop '<function>)` returns non-nil", "`(functionp '<function>)` returns `nil`"],
    row: (facts) => where(facts.function?.kind === "macro"),
  },
  {
    rule: "A special form is built into the evaluator",
    title: "A special form",
    part: "function",
    columns: [],
    steps: [
      "`(special-form-p '<function>)` returns `t`",
      "`(functionp '<function>)` returns `nil`",
    ],
    row: (facts) => where(facts.function?.kind === "special-form"),
  },
  {
    rule: "Nearly every standard variable is special, so that let binds it dynamically",
    title: "A variable, and whether it is special",
    part: "variable",
    columns: ["special"],
    steps: [
      "`(boundp '<variable>)` returns `t`",
      "`(special-variable-p '<variable>)` returns `<special>`",
      "`(special-variable-p 'my-plain-name)` returns `nil`",
    ],
    row: ({ variable }) => [truth(variable?.special)],
  },
  {
    rule: "Some variables become local to a buffer when they are set, and the others do not",
    title: "A variable, and whether it is automatically buffer-local",
    part: "variable",
    columns: ["local"],
    steps: [
      "`(boundp '<variable>)` returns `t`",
      "`(local-variable-if-set-p '<variable>)` returns `<local>`",
    ],
    row: ({ variable }) => [truth(variable?.local)],
  },
];

/** The functions of the core language that the model has, and the arguments that each can be given. */
import { definitionsOf, type Chapter } from "../../../model/chapters";
import { Catalog } from "../../../model/lisp/catalog";
import { NAMES_OF_30 } from "../../../model/lisp/names/name-list";
import { BIGNUM, CIRCULAR, ODD, ORDINARY } from "./operands";

const names = (text: string): string[] => text.trim().split(/\s+/);

const CHAPTERS = names(`numbers lists sequences strings records hash-tables symbols data-types
  evaluation control variables functions macros nonascii read-and-print loading markers`) as Chapter[];

const LEFT_OUT = new Set([
  // Their answers belong to one process.
  ...names(`random seq-random-elt sxhash sxhash-eq sxhash-eql sxhash-equal gensym mapatoms
    mapbacktrace backtrace-frames backtrace-frame buffer-local-variables hash-table-size`),
  // They use the standard streams of the process, or look for files.
  ...names(`read read-positioning-symbols external-debugging-output set-binary-mode load load-file
    load-library locate-library require advice-eval-interactive-spec`),
  // What they keep turns up later, when the garbage is collected or in a table that is shared.
  ...names("make-finalizer set-advertised-calling-convention"),
  // Emacs 30.2 crashes when it is given no symbol.
  "get-variable-watchers",
]);

/** They would change the symbols nil, t and list, which the driver needs as they are. */
const CHANGES_ITS_SYMBOL = new Set(
  names(`fset defalias fmakunbound setplist put function-put unintern autoload advice-add provide
    define-error defvaralias make-obsolete make-obsolete-variable make-obsolete-generalized-variable
    define-hash-table-test add-variable-watcher
    make-variable-buffer-local add-to-ordered-list`),
);

/** What Emacs does not come back from, or leaves to the C library. */
const AVOIDED: Record<string, string[]> = {
  "number-sequence": [BIGNUM],
  "assoc-string": [CIRCULAR],
  "handler-bind-1": [CIRCULAR],
  take: [BIGNUM],
  ntake: [BIGNUM],
  log: ["-1"],
};

export interface Callee {
  name: string;
  fewest: number;
  most: number;
  operands: (place: number) => string[];
}

const MOST_OF_A_REST = 3;

function calleeOf(name: string): Callee[] {
  const { kind, code, arity, alias } = NAMES_OF_30.facts(name)?.function ?? {};
  if (kind !== "function" || !arity || alias || LEFT_OUT.has(name)) return [];
  const avoided = (place: number): string[] => [
    // A function that Emacs writes in Lisp walks round a circle for ever.
    ...(code === "c" ? [] : [CIRCULAR]),
    ...(AVOIDED[name] ?? []),
    ...(CHANGES_ITS_SYMBOL.has(name) && place === 0 ? ["nil", "t", "#'list"] : []),
  ];
  const most = arity.max === Infinity ? Math.max(arity.min, MOST_OF_A_REST) : arity.max;
  const operands = (place: number): string[] =>
    [...ODD, ...ORDINARY].filter((operand) => !avoided(place).includes(operand));
  return most > 0 ? [{ name, fewest: arity.min, most, operands }] : [];
}

export const listCallees = (): Callee[] =>
  [...new Catalog(CHAPTERS.flatMap(definitionsOf)).functions.keys()].flatMap(({ name }) =>
    calleeOf(name),
  );

/** From one failure to its cause. docs/reports.md says how a cause is chosen. */
import { atomsOf, readTree, textOf, type Tree } from "../manual/lisp-tree";
import type { Cause, RuleReference } from "../reports/report";
import type { Case, CaseStep } from "../runner/case";
import { judge, type Failure } from "../runner/judge";
import { formToSend } from "../runner/run-case";
import { errorName } from "../support/lisp-data";
import { abbreviate } from "../support/text";
import type { MissingName } from "../targets/target";
import { voidIn, type Questions } from "./questions";
import type { Specification } from "./specification";
import { crashSymptom, signalSymptom } from "./symptoms";
import { callThatCrashes, callThatSignals, type Evaluate } from "./tracing";
import {
  callsIn,
  isClosed,
  isEmacsFunction,
  isEmacsVariable,
  rewriteCalls,
  type Call,
} from "./walker";

export type Finding = Pick<Failure, "missing" | "blocked"> & { cause: Cause };

/** Running a scenario again repeats its effects, so these are there only for a bundled one. */
export interface Means {
  evaluate: Evaluate;
  questions: Questions;
}

const LONGEST_FORM = 300;
const SYNTAX_NODE = "(elisp) Printed Representation";

/** These only carry values about. */
const PLUMBING = /^(?:progn|prog1|let\*?|setq|if|list|cons|vector|equal|eq|signal|error|eval)$/;
/** A scenario uses these to show a value, unless it calls nothing else. */
const ARITHMETIC = /^(?:[-+*=<>]|1[-+]|[<>]=)$/;
/** A question about a name, to which nil is the right answer where the name is missing. */
const ASKS_ABOUT = /^\((boundp|fboundp|functionp|macrop|special-form-p|commandp) '([^\s()]+)\)$/;
const MISREAD: [RegExp, string][] = [
  [/^\\?\?./, "a character"],
  [/^\\?[-+]?\.?\d[\d.]*(?:e[-+]?(?:\d+|INF|NaN))?$/, "a number"],
];
/** These only apply the function that a Rule is about. */
const APPLIES = /^(?:mapcar|mapc|funcall|apply)$/;
const BINDS_LEXICALLY = /^(?:let\*?|lambda|defun)$/;
/** What a sound operation signals when an earlier one has handed it a wrong value. */
const BAD_ARGUMENT = /^signals (?:wrong-type-argument|args-out-of-range)|Wrong type/;
/** The chapters whose functions give the same value whatever the state of the editor. */
const PURE_CHAPTERS = ["numbers", "strings", "lists", "sequences", "data-types"];

export class Inquiry {
  private readonly forms: Tree[];
  private readonly calls: Call[];
  /** Those of the step that failed. */
  private readonly lastCalls: Call[];

  constructor(
    private readonly scenario: Case,
    /** Up to the one that failed. */
    private readonly steps: readonly CaseStep[],
    private readonly failure: Failure,
    private readonly specification: Specification,
    private readonly means?: Means,
  ) {
    this.forms = steps.map(({ form }) => readTree(form)?.tree ?? form);
    this.calls = callsIn(this.forms);
    this.lastCalls = this.calls.slice(callsIn(this.forms.slice(0, -1)).length);
  }

  async find(status: string): Promise<Finding> {
    const { actual, expected, missing } = this.failure;
    // The scenario may have caught the error, and made it part of its value.
    const named = missing ?? voidIn(actual);
    const absent = named && !expected.includes(`void-${named.kind} ${named.name})`) && named;
    const explained = absent && (await this.explainVoid(absent));
    if (explained) return explained;
    if (status === "timed-out") return this.stopped("hangs", "crash");
    if (status === "crashed") {
      if (await this.means?.questions.diesReading(this.lastForm)) {
        return this.unreadable(crashSymptom(actual));
      }
      const call = await this.locate((evaluate) => callThatCrashes(this.forms, evaluate));
      return this.stopped(crashSymptom(actual), "crash", call);
    }
    const signal = /^signal (\(.*)/s.exec(actual)?.[1];
    const name = signal && errorName(signal);
    if (!signal || /^signal \(?([^\s()]+)/.exec(expected)?.[1] === name) return this.wrongAnswer();
    const call = await this.locate((evaluate) => callThatSignals(this.forms, signal, evaluate));
    const symptom = signalSymptom(signal);
    if (!call && /^(?:invalid-read-syntax|end-of-file)$/.test(name ?? ""))
      return this.unreadable(symptom);
    const variable = name === "wrong-type-argument" && this.variableNamedIn(signal);
    if (variable) return this.chargeTo(variable, { kind: "error", symptom }, call);
    return this.stopped(symptom, "error", call);
  }

  private get lastForm(): string {
    return this.steps[this.steps.length - 1].form;
  }

  /** Only a scenario about syntax is rightly failed by the reader. */
  private unreadable(symptom: string): Finding {
    const isOwn = this.specification.isAboutSyntax(this.scenario) || !this.scenario.bundled;
    const specifiedBy = isOwn ? this.ownRule() : { manual: SYNTAX_NODE };
    return {
      cause: { kind: "error", symptom: `the reader ${symptom}`, specifiedBy },
      blocked: !isOwn,
    };
  }

  /** An error may say that it is about what the scenario put into one of Emacs's variables. */
  private variableNamedIn(signal: string): string | undefined {
    const name = / ([^\s()"]+)\)$/.exec(signal)?.[1] ?? "";
    const isSet = this.calls.some((call) => call.name === "setq" && call.quoted.includes(name));
    return isSet && isEmacsVariable(name) && !isEmacsFunction(name) ? name : undefined;
  }

  private async explainVoid({ kind, name }: MissingName): Promise<Finding | undefined> {
    const literal = MISREAD.find(([pattern]) => kind === "variable" && pattern.test(name))?.[1];
    if (literal) return this.unreadable(`takes ${literal} for a symbol`);
    const isCalled = this.calls.some((call) => call.name === name);
    const isWritten = this.forms.some((form) => atomsOf(form).includes(name));
    const quoting = [...this.lastCalls, ...this.calls].filter(({ quoted }) =>
      quoted.includes(name),
    );
    // Some implementations evaluate the arguments before they look for the operator.
    for (const call of quoting)
      if (await this.isLacking(call)) return this.lacks("function", call.name, call);
    if (
      isEmacsFunction(name) &&
      (kind === "function" || isCalled) &&
      !this.isBoundVariable(kind, quoting)
    ) {
      return this.lacks(
        "function",
        name,
        this.calls.find((call) => call.name === name),
      );
    }
    if (kind === "variable" && isEmacsVariable(name)) return this.lacks("variable", name);
    if (!this.scenario.bundled && !quoting.some(({ isSyntax }) => isSyntax))
      return this.lacks(kind, name);
    const [binder] = quoting;
    if (!isWritten || !binder) return undefined;
    if (
      kind === "variable" &&
      BINDS_LEXICALLY.test(binder.name) &&
      (await this.means?.questions.lacksClosures())
    ) {
      const symptom = "has no effect, so a closure loses its variables";
      return this.chargeTo("lexical-binding", { kind: "error", symptom });
    }
    return this.stopped(`leaves a ${kind} of the scenario's own void`, "error", binder);
  }

  /** As `list` is in `(let ((list …)) …)`. */
  private isBoundVariable(kind: MissingName["kind"], quoting: readonly Call[]): boolean {
    return kind === "variable" && quoting.some(({ isSyntax }) => isSyntax);
  }

  private async isLacking({ name, isSyntax }: Call): Promise<boolean> {
    return isSyntax && isEmacsFunction(name) && !!(await this.means?.questions.lacksMacro(name));
  }

  private async locate(
    trace: (evaluate: Evaluate) => Promise<Call | undefined>,
  ): Promise<Call | undefined> {
    const [only] = this.lastCalls;
    const isPlain = this.lastCalls.length === 1 && isEmacsFunction(only.name);
    // A lone call may still be one that runs the scenario's own code, or that cannot be read.
    if (
      isPlain &&
      (!this.means ||
        (this.steps.length === 1 && !/read-syntax|end-of-file/.test(this.failure.actual)))
    )
      return only;
    return this.means && trace(this.means.evaluate);
  }

  private lacks(kind: MissingName["kind"], name: string, call?: Call): Finding {
    const finding = this.chargeTo(name, { kind: "missing", symptom: `(${kind})` }, call);
    return { ...finding, missing: { kind, name } };
  }

  /** `require` is right to fail for a library that is not there. */
  private lacksLibrary(operation: string, call: Call): Finding {
    const specifiedBy = this.specification.ruleForLibrary(operation) ?? this.ownRule();
    const form = textOf(call.tree);
    return { cause: { kind: "missing", operation, symptom: "(library)", form, specifiedBy } };
  }

  private async stopped(symptom: string, kind: Cause["kind"], call?: Call): Promise<Finding> {
    if (call && (await this.isLacking(call))) return this.lacks("function", call.name, call);
    if (!call || PLUMBING.test(call.name)) return this.againstOwnRule(symptom, call);
    const { name, tree, isSyntax } = call;
    const library = /^\(require '([^\s()]+)\)$/.exec(textOf(tree))?.[1];
    if (library && !this.isSubject(name)) return this.lacksLibrary(library, call);
    const isIndependent = isClosed(tree) && !this.holdsSubject(tree);
    if (!this.isSubject(name) && !isIndependent && !isSyntax && BAD_ARGUMENT.test(symptom)) {
      return this.againstOwnRule(symptom, call);
    }
    return this.chargeTo(name, { kind, symptom }, call, this.isVehicle(name));
  }

  private async wrongAnswer(): Promise<Finding> {
    const absent = await this.absentName();
    if (absent) return this.lacks(absent.kind, absent.name, this.lastCalls[0]);
    const call = await this.wrongHelper();
    if (call)
      return this.chargeTo(call.name, { kind: "answer", symptom: "gives a wrong value" }, call);
    const isSilent =
      /^(?:signal |an error)/.test(this.failure.expected) &&
      !this.failure.actual.startsWith("signal ");
    return this.againstOwnRule(isSilent ? "signals no error" : "gives a wrong answer");
  }

  private async absentName(): Promise<MissingName | undefined> {
    const [, test, name] = ASKS_ABOUT.exec(this.lastForm) ?? [];
    if (!test || this.failure.actual !== "nil") return undefined;
    const kind = test === "boundp" ? "variable" : "function";
    const isOfEmacs = kind === "variable" ? isEmacsVariable(name) : isEmacsFunction(name);
    const isAbsent = isOfEmacs && (await this.means?.questions.lacks({ kind, name }));
    return isAbsent ? { kind, name } : undefined;
  }

  /** A helper's wrong value may be harmless, so it is the cause only if the right one mends the step. */
  private async wrongHelper(): Promise<Call | undefined> {
    if (!this.means) return undefined;
    const helpers = this.calls.filter(
      ({ name, tree }) =>
        !PLUMBING.test(name) &&
        this.isPure(name) &&
        !this.isVehicle(name) &&
        isClosed(tree) &&
        !this.holdsSubject(tree),
    );
    const wrong = await this.means.questions.wrongAmong(helpers.map(({ tree }) => textOf(tree)));
    if (wrong.length === 0) return undefined;
    const mended = rewriteCalls(this.forms, ({ tree }, inside) => {
      const right = wrong.find(({ form }) => form === textOf(tree))?.right;
      return right === undefined ? inside : `(quote ${right})`;
    });
    const steps = this.steps.map((step, at) => ({ ...step, form: textOf(mended[at]) }));
    const { status } = judge(steps, await this.means.evaluate(steps.map(formToSend)));
    return helpers.find(({ tree }) => status === "passed" && textOf(tree) === wrong[0].form);
  }

  private againstOwnRule(symptom: string, call?: Call): Finding {
    const telling = this.calls.filter(({ name }) => !ARITHMETIC.test(name));
    const isAboutNumbers = this.scenario.chapter === "numbers" || telling.length === 0;
    const outermostFirst = (isAboutNumbers ? this.calls : telling).toReversed();
    const isTelling = (name: string): boolean => !PLUMBING.test(name) && this.isWritten(name);
    const subject =
      outermostFirst.find(({ name }) => this.isSubject(name)) ??
      outermostFirst.find(({ name, isSyntax }) => !isSyntax && isTelling(name)) ??
      outermostFirst.find(({ name }) => isTelling(name));
    const isOther = call && subject && call.name !== subject.name;
    const cause: Cause = {
      kind: "answer",
      operation: subject?.name,
      symptom: isOther ? "gives a wrong answer" : symptom,
      form: subject && abbreviate(textOf(subject.tree), LONGEST_FORM),
      specifiedBy: this.ownRule(),
    };
    return { cause };
  }

  private chargeTo(
    operation: string,
    what: Pick<Cause, "kind" | "symptom">,
    call?: Call,
    isVehicle = false,
  ): Finding {
    const isOwn = isVehicle || this.isSubject(operation);
    const isUsers = !this.scenario.bundled;
    // All that lack an operation wait for its first Rule, whichever they are about.
    const specifiedBy = this.ruleOf(operation, isOwn && what.kind !== "missing");
    const form = call && abbreviate(textOf(call.tree), LONGEST_FORM);
    return { cause: { ...what, operation, form, specifiedBy }, blocked: !isOwn && !isUsers };
  }

  private ruleOf(operation: string, isOwn: boolean): RuleReference | undefined {
    return isOwn ? this.ownRule() : this.specification.ruleFor(operation);
  }

  private ownRule(): RuleReference {
    const { rule, name, file, line, manual } = this.scenario;
    return { rule: rule || name, file, line, manual };
  }

  private isSubject(name: string): boolean {
    return this.specification.isAbout(this.scenario, name);
  }

  private holdsSubject(tree: Tree): boolean {
    return callsIn([tree]).some(({ name }) => this.isSubject(name));
  }

  /** By its author, and not by one of our steps. */
  private isWritten(name: string): boolean {
    return this.scenario.written.some(({ text, docString = "" }) =>
      (text + docString).includes(`(${name}`),
    );
  }

  /** A Rule about a notation, such as that of regexps, is tried through a function of another node. */
  private isVehicle(name: string): boolean {
    return (
      !this.steps.at(-1)?.setup &&
      !APPLIES.test(name) &&
      this.isWritten(name) &&
      !this.calls.some((call) => this.isSubject(call.name) && !PLUMBING.test(call.name))
    );
  }

  private isPure(name: string): boolean {
    const homes = this.specification.homesOf(name);
    const isInPureChapter = homes.some(({ folder = "" }) => PURE_CHAPTERS.includes(folder));
    return name === "kbd" || (isInPureChapter && name !== "random");
  }
}

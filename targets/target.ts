import { uncheckedRemark } from "../model/editions/table";

export const CAPABILITIES = [
  "terminal",
  "gui",
  "calc",
  "libxml",
  "libxml-html4",
  "files",
  "signals",
] as const;
export type Capability = (typeof CAPABILITIES)[number];

/** A major version of GNU Emacs, or the manual's older revisions. */
export type Edition = number | "historical";
export { CURRENT_EDITION } from "../model/editions/table";

export const DEFAULT_TIMEOUT_SECONDS = 10;

export interface TargetInfo {
  name: string;
  version: string;
  edition: Edition;
  capabilities: Capability[];
  /** What a reader must know to understand this target's results. */
  remarks?: string[];
}

/** Adds a warning when the suite was never checked on the target's edition. */
export function remarkOnEdition(info: TargetInfo): TargetInfo {
  const remark = uncheckedRemark(info.edition);
  if (remark) info.remarks = [...(info.remarks ?? []), remark];
  return info;
}

/** The text that `prin1` gives for a form's value, or for the error object. */
export type Outcome = { value: string } | { signal: string };

/** Why a program did not reach its end. */
export interface Fault {
  kind: "crashed" | "timed-out" | "waits-for-input";
  message: string;
  missing?: MissingName;
}

/** A function or variable whose absence stopped a program. */
export interface MissingName {
  kind: "function" | "variable";
  name: string;
}

export interface Program {
  /** Evaluated in order in one fresh editor. A signal does not stop the forms after it. */
  forms: readonly string[];
  needs?: readonly Capability[];
  /** The program is one of the package's own, and known to leave nothing that cannot be undone. */
  shareable?: boolean;
  /** Asks for a process that has run nothing else, and is no copy of another. */
  isolated?: boolean;
  /** Asks for outcomes printed so that they hide nothing, as docs/targets.md describes. */
  lossless?: boolean;
  /** It repeats a scenario that has its verdict already. */
  isRerun?: boolean;
  /** True once the rest no longer matters, so that the target need not wait for it. */
  isSettledBy?(outcome: Outcome, index: number): boolean;
}

export const mayShare = ({ shareable = false, isolated }: Program): boolean =>
  shareable && !isolated;

export interface Execution {
  /** One for each form, up to the fault. */
  outcomes: Outcome[];
  fault?: Fault;
  /** True when the process had run other programs, or had been prepared to. */
  shared?: boolean;
}

/** A process that runs one program after another, and undoes nothing. A fault ends it. */
export interface Session {
  run(program: Program): Promise<Execution>;
}

/** A started implementation. `run` may be called again before an earlier call has ended. */
export interface Target {
  readonly info: TargetInfo;
  /** True when each program costs a process, so that running several at once pays. */
  readonly startsProcessPerProgram?: boolean;
  /** True when the runner only waits for a program, so that running several at once pays too. */
  readonly runsInOtherProcesses?: boolean;
  /** The Lisp by which it starts each program, where that is ours. A reproducer begins with it. */
  readonly stage?: string;
  /** True when it has the Lisp that `runner/explain.ts` asks a backtrace with. */
  readonly explainsFailures?: boolean;
  run(program: Program): Promise<Execution>;
  /** Closing the target ends it. */
  openSession?(): Promise<Session>;
  close(): Promise<void>;
}

export interface TargetSettings {
  name: string;
  /** The program and its arguments, in place of the preset's. */
  command?: string[];
  /** Where the command starts. */
  directory?: string;
  environment?: Record<string, string>;
  timeoutSeconds: number;
}

/** Leaves an empty buffer current and in the selected window. */
export const SHOW_EMPTY_BUFFER =
  '(set-window-buffer (selected-window) (set-buffer (get-buffer-create "scenario")))';

export const WAITS_FOR_INPUT: Fault = {
  kind: "waits-for-input",
  message: "it waits for input that nobody sends",
};

export const timedOut = (seconds: number): Fault => ({
  kind: "timed-out",
  message: `no answer within ${seconds} s: it loops, or waits for input that nobody sends`,
});

export const crashed = (message: string): Fault => ({ kind: "crashed", message });

export const describeOutcome = (outcome: Outcome): string =>
  "value" in outcome ? outcome.value : `signal ${outcome.signal}`;

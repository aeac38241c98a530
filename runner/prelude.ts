/** The user's Lisp that comes before each scenario. A file of `--load` travels with it, so the target needs no access to that. */
import { dirname, resolve } from "node:path";
import { formsIn } from "../support/lisp-file";
import { lispString, progn } from "../support/lisp-text";
import { packagePath } from "../support/package-root";
import { isFolder, shownPath } from "../support/paths";
import { readText } from "../support/read-text";
import { UsageError } from "../support/usage-error";
import type { Target } from "../targets/target";
import type { CaseStep } from "./case";
import { judge } from "./judge";
import { builtInCalls } from "./own-steps/built-in-calls";
import { ecukesFiles, ecukesRoot, lispFilesIn } from "./project/ecukes-project";
import { formToSend } from "./run-case";

export interface Loading {
  /** Lisp files to evaluate before each scenario. A folder stands for the Lisp files in it. */
  load?: readonly string[];
  /** Folders to put in front of the target's `load-path`. */
  loadPath?: readonly string[];
  /** Loads the support files and steps of the ecukes project that the paths are in. */
  ecukes?: boolean;
  paths?: readonly string[];
}

const DEFINES_STEPS =
  /\((?:Given|When|Then|And|But)\s+["(]|\((?:Setup|Before|After|Teardown|Fail)[\s)]|\(require '(?:conformance-steps|espuds)\b/;
/** A young implementation may lack the variable, so it is bound only for a file that can tell. */
const ASKS_FOR_ITS_NAME = /load-(?:true-)?file-name|this-file|macroexp-file-name|#\$|\(load /;
const STEPS_FILE = packagePath("runner", "own-steps", "steps.el");

const lispPath = (path: string): string => lispString(resolve(path).replaceAll("\\", "/"));
const preludeStep = (text: string, form: string): CaseStep => ({ text, line: 1, form, checks: [] });
const codeOf = (source: string): string => source.replace(/^\s*;.*/gm, "");

/** `load` binds lexically only where the file says so, and `--load` always. */
const byName = (path: string, source: string): string =>
  /^.*-\*-.*lexical-binding: *t\b/.test(source)
    ? `(load ${lispPath(path)} nil t t)`
    : `(let ((load-file-name ${lispPath(path)}))
    (eval (with-temp-buffer (insert "(progn\\n\\n)") (goto-char 8) (insert-file-contents load-file-name)
                            (read (buffer-string))) t))`;

function sent(path: string, text = `--load ${path}`): CaseStep {
  const source = readText(path);
  const forms = formsIn(source, path);
  const isNamed = ASKS_FOR_ITS_NAME.test(codeOf(source)) || DEFINES_STEPS.test(codeOf(source));
  const form = isNamed
    ? `(let ((load-file-name ${lispPath(path)}))\n${forms.join("\n")})`
    : progn(forms);
  return { ...preludeStep(text, form), shown: path === "-" ? undefined : byName(path, source) };
}

function loadPathSteps(folders: readonly string[]): CaseStep[] {
  const missing = folders.find((folder) => !isFolder(folder));
  if (missing !== undefined) throw new UsageError(`--load-path: there is no folder ${missing}`);
  // A stale .elc would have yesterday's code pass.
  const form = `(setq load-path (append '(${folders.map(lispPath).join(" ")}) load-path) load-prefer-newer t)`;
  return folders.length > 0 ? [preludeStep(`--load-path ${folders.join(" ")}`, form)] : [];
}

function ecukesSteps(root: string): CaseStep[] {
  return [
    sent(resolve(dirname(STEPS_FILE), "ecukes.el"), "--ecukes"),
    preludeStep(
      "--ecukes",
      `(conformance-ecukes-begin (file-name-as-directory ${lispPath(root)}))`,
    ),
  ];
}

export const filesToLoad = ({ load = [] }: Loading): string[] =>
  load.flatMap((path) => (isFolder(path) ? lispFilesIn(path) : [path]));

const RUNS_OWN_STEPS = "(the support for steps in Lisp)";

export const hasOwnSteps = (prelude: readonly CaseStep[]): boolean =>
  prelude.some(({ text }) => text === RUNS_OWN_STEPS);

export function readPrelude(loading: Loading): CaseStep[] {
  const loaded = filesToLoad(loading).map((path) => sent(path));
  const root = loading.ecukes ? ecukesRoot(loading.paths) : undefined;
  const code = loaded.map(({ form }) => codeOf(form)).join("\n");
  const definesSteps = root || DEFINES_STEPS.test(code);
  const calls = builtInCalls(code);
  return [
    ...loadPathSteps(loading.loadPath ?? []),
    ...(definesSteps ? [sent(STEPS_FILE, RUNS_OWN_STEPS)] : []),
    ...(calls ? [preludeStep("(the built-in steps that Lisp calls)", calls)] : []),
    ...(root ? ecukesSteps(root) : []),
    ...loaded,
    ...(root ? ecukesFiles(root) : []).map((path) =>
      preludeStep(`loading ${shownPath(path)}`, `(load ${lispPath(path)} nil t t)`),
    ),
  ];
}

function adviceOn(actual: string, target: string): string {
  const library = /^signal \(file-missing "Cannot open load file" .*"([^"]+)"\)$/.exec(actual)?.[1];
  if (library && /^model(?::|$)/.test(target))
    return "\n  The model reads no files: try --target emacs.";
  if (library) return `\n  Give the folder that has ${library}.el with --load-path.`;
  return actual.includes("model-unsupported")
    ? "\n  The model lacks this: try --target emacs."
    : "";
}

/** Gives the form's value as printed. Lisp that does not load would fail every scenario for a reason that is none of theirs. */
export async function evaluateAfter(
  prelude: readonly CaseStep[],
  form: string,
  text: string,
  target: Target,
): Promise<string> {
  const execution = await target.run({ forms: [...prelude.map(formToSend), form], lossless: true });
  const verdict = judge([...prelude, preludeStep(text, form)], execution);
  if (!("failure" in verdict)) return (execution.outcomes.at(-1) as { value: string }).value;
  const { step, actual } = verdict.failure;
  throw new UsageError(
    `${step} fails on ${target.info.name}: ${actual}${adviceOn(actual, target.info.name)}`,
  );
}

export async function checkPrelude(prelude: readonly CaseStep[], target: Target): Promise<void> {
  if (prelude.length > 0) await evaluateAfter(prelude, "nil", "what follows --load", target);
}

/** A target on which every program starts with the prelude, and never shares a process. */
export function withPrelude(prelude: readonly CaseStep[], target: Target): Target {
  if (prelude.length === 0) return target;
  return {
    info: target.info,
    async run(program) {
      const forms = [...prelude.map(formToSend), ...program.forms];
      const execution = await target.run({ ...program, forms, shareable: false });
      return { ...execution, outcomes: execution.outcomes.slice(prelude.length) };
    },
    close: () => target.close(),
  };
}

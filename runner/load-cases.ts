import { createHash } from "node:crypto";
import parseTagExpression from "@cucumber/tag-expressions";
import { bundledMoves, isWithin } from "../support/moves";
import { readText } from "../support/read-text";
import { count } from "../support/text";
import { causeOf, UsageError } from "../support/usage-error";
import { isOpen, type Case, type CaseHeading, type CaseStep } from "./case";
import { caseOf, readFeature, type Mistake } from "./features/compiled";
import { findFeatureFiles, type FeatureFile } from "./features/find";
import type { OwnSteps } from "./own-steps/definitions";
import { ownStepsFor } from "./own-steps/survey";
import { readPrelude } from "./prelude";
import type { Settings } from "./project/settings";

export interface Selection {
  /** Feature files and folders. With none, the bundled suite. */
  paths?: readonly string[];
  /** A Cucumber tag expression. */
  tags?: string;
  /** Text that the name of the scenario, its Rule or its Feature, or its id, must hold. */
  name?: string;
  /** Part `index` of `total`, counted from 1. */
  shard?: { index: number; total: number };
}

export interface Suite {
  cases: Case[];
  /** Every id in the files, selected or not. */
  knownIds: Set<string>;
  files: FeatureFile[];
  /** The user's Lisp, which comes before each case. */
  prelude: CaseStep[];
  /** For a shard, a digest of the whole selection that it is a part of. */
  digest?: string;
}

const MOST_MISTAKES_SHOWN = 20;

function filterOf({ tags, name }: Selection): (heading: CaseHeading) => boolean {
  let expression: ReturnType<typeof parseTagExpression>;
  try {
    expression = parseTagExpression(tags ?? "");
  } catch (problem) {
    throw new UsageError(`--tags: ${causeOf(problem)}`);
  }
  const wanted = name?.toLowerCase() ?? "";
  const moved = wanted.includes("/") ? bundledMoves().destinations(wanted.replace(/\/$/, "")) : [];
  return ({ tags, name, rule, feature, id }) =>
    expression.evaluate(tags) &&
    ([name, rule, feature, id].some((text) => text.toLowerCase().includes(wanted)) ||
      moved.some((place) => isWithin(id, place)));
}

/** Of all that decides a verdict, and nothing that depends on the machine. */
function digestOf(cases: readonly Case[]): string {
  const hash = createHash("sha256");
  for (const { id, tags, steps } of cases) hash.update(JSON.stringify([id, tags, steps]));
  return hash.digest("hex").slice(0, 16);
}

class Loader {
  readonly cases: Case[] = [];
  readonly knownIds = new Set<string>();
  readonly mistakes = new Set<string>();

  constructor(
    private readonly isSelected: (heading: CaseHeading) => boolean,
    private readonly own?: OwnSteps,
  ) {}

  async load(file: FeatureFile): Promise<void> {
    const note = ({ line, message }: Mistake): void =>
      void this.mistakes.add(`${file.shown}:${line}: ${message}`);
    const { scenarios, mistakes } = await readFeature(file, this.own);
    const lines = await this.linesOfCasesIn(file);
    mistakes.forEach(note);
    for (const compiled of scenarios) {
      const scenario = caseOf(compiled, file);
      scenario.id = this.claimId(scenario.id);
      const isMeant = file.only?.some((place) => isWithin(scenario.id, place)) ?? true;
      if (!isMeant || lines?.includes(scenario.line) === false || !this.isSelected(scenario))
        continue;
      if (compiled.mistakes) compiled.mistakes.forEach(note);
      else this.cases.push(scenario);
    }
  }

  private async linesOfCasesIn({ path, shown, lines }: FeatureFile): Promise<number[] | undefined> {
    if (!lines) return undefined;
    const text = readText(path);
    const last = text.replace(/\n$/, "").split("\n").length;
    const outside = lines.find((line) => line < 1 || line > last);
    if (outside !== undefined)
      throw new UsageError(`${shown} has no line ${outside}: its last is ${last}`);
    return (await import("./features/compile")).linesOfCasesAt(text, lines, this.own?.ecukes);
  }

  private claimId(wanted: string): string {
    let id = wanted;
    for (let copy = 2; this.knownIds.has(id); copy++) id = `${wanted}~${copy}`;
    this.knownIds.add(id);
    return id;
  }
}

function refuse(mistakes: string[]): never {
  const hidden = mistakes.splice(MOST_MISTAKES_SHOWN).length;
  if (hidden > 0) mistakes.push(`and ${count(hidden, "more mistake")}`);
  throw new UsageError(mistakes.join("\n"));
}

/** Reads, checks and translates the scenarios, those with values left open included. */
export async function loadOpenCases(
  selection: Selection & Settings,
  files: FeatureFile[] = findFeatureFiles(selection.paths ?? []),
  prelude: CaseStep[] = readPrelude(selection),
): Promise<Suite> {
  const loader = new Loader(filterOf(selection), await ownStepsFor(files, prelude, selection));
  for (const file of files) await loader.load(file);
  if (loader.mistakes.size > 0) refuse([...loader.mistakes]);
  const { shard } = selection;
  const { cases: selected, knownIds } = loader;
  const cases = shard
    ? selected.filter((_, index) => index % shard.total === shard.index - 1)
    : selected;
  if (cases.length > 0)
    return { cases, knownIds, files, prelude, digest: shard && digestOf(selected) };
  const { size } = knownIds;
  const cause = size
    ? `the filters match none of ${count(size, "scenario")}`
    : `there is no scenario in ${selection.paths?.join(", ")}`;
  throw new UsageError(`nothing selected: ${cause}`);
}

/** Nothing runs unless every selected scenario is sound. */
export async function loadCases(selection: Selection & Settings): Promise<Suite> {
  const suite = await loadOpenCases(selection);
  const open = suite.cases.flatMap(({ file, steps }) =>
    steps
      .flatMap((step) => step.checks)
      .filter(isOpen)
      .map(({ line }) => `${file}:${line}: a value is left open; "record" fills it in`),
  );
  return open.length > 0 ? refuse([...new Set(open)]) : suite;
}

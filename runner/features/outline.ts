/** Finds where in its document a pickle and its steps come from. */
import { createHash } from "node:crypto";
import type { GherkinDocument, Pickle, Rule, Scenario, Step, TableRow } from "@cucumber/messages";
import type { CaseHeading, StepOrigin } from "../case";
import type { FeatureFile } from "./find";

const slug = (name: string): string =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "") || "scenario";

const digest = (values: string[]): string =>
  createHash("sha1").update(values.join("|")).digest("hex").slice(0, 8);

const paragraph = (description: string): string => description.trim().replace(/\s+/g, " ");

export class Outline {
  readonly scenarios = new Map<string, { scenario: Scenario; rule?: Rule }>();
  readonly steps = new Map<string, Step>();
  readonly rows = new Map<string, { row: TableRow; columns: string[] }>();
  /** Every free text, with the line of the heading that it follows. */
  readonly descriptions: { description: string; location: { line: number } }[] = [];

  constructor(readonly document: GherkinDocument) {
    if (document.feature) this.descriptions.push(document.feature);
    for (const child of document.feature?.children ?? []) {
      if (child.rule) this.descriptions.push(child.rule);
      for (const { background, scenario } of child.rule?.children ?? [child]) {
        const holder = background ?? scenario;
        if (holder) this.descriptions.push(holder);
        for (const step of holder?.steps ?? []) this.steps.set(step.id, step);
        if (scenario) this.addScenario(scenario, child.rule);
      }
    }
  }

  originOf(pickle: Pickle, index: number): StepOrigin {
    const { astNodeIds, text } = pickle.steps[index];
    const { keyword, location } = this.steps.get(astNodeIds[0]) as Step;
    return { text: keyword + text, line: location.line };
  }

  headingOf(pickle: Pickle, file: FeatureFile): CaseHeading {
    const [scenarioId, rowId] = pickle.astNodeIds;
    const { scenario, rule } = this.scenarios.get(scenarioId) as {
      scenario: Scenario;
      rule?: Rule;
    };
    const example = this.rows.get(rowId);
    const cells = example?.row.cells.map((cell) => cell.value) ?? [];
    return {
      id: [file.stem, slug(scenario.name), ...(example ? [digest(cells)] : [])].join("/"),
      file: file.shown,
      line: (example?.row ?? scenario).location.line,
      chapter: file.chapter,
      feature: this.document.feature?.name ?? "",
      manual: /^\s*Manual: (.+)$/m.exec(this.document.feature?.description ?? "")?.[1],
      rule: rule?.name ?? "",
      name: pickle.name,
      description: paragraph(scenario.description || (rule?.description ?? "")) || undefined,
      example: example && Object.fromEntries(example.columns.map((name, at) => [name, cells[at]])),
      tags: [...new Set(pickle.tags.map((tag) => tag.name))],
    };
  }

  private addScenario(scenario: Scenario, rule?: Rule): void {
    this.scenarios.set(scenario.id, { scenario, rule });
    for (const examples of scenario.examples) {
      this.descriptions.push(examples);
      const columns = examples.tableHeader?.cells.map((cell) => cell.value) ?? [];
      for (const row of examples.tableBody) this.rows.set(row.id, { row, columns });
    }
  }
}

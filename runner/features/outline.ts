/** Finds where in its document a pickle and its steps come from. */
import { createHash } from "node:crypto";
import type {
  Background,
  GherkinDocument,
  Pickle,
  Rule,
  Scenario,
  Step,
  TableRow,
} from "@cucumber/messages";
import type { CaseHeading, StepOrigin } from "../case";

const slug = (name: string): string =>
  name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "") || "scenario";

const digest = (values: string[]): string =>
  createHash("sha1").update(values.join("|")).digest("hex").slice(0, 8);

const CITATION = /^\s*Manual\s*:\s+(.+)$/m;
/** A Rule's prose may well begin with the word, so only the name of a node counts there. */
const RULE_CITATION = /^\s*Manual\s*:\s+(\([\w-]+\).+)$/m;

const paragraph = (description: string): string => description.trim().replace(/\s+/g, " ");

/** What a file's text says of a scenario. The id lacks the file's stem. */
export type Heading = Omit<CaseHeading, "file" | "chapter">;

export interface Description {
  description: string;
  /** Of the heading that it follows. */
  location: { line: number };
  /** There where steps may follow the text. */
  steps?: readonly Step[];
}

interface PlacedScenario {
  scenario: Scenario;
  rule?: Rule;
  backgrounds: Background[];
}

export class Outline {
  readonly scenarios = new Map<string, PlacedScenario>();
  readonly descriptions: Description[] = [];
  private readonly steps = new Map<string, Step>();
  private readonly rows = new Map<string, { row: TableRow; columns: string[] }>();

  constructor(readonly document: GherkinDocument) {
    if (document.feature) this.descriptions.push(document.feature);
    const children = document.feature?.children ?? [];
    for (const child of children) {
      const { rule } = child;
      if (rule) this.descriptions.push(rule);
      const backgrounds = [children[0], rule?.children[0]].flatMap(
        (first) => first?.background ?? [],
      );
      for (const { background, scenario } of rule?.children ?? [child]) {
        const holder = background ?? scenario;
        if (holder) this.descriptions.push(holder);
        for (const step of holder?.steps ?? []) this.steps.set(step.id, step);
        if (scenario) this.addScenario({ scenario, rule, backgrounds });
      }
    }
  }

  originOf(pickle: Pickle, index: number): StepOrigin {
    const { astNodeIds, text } = pickle.steps[index];
    const { keyword, location } = this.steps.get(astNodeIds[0]) as Step;
    return { text: keyword + text, line: location.line };
  }

  headingOf(pickle: Pickle): Heading {
    const [scenarioId, rowId] = pickle.astNodeIds;
    const { scenario, rule } = this.scenarios.get(scenarioId) as PlacedScenario;
    const example = this.rows.get(rowId);
    const cells = example?.row.cells.map((cell) => cell.value) ?? [];
    const { name: feature = "", description: aboutFeature = "" } = this.document.feature ?? {};
    const aboutRule = rule?.description ?? "";
    const featureManual = CITATION.exec(aboutFeature)?.[1];
    const ruleManual = RULE_CITATION.exec(aboutRule)?.[1];
    return {
      id: [slug(scenario.name), ...(example ? [digest(cells)] : [])].join("/"),
      line: (example?.row ?? scenario).location.line,
      feature,
      manual: ruleManual ?? featureManual,
      featureManual: ruleManual && featureManual,
      rule: rule?.name ?? "",
      name: pickle.name,
      description:
        paragraph(scenario.description || aboutRule.replace(RULE_CITATION, "")) || undefined,
      example: example && Object.fromEntries(example.columns.map((name, at) => [name, cells[at]])),
      tags: [...new Set(pickle.tags.map((tag) => tag.name))],
    };
  }

  private addScenario(placed: PlacedScenario): void {
    const { scenario } = placed;
    this.scenarios.set(scenario.id, placed);
    for (const examples of scenario.examples) {
      this.descriptions.push(examples);
      const columns = examples.tableHeader?.cells.map((cell) => cell.value) ?? [];
      for (const row of examples.tableBody) this.rows.set(row.id, { row, columns });
    }
  }
}

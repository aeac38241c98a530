import type { Covered, ManualCoverage } from "../reports/report";
import type { Case } from "../runner/case";
import { coverageOf, type ChapterCoverage } from "./coverage";
import { BUNDLED_MANUALS, bundledIndex, type BundledManual } from "./manual-index";

const citedBy = (cases: readonly Case[]): BundledManual[] =>
  BUNDLED_MANUALS.filter((name) => cases.some(({ manual }) => manual?.startsWith(`(${name}) `)));

/** For a report: how much of the bundled manuals some scenarios cover. It is worked out once for all runs. */
export class SuiteCoverage {
  private readonly chapters: ChapterCoverage[];
  private readonly definitions = new Map<Case, string[]>();

  constructor(cases: readonly Case[]) {
    const cited = citedBy(cases);
    this.chapters = cited.length > 0 ? coverageOf(cited.map(bundledIndex), cases) : [];
    for (const { name, scenarios } of this.chapters.flatMap((chapter) => chapter.definitions)) {
      for (const scenario of scenarios) {
        const names = this.definitions.get(scenario) ?? [];
        if (!names.includes(name)) this.definitions.set(scenario, [...names, name]);
      }
    }
  }

  definitionsOf(scenario: Case): string[] | undefined {
    return this.definitions.get(scenario);
  }

  /** For each manual that these, of its scenarios, cite. */
  of(cases: readonly Case[]): ManualCoverage[] | undefined {
    const ran = new Set(cases);
    const coverage = citedBy(cases).map((manual) => {
      const own = this.chapters.filter((chapter) => chapter.manual === manual);
      const covered = (kind: "nodes" | "definitions"): Covered => {
        const names = own.flatMap((chapter) =>
          chapter[kind]
            .filter(({ scenarios }) => scenarios.some((scenario) => ran.has(scenario)))
            .map(({ name }) => `${chapter.name}/${name}`),
        );
        return { covered: names.length, total: own.flatMap((each) => each[kind]).length, names };
      };
      return { manual, nodes: covered("nodes"), definitions: covered("definitions") };
    });
    return coverage.length > 0 ? coverage : undefined;
  }
}

import type { Covered, ManualCoverage } from "../reports/report";
import type { Case } from "../runner/case";
import { coverageOf, isCovered } from "./coverage";
import { BUNDLED_MANUALS, bundledIndex } from "./manual-index";

/** For a report: how much of each bundled manual that they cite these scenarios cover. */
export function runCoverage(cases: readonly Case[]): ManualCoverage[] | undefined {
  const cited = BUNDLED_MANUALS.filter((name) =>
    cases.some(({ manual }) => manual?.startsWith(`(${name}) `)),
  );
  if (cited.length === 0) return undefined;
  const chapters = coverageOf(cited.map(bundledIndex), cases);
  return cited.map((manual) => {
    const covered = (kind: "nodes" | "definitions"): Covered => {
      const own = chapters.filter((chapter) => chapter.manual === manual);
      const names = own.flatMap((chapter) =>
        chapter[kind].filter(isCovered).map(({ name }) => `${chapter.name}/${name}`),
      );
      return { covered: names.length, total: own.flatMap((each) => each[kind]).length, names };
    };
    return { manual, nodes: covered("nodes"), definitions: covered("definitions") };
  });
}

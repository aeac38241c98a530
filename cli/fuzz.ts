import { randomInt } from "node:crypto";
import { nearestEdition, uncheckedRemark } from "../model/editions/table";
import type { Area } from "../properties/area";
import { AREAS } from "../properties/areas";
import { fuzzArea, type AreaResult } from "../properties/fuzz-area";
import { openBaseline, type Baseline, type BaselineFlags } from "../reports/baseline";
import { checkPrelude, readPrelude, withPrelude } from "../runner/prelude";
import { count } from "../support/text";
import { UsageError } from "../support/usage-error";
import { withTargets } from "../targets";
import type { Target } from "../targets/target";
import { summarize, tellFindings } from "./fuzz-results";
import { openOptions, type TargetFlags } from "./option-values";
import { EXIT, say } from "./output";
import { progressDisplay } from "./progress";

interface FuzzFlags extends TargetFlags, BaselineFlags {
  target: string;
  area?: string[];
  seed?: number;
  runs: number;
  out: string;
  load?: string[];
}

function areaNamed(name: string): Area {
  const area = AREAS.find((each) => each.name === name);
  if (area) return area;
  throw new UsageError(
    `there is no area "${name}"; give ${AREAS.map((each) => each.name).join(", ")}`,
  );
}

async function fuzzWithProgress(
  area: Area,
  target: Target,
  seed: number,
  runs: number,
): Promise<AreaResult> {
  const progress = await progressDisplay();
  const onProgress = (done: number, total: number): void =>
    progress.show({ target: area.name, done, total });
  return fuzzArea(area, target, { seed, runs, onProgress }).finally(progress.stop);
}

/** An area that was asked for by name must be compared, or the run would pass for nothing. */
function skip(excuse: string, flags: FuzzFlags): void {
  if (flags.area) throw new UsageError(`the area ${excuse}`);
  say(`Skipped: ${excuse}`);
}

/** Another seed may not meet a listed cause, so none counts as fixed, and none is dropped. */
function holdToBaseline(causes: string[], flags: FuzzFlags, baseline?: Baseline): number {
  if (baseline && flags.updateBaseline) {
    say(`Baseline: ${baseline.path} now lists ${count(baseline.add(causes), "cause")}.`);
    return EXIT.expected;
  }
  const fresh = causes.filter((cause) => !baseline?.ids.has(cause)).length;
  if (baseline) say(`Baseline: ${count(causes.length - fresh, "known cause")}, ${fresh} new.`);
  return fresh > 0 ? EXIT.failure : EXIT.expected;
}

export async function fuzz(flags: FuzzFlags): Promise<number> {
  const areas = flags.area?.map(areaNamed) ?? AREAS;
  const seed = flags.seed ?? randomInt(2 ** 31);
  const baseline = openBaseline(flags);
  const prelude = readPrelude({ load: flags.load });
  return withTargets([flags.target], openOptions(flags), async ([bare]) => {
    await checkPrelude(prelude, bare);
    const target = withPrelude(prelude, bare);
    const { name, version, edition, capabilities } = target.info;
    say(`Fuzzing ${name} ${version} with seed ${seed}`);
    const remark = uncheckedRemark(edition);
    if (remark)
      say(`${remark} The target is compared with the model of ${nearestEdition(edition)}.`);
    const causes: string[] = [];
    for (const area of areas) {
      const lacking = area.needs?.find((need) => !capabilities.includes(need));
      if (lacking) {
        skip(`${area.name} needs ${lacking}, which the target lacks`, flags);
        continue;
      }
      const result = await fuzzWithProgress(area, target, seed, flags.runs);
      say(summarize(area, result));
      const known = baseline?.ids ?? new Set();
      tellFindings(result.findings, { area, target: target.info, seed, out: flags.out, known });
      causes.push(...result.findings.map(({ cause }) => cause));
      if (result.programs === 0) skip(`${area.name} uses nothing that the target has`, flags);
    }
    return holdToBaseline(causes, flags, baseline);
  });
}

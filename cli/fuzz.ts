import { randomInt } from "node:crypto";
import { join } from "node:path";
import { nearestEdition, uncheckedRemark } from "../model/editions/table";
import type { Area } from "../properties/area";
import { AREAS } from "../properties/areas";
import { describeFinding, findingAsFeature } from "../properties/finding-feature";
import { fuzzArea, type AreaResult } from "../properties/fuzz-area";
import { abbreviate, count, indent } from "../support/text";
import { UsageError } from "../support/usage-error";
import { writeFile } from "../support/write-file";
import { withTargets } from "../targets";
import type { Target } from "../targets/target";
import { openOptions, type TargetFlags } from "./option-values";
import { EXIT, say } from "./output";
import { progressDisplay } from "./progress";

interface FuzzFlags extends TargetFlags {
  target: string;
  area?: string[];
  seed?: number;
  runs: number;
  out: string;
}

function areaNamed(name: string): Area {
  const area = AREAS.find((each) => each.name === name);
  if (area) return area;
  throw new UsageError(
    `there is no area "${name}"; give ${AREAS.map((each) => each.name).join(", ")}`,
  );
}

function summarize(area: Area, result: AreaResult): string {
  const { programs, invariantPrograms, values, signals, refused, unreached, findings } = result;
  const reached = `${area.names.length - unreached.length} of ${area.names.length} names reached`;
  return [
    `${area.name}: ${count(findings.length, "finding")}`,
    `  ${count(programs, "program")} compared: ${count(values, "value")}, ${count(signals, "signal")}, ${reached}`,
    `  ${count(area.invariants.length, "invariant")} checked on ${count(invariantPrograms, "program")}`,
    ...(unreached.length > 0 ? [`  not reached: ${abbreviate(unreached.join(" "), 300)}`] : []),
    ...(refused > 0
      ? [`  ${count(refused, "program")} cut short where the model refused a form`]
      : []),
  ].join("\n");
}

async function fuzzAndTell(
  area: Area,
  target: Target,
  seed: number,
  flags: FuzzFlags,
): Promise<number> {
  const progress = await progressDisplay();
  const onProgress = (done: number, total: number): void =>
    progress.show({ target: area.name, done, total });
  const result = await fuzzArea(area, target, { seed, runs: flags.runs, onProgress }).finally(
    progress.stop,
  );
  say(summarize(area, result));
  for (const [index, finding] of result.findings.entries()) {
    const path = join(flags.out, `${area.name}-seed-${seed}-${index + 1}.feature`);
    writeFile(path, findingAsFeature(finding, area, target.info, seed));
    const heading = finding.invariant ? `Broken: ${finding.invariant}` : "Differs from the model:";
    const details = [...finding.forms, ...describeFinding(finding)].map((line) =>
      abbreviate(line, 2000),
    );
    say(`\n${heading}\n${indent(details.join("\n"), "  ")}\nWritten to ${path}\n`);
  }
  return result.findings.length;
}

export async function fuzz(flags: FuzzFlags): Promise<number> {
  const areas = flags.area?.map(areaNamed) ?? AREAS;
  const seed = flags.seed ?? randomInt(2 ** 31);
  return withTargets([flags.target], openOptions(flags), async ([target]) => {
    const { name, version, edition, capabilities } = target.info;
    say(`Fuzzing ${name} ${version} with seed ${seed}`);
    const remark = uncheckedRemark(edition);
    if (remark)
      say(`${remark} The target is compared with the model of ${nearestEdition(edition)}.`);
    let findings = 0;
    for (const area of areas) {
      const lacking = area.needs?.find((need) => !capabilities.includes(need));
      const excuse = `${area.name} needs ${lacking}, which the target lacks`;
      if (!lacking) findings += await fuzzAndTell(area, target, seed, flags);
      else if (flags.area) throw new UsageError(`the area ${excuse}`);
      else say(`Skipped: ${excuse}`);
    }
    return findings > 0 ? EXIT.failure : EXIT.expected;
  });
}

/** What `fuzz` says of one area, and the findings that it writes. */
import { join } from "node:path";
import type { Area } from "../properties/area";
import { describeFinding, findingAsFeature } from "../properties/finding-feature";
import type { Finding } from "../properties/findings";
import type { AreaResult } from "../properties/fuzz-area";
import { abbreviate, count, indent } from "../support/text";
import { writeFile } from "../support/write-file";
import type { TargetInfo } from "../targets/target";
import { say } from "./output";

export function summarize(area: Area, result: AreaResult): string {
  const { programs, invariantPrograms, values, signals, refused, emptied } = result;
  const { unreached, lacking, findings } = result;
  const reached = `${area.names.length - unreached.length} of ${area.names.length} names reached`;
  const lines = [
    `${count(programs, "program")} compared: ${count(values, "value")}, ${count(signals, "signal")}, ${reached}`,
    `${count(area.invariants.length, "invariant")} checked on ${count(invariantPrograms, "program")}`,
    lacking.length > 0 &&
      `left out, since the target lacks them: ${abbreviate(lacking.join(" "), 600)}`,
    unreached.length > 0 && `not reached: ${abbreviate(unreached.join(" "), 300)}`,
    emptied > 0 && `${count(emptied, "program")} had nothing left to compare`,
    refused > 0 && `${count(refused, "program")} cut short where the model refused a form`,
  ];
  const details = indent(lines.filter(Boolean).join("\n"), "  ");
  return `${area.name}: ${count(findings.length, "finding")}\n${details}`;
}

export interface Telling {
  area: Area;
  target: TargetInfo;
  seed: number;
  out: string;
  known: ReadonlySet<string>;
}

export function tellFindings(findings: readonly Finding[], telling: Telling): void {
  const { area, target, seed, out, known } = telling;
  for (const [index, finding] of findings.entries()) {
    const path = join(out, `${area.name}-seed-${seed}-${index + 1}.feature`);
    writeFile(path, findingAsFeature(finding, area, target, seed));
    if (known.has(finding.cause)) {
      say(`Known: ${finding.cause}`);
      continue;
    }
    const heading = finding.invariant ? `Broken: ${finding.invariant}` : "Differs from the model:";
    const details = [
      ...finding.forms.filter(
        (form) => !area.setup?.includes(form) || form === finding.forms.at(-1),
      ),
      ...describeFinding(finding),
      `Cause:    ${finding.cause}, in ${count(finding.programs, "program")}`,
    ].map((line) => abbreviate(line, 2000));
    say(`\n${heading}\n${indent(details.join("\n"), "  ")}\nWritten to ${path}\n`);
  }
}

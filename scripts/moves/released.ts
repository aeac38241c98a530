/** The ids that users may have stored. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Case } from "../../runner/case";
import { packagePath } from "../../support/package-root";

export interface Trace {
  id: string;
  /** The id up to the file, and up to the scenario. */
  file: string;
  scenario: string;
  /** Tells a case by its steps, whatever its name. */
  fingerprint: string;
}

function fingerprintOf({ steps, line }: Case): string {
  const written = steps
    .filter((step) => step.line !== line)
    .flatMap((step) => [step, ...step.checks]);
  return createHash("sha1")
    .update(written.map(({ text }) => text).join("\n"))
    .digest("hex")
    .slice(0, 6);
}

const parentOf = (id: string): string => id.slice(0, id.lastIndexOf("/"));

export function traceOf(each: Case): Trace {
  const scenario = each.example ? parentOf(each.id) : each.id;
  return { id: each.id, file: parentOf(scenario), scenario, fingerprint: fingerprintOf(each) };
}

export function releasedTraces(): Trace[] {
  return readFileSync(packagePath("scripts", "moves", "released-ids.txt"), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .flatMap((line) => {
      const [scenario, ...cases] = line.split(" ");
      return cases.map((each) => {
        const [row, fingerprint] = each.split(":");
        return {
          id: row ? `${scenario}/${row}` : scenario,
          file: parentOf(scenario),
          scenario,
          fingerprint,
        };
      });
    });
}

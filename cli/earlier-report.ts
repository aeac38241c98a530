/** The report that `--resume` and `--only-failed` start from, and the checkpoint of a run that is killed. */
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { EarlierOptions } from "../api/earlier-run";
import type { Report } from "../reports/report";
import { reportJson } from "../reports/report-json";
import { UsageError } from "../support/usage-error";
import { writeFile } from "../support/write-file";

export interface EarlierFlags {
  out: string;
  resume?: boolean;
  onlyFailed?: boolean;
}

const checkpointIn = (folder: string): string => join(folder, "checkpoint.json");

export async function readEarlier({
  out,
  resume,
  onlyFailed,
}: EarlierFlags): Promise<Record<keyof EarlierOptions, Report | undefined>> {
  if (!resume && !onlyFailed) return { resume: undefined, onlyFailed: undefined };
  const path = [checkpointIn(out), join(out, "report.json")].find(existsSync);
  if (!path) {
    throw new UsageError(
      `${resume ? "--resume" : "--only-failed"} needs an earlier report, and there is none in ${out}; --out names its folder`,
    );
  }
  const report = (await import("../reports/report-schema")).readReport(path);
  return { resume: resume ? report : undefined, onlyFailed: onlyFailed ? report : undefined };
}

export const writeCheckpoint = (report: Report, folder: string): void =>
  writeFile(checkpointIn(folder), reportJson(report));

export const removeCheckpoint = (folder: string): void =>
  rmSync(checkpointIn(folder), { force: true });

import { join } from "node:path";
import { writeFile, type Content } from "../support/write-file";
import { badgeSvg } from "./badge";
import { indexHtml } from "./html";
import { junitXml } from "./junit";
import type { Report } from "./report";
import { reportJson } from "./report-json";
import { summaryMarkdown } from "./summary";

const VIEWS: Record<string, (report: Report) => Content> = {
  "report.json": reportJson,
  "index.html": indexHtml,
  "junit.xml": junitXml,
  "summary.md": summaryMarkdown,
  "badge.svg": badgeSvg,
};

/** Writes report.json, first of all, and then every view of it. */
export function writeReports(report: Report, folder: string): void {
  for (const [name, view] of Object.entries(VIEWS)) writeFile(join(folder, name), view(report));
}

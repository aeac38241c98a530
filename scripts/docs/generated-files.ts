import { format, resolveConfig } from "prettier";
import { z } from "zod";
import { reportSchema } from "../../reports/report-schema";
import { loadCases } from "../../runner/load-cases";
import { projectFileSchema } from "../../runner/project/project-file";
import { packagePath } from "../../support/package-root";
import { targetFileSchema } from "../../targets/target-file";
import { errataPage } from "./errata-page";
import { definitionsPage, refusalsPage } from "./model-pages";
import { stepsPage } from "./steps-page";

const page = (parts: string[]): string =>
  ["<!-- Written by `npm run docs`. -->", ...parts].join("\n\n");
const schema = (shape: z.ZodType): string =>
  JSON.stringify(z.toJSONSchema(shape, { target: "draft-7" }));

/** The files that follow from the code and the features, by path. */
export async function generatedFiles(): Promise<Map<string, string>> {
  const contents = {
    "docs/steps.md": page(stepsPage()),
    "docs/errata.md": page(errataPage((await loadCases({})).cases)),
    "docs/model/definitions.md": page(definitionsPage()),
    "docs/model/refusals.md": page(refusalsPage()),
    "schemas/project.schema.json": schema(projectFileSchema),
    "schemas/report.schema.json": schema(reportSchema),
    "schemas/target.schema.json": schema(targetFileSchema),
  };
  const files = new Map<string, string>();
  for (const [name, content] of Object.entries(contents)) {
    const filepath = packagePath(name);
    files.set(filepath, await format(content, { ...(await resolveConfig(filepath)), filepath }));
  }
  return files;
}

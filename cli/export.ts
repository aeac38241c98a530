import { join } from "node:path";
import { casesAsErt } from "../runner/export/ert";
import { casesAsJson } from "../runner/export/json";
import { loadCases, type Selection } from "../runner/load-cases";
import { count } from "../support/text";
import { writeFile } from "../support/write-file";
import { EXIT, say } from "./output";
import { settingsOf, type ProjectFlags } from "./settings";

const FORMATS = {
  ert: { file: "elisp-conformance-tests.el", render: casesAsErt },
  json: { file: "cases.json", render: casesAsJson },
};

interface ExportFlags extends ProjectFlags, Omit<Selection, "paths"> {
  format: keyof typeof FORMATS;
  out: string;
}

export async function exportCases(paths: string[], flags: ExportFlags): Promise<number> {
  const { cases: all, prelude } = await loadCases(await settingsOf(flags, paths));
  // An ecukes scenario with no steps would be a test that always passes.
  const cases = all.filter(({ steps }) => steps.length > 0);
  const { file, render } = FORMATS[flags.format];
  writeFile(join(flags.out, file), render(cases, prelude));
  say(`Exported ${count(cases.length, "scenario")} to ${join(flags.out, file)}`);
  return EXIT.expected;
}

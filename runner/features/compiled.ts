/** A feature file as cases, taken from the build's store when that has this very text. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../support/read-text";
import type { Case } from "../case";
import type { FeatureFile } from "./find";

export interface Mistake {
  line: number;
  message: string;
}

/** A case without what depends on its file's place. With a mistake, it has no steps. */
export interface CompiledScenario extends Omit<Case, "file" | "chapter"> {
  mistake?: Mistake;
}

export interface CompiledFeature {
  scenarios: CompiledScenario[];
  /** These count whichever scenarios are selected. */
  mistakes: Mistake[];
  /** Where a keyword was typed in a way that Gherkin does not know. */
  retypedLines: number[];
}

/** The store lies beside the bundled code, and is built with it. The source has none. */
export const storedPath = (codeFolder: string, text: string): string =>
  join(codeFolder, "compiled", `${createHash("sha256").update(text).digest("hex")}.json`);

function stored(text: string): CompiledFeature | undefined {
  try {
    return JSON.parse(readFileSync(storedPath(__dirname, text), "utf8"));
  } catch {
    return undefined;
  }
}

export async function readFeature({ path }: FeatureFile): Promise<CompiledFeature> {
  const text = readText(path);
  // Loading Gherkin takes longer than reading most files.
  return stored(text) ?? (await import("./compile")).compileFeature(text);
}

export function caseOf(scenario: CompiledScenario, file: FeatureFile): Case {
  const { id, mistake: _mistake, ...rest } = scenario;
  return {
    id: `${file.stem}/${id}`,
    file: file.shown,
    chapter: file.chapter,
    bundled: file.bundled,
    ...rest,
  };
}

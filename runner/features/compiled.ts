/** A feature file as cases, taken from the build's store when that has this very text. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readText } from "../../support/read-text";
import type { Case } from "../case";
import type { OwnSteps } from "../own-steps/definitions";
import type { FeatureFile } from "./find";

export interface Mistake {
  line: number;
  message: string;
}

/** A case without what depends on its file's place. With mistakes, it has no steps. */
export interface CompiledScenario extends Omit<Case, "file" | "chapter"> {
  mistakes?: Mistake[];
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

export async function readFeature({ path }: FeatureFile, own?: OwnSteps): Promise<CompiledFeature> {
  const text = readText(path);
  // Loading Gherkin takes longer than reading most files.
  return (own ? undefined : stored(text)) ?? (await import("./compile")).compileFeature(text, own);
}

export function caseOf(scenario: CompiledScenario, file: FeatureFile): Case {
  const { id, mistakes: _mistakes, ...rest } = scenario;
  return {
    id: `${file.stem}/${id}`,
    file: file.shown,
    chapter: file.chapter,
    bundled: file.bundled,
    ...rest,
  };
}

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { readText } from "../support/read-text";
import { compileFeature } from "../runner/features/compile";
import { storedPath } from "../runner/features/compiled";
import { findFeatureFiles } from "../runner/features/find";

/** Stores the bundled features for the code that the build has put into this folder. */
export function precompileFeatures(codeFolder: string): void {
  for (const file of findFeatureFiles([])) {
    const text = readText(file.path);
    const path = storedPath(codeFolder, text);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, JSON.stringify(compileFeature(text)));
  }
}

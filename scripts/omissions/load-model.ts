import { relative, resolve, sep } from "node:path";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";
import type * as Bundle from "./careless-model";

export type CarelessModel = typeof Bundle;

/** These reach any variable that Lisp names, so a scenario uses them to look, not to act. */
const ACCESSORS = /^variables\/(local-variables|values)\.ts$/;

/** The module that a file of the model gets in place of a part of the kernel. */
function standIn(file: string, imported: string): string | undefined {
  if (file === "lisp/hooks.ts" && imported === "./variables") return "careless-variables";
  if (file.startsWith("..") || file.startsWith("lisp/")) return undefined;
  if (!imported.includes("/lisp/")) return undefined;
  return ACCESSORS.test(file) ? "careless-definitions" : "careless-kernel";
}

const swapKernel: Plugin = {
  name: "careless-kernel",
  setup(bundler) {
    bundler.onResolve({ filter: /\/(kernel|define|variables)$/ }, ({ importer, path }) => {
      const name = standIn(relative("model", importer).replaceAll(sep, "/"), path);
      return name ? { path: resolve(`scripts/omissions/${name}.ts`) } : undefined;
    });
  },
};

export async function loadCarelessModel(): Promise<CarelessModel> {
  const { outputFiles } = await build({
    entryPoints: ["scripts/omissions/careless-model.ts"],
    plugins: [swapKernel],
    bundle: true,
    platform: "node",
    packages: "external",
    write: false,
  });
  const loaded = { exports: {} as CarelessModel };
  const runModules = compileFunction(outputFiles[0].text, ["module", "require", "__dirname"]);
  runModules(loaded, require, resolve("targets"));
  return loaded.exports;
}

import { relative, resolve, sep } from "node:path";
import { compileFunction } from "node:vm";
import { build, type Plugin } from "esbuild";
import type * as Bundle from "./careless-model";

export type CarelessModel = typeof Bundle;

/** These reach any variable that Lisp names, so a scenario uses them to look, not to act. */
const ACCESSORS = /^variables\/local-variables\.ts$/;

const swapKernel: Plugin = {
  name: "careless-kernel",
  setup(bundler) {
    bundler.onResolve({ filter: /lisp\/kernel$/ }, ({ importer }) => {
      const file = relative("model", importer).replaceAll(sep, "/");
      if (file.startsWith("..") || ACCESSORS.test(file)) return undefined;
      return { path: resolve("scripts/omissions/careless-kernel.ts") };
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

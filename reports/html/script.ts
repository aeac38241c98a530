/** The page's script, as one text. */
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packagePath } from "../../support/package-root";

export const BUILT_SCRIPT = "report-page.js";

export function bundleScript(): string {
  // Only the build and a run from source come here, and they have the development dependencies.
  const esbuild: typeof import("esbuild") = createRequire(packagePath("package.json"))("esbuild");
  const { outputFiles } = esbuild.buildSync({
    entryPoints: [packagePath("reports", "html", "page", "main.ts")],
    bundle: true,
    minifyWhitespace: true,
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

/** The build puts it beside the bundled code. The source has none. */
export function pageScript(): string {
  const built = join(__dirname, BUILT_SCRIPT);
  return existsSync(built) ? readFileSync(built, "utf8") : bundleScript();
}

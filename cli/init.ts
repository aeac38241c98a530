import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { ecukesFiles, lispFilesIn } from "../runner/project/ecukes-project";
import { PROJECT_FILE } from "../runner/project/settings";
import { packagePath } from "../support/package-root";
import { writeFile } from "../support/write-file";
import { EXIT, say } from "./output";

const NOT_THE_PACKAGE = /-(?:tests?|pkg|autoloads)\.el$|^tests?[-.]/;

/** The file named after the folder, or else the one with the shortest name, which the others extend. */
function mainFileOf(name: string): string | undefined {
  const files = lispFilesIn(".").filter((file) => !NOT_THE_PACKAGE.test(file));
  return (
    files.find((file) => file === `${name}.el`) ?? files.sort((a, b) => a.length - b.length)[0]
  );
}

function projectFiles(): Record<string, string> {
  const folder = basename(process.cwd()).replace(/\.el$/, "").toLowerCase();
  const plain = folder.replace(/[^a-z0-9]+/g, "-").replace(/^[^a-z]+|-$/g, "") || "my-package";
  const main = mainFileOf(plain) ?? `${plain}.el`;
  const name = basename(main, ".el");
  const template = (file: string): string =>
    readFileSync(packagePath("cli", "templates", file), "utf8").replaceAll("NAME", () => name);
  const project = (options: object): string =>
    `${JSON.stringify({ format: 1, paths: ["features"], targets: ["emacs"], ...options }, null, 2)}\n`;
  const workflow = { ".github/workflows/features.yml": template("workflow.yml") };
  if (existsSync("features/support/env.el") && ecukesFiles(".").length > 0) {
    return { [PROJECT_FILE]: project({ ecukes: true }), ...workflow };
  }
  return {
    [PROJECT_FILE]: project({ loadPath: ["."], load: ["features/steps.el"] }),
    [main]: template("package.el"),
    [`features/${name}.feature`]: template("first.feature"),
    "features/steps.el": template("steps.el"),
    "features/cucumber.mjs": template("cucumber.mjs"),
    ...workflow,
  };
}

export async function init(): Promise<number> {
  for (const [path, content] of Object.entries(projectFiles())) {
    const isThere = existsSync(path);
    if (!isThere) writeFile(path, content);
    say(`${isThere ? "Kept " : "Wrote"} ${path}`);
  }
  if (!existsSync("package-lock.json")) {
    say("The workflow runs npm ci: add elisp-conformance with npm install --save-dev.");
  }
  say("Next: npx elisp-conformance run");
  return EXIT.expected;
}

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../support/package-root";
import { Workspace } from "../support/cli";
import { needing } from "../support/programs";
import { assertAllPass } from "../support/suite";

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

const USER_PROGRAM = `import { evaluate, inProcessTarget, runSuite, type Report } from "elisp-conformance";
const target = inProcessTarget({ name: "mine", createEditor: () => ({ evaluate }) });
export const report: Promise<Report> = runSuite({ targets: [target, "model"] });
// @ts-expect-error There is no such edition.
evaluate("1", { edition: 7 });
`;

function assertInstalls(source) {
  const user = new Workspace({ "package.json": "{}", "use.mts": USER_PROGRAM });
  run(user.folder, "npm", "install", "--no-audit", "--no-fund", source);
  assert.ok(!existsSync(user.path("node_modules/ts-node")));
  run(
    user.folder,
    "npx",
    "--no",
    "--",
    "elisp-conformance",
    "run",
    "--target",
    "emacs",
    "--timeout",
    "60",
    "--shard",
    "1/20",
  );
  assertAllPass(user.report().runs[0]);
  run(
    user.folder,
    "npx",
    "--no",
    "--",
    "elisp-conformance",
    "export",
    "--format",
    "ert",
    "features/files",
  );
  const bin = user.path("node_modules/.bin/elisp-conformance");
  assert.match(run(user.folder, bin, "coverage", "markers"), /The Mark: \d+ Rules/);
  user.write("mine.texi", "@example\n(+ 1 2) @result{} 3\n@end example\n");
  assert.match(run(user.folder, bin, "examples", "mine.texi"), /1 passed, 0 failed/);
  cpSync(
    user.path("node_modules/elisp-conformance/examples/in-process.mjs"),
    user.path("example.mjs"),
  );
  assert.equal(run(user.folder, process.execPath, "example.mjs"), "0 failed\n");
  run(user.folder, bin, "init");
  assert.match(run(user.folder, bin, "run"), /1 passed, 0 failed/);
  assert.match(run(user.folder, "npx", "--no", "cucumber-js"), /1 scenario \(1 passed\)/);
  run(
    user.folder,
    packagePath("node_modules/.bin/tsc"),
    "--noEmit",
    "--strict",
    "--module",
    "node16",
    "use.mts",
  );
}

test("the package installs from its tarball", needing("emacs", "git"), () => {
  const { folder } = new Workspace();
  // Packing builds dist/ anew, which other tests are using, so it is done in a clone.
  const clone = join(folder, "clone");
  run(folder, "git", "clone", "--quiet", packagePath(), clone);
  symlinkSync(packagePath("node_modules"), join(clone, "node_modules"));
  const name = run(clone, "npm", "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  assertInstalls(join(folder, name));
});

test("the package installs from a git URL", needing("emacs", "git"), () => {
  assertInstalls(
    `git+${pathToFileURL(packagePath())}#${run(packagePath(), "git", "rev-parse", "HEAD").trim()}`,
  );
});

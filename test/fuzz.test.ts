import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { AREAS } from "../properties/areas";
import { Workspace } from "./support/cli";
import { assertAgreement } from "./support/fuzzing";
import { EMACSEN, needing } from "./support/programs";

const { command, options } = EMACSEN.at(-1);

for (const area of AREAS) {
  test(`${area.name}: the model and GNU Emacs agree on a few programs`, options, (context) =>
    assertAgreement(context, area, command, 50),
  );
}

function fuzzBroken(fault, ...args) {
  const workspace = new Workspace({
    "fault.el": `(setq comp-enable-subr-trampolines nil native-comp-enable-subr-trampolines nil)\n${fault}`,
  });
  const target = [
    "--target",
    "emacs",
    "--command",
    `emacs -l ${workspace.path("fault.el")}`,
    ...args,
  ];
  const fuzz = (out) =>
    workspace.cli(
      "fuzz",
      ...target,
      "--area",
      "markers",
      "--seed",
      "7",
      "--runs",
      "400",
      "--out",
      out,
    );
  assert.equal(fuzz("found").status, 1);
  const [name] = readdirSync(workspace.path("found"));
  assert.equal(
    workspace.cli("run", `found/${name}`, "--target", "model:28", "--target", "model").stderr,
    "",
  );
  assert.ok(workspace.report().runs.some((run) => run.scenarios[0].status === "passed"));
  assert.equal(workspace.cli("run", `found/${name}`, ...target).status, 1);
  return { workspace, fuzz, name, text: workspace.read(`found/${name}`) };
}

test("fuzz finds a fault planted in GNU Emacs, shrinks it and replays it", needing("emacs"), () => {
  const { workspace, fuzz, name, text } = fuzzBroken(
    "(fset 'insert-before-markers (symbol-function 'insert))",
  );
  assert.match(text, /insert-before-markers/);
  assert.ok(text.match(/When I evaluate/g).length <= 5, text);
  fuzz("again");
  assert.equal(workspace.read(`again/${name}`), text);
});

test("a crash is a finding too", needing("emacs"), () => {
  const { workspace, text } = fuzzBroken("(defun pop-mark () (kill-emacs 3))");
  assert.match(text, /pop-mark/);
  assert.deepEqual(Object.values(workspace.statuses()), ["crashed"]);
});

function fuzzMarkers(faults) {
  const workspace = new Workspace({
    "fault.el": `(setq comp-enable-subr-trampolines nil native-comp-enable-subr-trampolines nil)\n${faults}`,
  });
  const target = ["--target", "emacs", "--command", `emacs -l ${workspace.path("fault.el")}`];
  const fuzz = (...args) =>
    workspace.cli("fuzz", ...target, "--area", "markers", "--seed", "7", ...args);
  return { workspace, fuzz };
}

test("fuzz goes on after a finding, and a baseline holds the causes", needing("emacs"), () => {
  const { workspace, fuzz } = fuzzMarkers(
    `(defun marker-insertion-type (_) 'wrong) (defun markerp (_) 'wrong)`,
  );
  const args = ["--runs", "60", "--baseline", "known.txt"];
  assert.equal(fuzz(...args, "--update-baseline").status, 0);
  const known = workspace.read("known.txt");
  assert.match(known, /^markers\/markerp\/other-value$/m);
  assert.match(known, /^markers\/marker-insertion-type\/other-value$/m);
  workspace.write("known.txt", known.replace("markers/markerp/other-value", ""));
  const { status, stdout } = fuzz(...args);
  assert.equal(status, 1);
  assert.match(stdout, /known causes?, 1 new/);
});

test("fuzz leaves out what the target lacks, unless --load supplies it", needing("emacs"), () => {
  const { workspace, fuzz } = fuzzMarkers(
    "(fset 'real (symbol-function 'point-max-marker)) (fmakunbound 'point-max-marker)",
  );
  const lacking = fuzz("--runs", "40");
  assert.equal(lacking.status, 0);
  assert.match(lacking.stdout, /40 programs compared[^]*lacks them: .*point-max-marker\n/);
  workspace.write("shim.el", "(fset 'point-max-marker (symbol-function 'real))");
  const supplied = fuzz("--runs", "10", "--load", "shim.el");
  assert.equal(supplied.status, 0);
  assert.doesNotMatch(supplied.stdout, /lacks them: .*point-max-marker/);
});

/** Script mode on implementations that lack something. GNU Emacs stands in for them. */
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { feature, PASSES, Workspace } from "./support/cli";
import { needing } from "./support/programs";

const NO_TRAMPOLINES =
  "(setq comp-enable-subr-trampolines nil native-comp-enable-subr-trampolines nil)";

/** `fault` is loaded first, and `load` takes the script's name. */
function maimed(fault, scenarios = {}, load = "(lambda (file) (load file nil t t))") {
  const workspace = new Workspace({
    "a.feature": feature(scenarios),
    "fault.el": `${NO_TRAMPOLINES}\n${fault}\n(funcall ${load} (pop command-line-args-left))`,
  });
  const command = ["emacs", "-Q", "--batch", "-l", workspace.path("fault.el")];
  workspace.write("t.json", JSON.stringify({ protocol: "script", command }));
  const failures = () => {
    workspace.cli("run", "a.feature", "--target", "t.json");
    return workspace.report().runs[0].scenarios.map(({ failure }) => failure);
  };
  return { workspace, command, failures };
}

test("check does not take a lack of signal for a lack of condition-case", needing("emacs"), () => {
  const { workspace } = maimed("(fmakunbound 'signal)");
  const { stdout, status } = workspace.cli("check", "--target", "t.json");
  assert.doesNotMatch(stdout, /no working condition-case/);
  assert.match(stdout, /no +has signal\n/);
  assert.equal(status, 0);
});

test("a reproducer shows its failure on a target with no windows", needing("emacs"), () => {
  const { workspace, command, failures } = maimed(
    "(mapc 'fmakunbound '(switch-to-buffer set-window-buffer selected-window))",
    {
      a: 'Given I evaluate `(insert "ab")`\nThen `(car 1)` signals an error\nAnd `(list (buffer-name) (point))` returns `0`',
    },
  );
  const [{ reproducer, actual }] = failures();
  workspace.write("again.el", `(prin1 ${reproducer}\n)`);
  const [program, ...args] = [...command, workspace.path("again.el")];
  assert.equal(actual, '("scenario" 3)');
  assert.equal(spawnSync(program, args, { encoding: "utf8" }).stdout, actual);
});

test("a script that is refused as a whole fails at the step at fault", needing("emacs"), () => {
  const refusing = `(lambda (file)
    (when (with-temp-buffer (insert-file-contents file) (search-forward "#&" nil t)) (kill-emacs 1))
    (load file nil t t))`;
  const { failures } = maimed(
    "(fmakunbound 'read-from-string)",
    { a: `${PASSES}\nAnd \`(length #&1"a")\` returns \`1\`\nAnd \`1\` returns \`1\`` },
    refusing,
  );
  assert.match(failures()[0].step, /length/);
});

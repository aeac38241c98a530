import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { setTimeout as delay } from "node:timers/promises";
import { openTarget, withTargets } from "../targets";
import { runOnModel } from "../targets/model-target";
import { needing } from "./support/programs";

const SCREENS = [
  {
    name: "emacs-tty",
    options: needing("emacs", "script", "setpriv"),
    helper: "script",
    system: "nil",
  },
  { name: "emacs-gui", options: needing("emacs", "Xvfb", "xdotool"), helper: "Xvfb", system: "x" },
];

const using = (name, work, options = {}) =>
  withTargets([name], options, ([target]) => work(target));

function isRunning(pid) {
  try {
    return !/\) [ZX] /.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

const childrenOf = (pid) =>
  spawnSync("sh", ["-c", `cat /proc/${pid}/task/*/children`], { encoding: "utf8" })
    .stdout.split(/\s+/)
    .filter((child) => child && isRunning(child));

async function allEnd(pids) {
  for (let tries = 0; tries < 500 && pids.some(isRunning); tries++) await delay(20);
  return !pids.some(isRunning);
}

for (const { name, options, helper, system } of SCREENS) {
  describe(name, options, () => {
    test("starts as batch Emacs does, but with a screen", () =>
      using(name, async (target) => {
        const forms = [
          "(list noninteractive window-system (frame-width))",
          "(list transient-mark-mode (buffer-size) (current-message))",
          '(progn (message "é%d" 1) (current-message))',
        ];
        const { outcomes } = await target.run({ forms });
        assert.deepEqual(outcomes, [
          { value: `(nil ${system} 80)` },
          { value: "(nil 0 nil)" },
          { value: '"é1"' },
        ]);
        assert.ok(target.info.capabilities.includes("terminal"));
        assert.equal(target.info.capabilities.includes("gui"), name === "emacs-gui");
      }));

    test("types every kind of ASCII key, and refuses others", () =>
      using(name, async (target) => {
        const forms = [
          `(conformance-user 'type "a A ? SPC C-a")`,
          "(mapcar (lambda (_) (read-char)) '(1 2 3 4 5))",
          `(conformance-user 'type "<f5>")`,
          "(conformance-user 'sneeze)",
        ];
        const expected = [
          { value: "nil" },
          { value: "(97 65 63 32 1)" },
          { signal: '(error "Only ASCII keys can be typed")' },
          { signal: '(error "No such action: sneeze")' },
        ];
        assert.deepEqual((await target.run({ forms })).outcomes, expected);
        assert.deepEqual(runOnModel({ forms, needs: ["terminal"] }, "30", 10).outcomes, expected);
      }));

    test("reports a wait for input that nobody sends, and goes on", () =>
      using(name, async (target) => {
        for (const form of ["(read-event)", '(read-string "Name: ")']) {
          assert.equal((await target.run({ forms: [form] })).fault?.kind, "waits-for-input");
        }
        assert.deepEqual((await target.run({ forms: ["(+ 1 2)"] })).outcomes, [{ value: "3" }]);
      }));

    test("leaves no process and no home folder, even after a loop that ignores quitting", async () => {
      const before = childrenOf(process.pid);
      const target = await openTarget(name, { timeoutSeconds: 3 });
      const started = childrenOf(process.pid).filter((pid) => !before.includes(pid));
      const forms = [
        "(emacs-pid)",
        "(let ((inhibit-quit t) (kill-emacs-hook (lambda () (while t)))) (while t))",
      ];
      const { outcomes, fault } = await target.run({ forms, isolated: true });
      const [home] = (await target.run({ forms: ["default-directory"] })).outcomes;
      await target.close();
      assert.equal(fault?.kind, "timed-out");
      assert.ok(started.length > 0 && "value" in outcomes[0] && "value" in home);
      assert.ok(await allEnd([...started, outcomes[0].value]));
      assert.ok(!existsSync(JSON.parse(home.value)));
    });

    test("says what a command that is no Emacs printed", () =>
      assert.rejects(
        openTarget(name, { command: `sh -c "echo it is broken; exit 3"` }),
        /did not start.*status 3.*it is broken/s,
      ));

    test("names a missing Emacs", () =>
      assert.rejects(
        openTarget(name, { command: "no-such-emacs" }),
        /needs no-such-emacs: no such program/,
      ));

    test("names a missing helper", async (context) => {
      const path = process.env.PATH;
      context.after(() => (process.env.PATH = path));
      process.env.PATH = "";
      await assert.rejects(
        openTarget(name, { command: process.execPath }),
        new RegExp(`needs ${helper}: no such program; install`),
      );
    });
  });
}

describe("the model's screen", () => {
  const forms = ['(progn (message "Hello") (list noninteractive window-system (current-message)))'];
  const cases = [
    [[], "(t nil nil)"],
    [["terminal"], '(nil nil "Hello")'],
    [["gui"], '(nil x "Hello")'],
  ] as const;
  for (const [needs, value] of cases) {
    test(`follows what the program needs: ${needs[0] ?? "nothing"}`, () =>
      assert.deepEqual(runOnModel({ forms, needs }, "30", 10).outcomes, [{ value }]));
  }

  test("refuses what it does not simulate", () => {
    const refusals = [
      [[], `(conformance-user 'type "a")`],
      [[], "(make-frame)"],
      [[], "(frame-parameter nil 'font)"],
      [["gui"], "(split-window nil 5 nil t)"],
      [[], `(run-at-time "11:00pm" nil 'ignore)`],
      [["gui"], "(select-frame (make-frame))"],
      [["gui"], `(progn (insert "a\\tb") (redisplay) (fringe-bitmaps-at-pos))`],
      [["gui"], "(progn (setq truncate-lines t) (insert (make-string 200 ?x)) (redisplay))"],
    ] as const;
    for (const [needs, form] of refusals) {
      assert.match(
        JSON.stringify(runOnModel({ forms: [form], needs }, "30", 10)),
        /model-unsupported/,
        form,
      );
    }
  });
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { packagePath } from "../support/package-root";
import { commandWords } from "../targets/command-words";
import { Workspace } from "./support/cli";

test("every command that is given runs", () => {
  const adapter = (name) => `
    require("node:fs").appendFileSync("started", "${name}");
    import(${JSON.stringify(packagePath("examples", "adapter.mjs"))});`;
  const workspace = new Workspace({
    "a.cjs": adapter("a"),
    "b.cjs": adapter("b"),
    "t.json": JSON.stringify({ protocol: "line", command: "false" }),
  });
  const [a, b] = ["a", "b"].map((name) => [
    "--command",
    `"${process.execPath}" ${workspace.path(name)}.cjs`,
  ]);
  const target = ["--target", "t.json"];
  const started = (...args) => {
    workspace.write("started", "");
    assert.equal(workspace.cli("eval", "1", ...args).status, 0);
    return workspace.read("started");
  };
  assert.equal(started(...target, ...a, "--target", "model", ...target, ...b), "ab");
  assert.equal(started(...target, ...a, ...b), "ab");
  assert.equal(started(...target, ...target, ...b), "bb");
  assert.match(
    workspace.cli("eval", "1", ...target, ...target, ...target, ...a, ...b).stderr,
    /2 commands for 3 targets/,
  );
  assert.match(workspace.cli("check", ...target, ...a, ...b).stderr, /takes only one/);
});

test("a backslash in a command survives, unless it escapes something", () => {
  const { raw } = String;
  for (const [command, ...words] of [
    [raw`C:\emacs\30.2\bin\emacs.exe -Q`, raw`C:\emacs\30.2\bin\emacs.exe`, "-Q"],
    [raw`"C:\Program Files\new.exe" ..\été`, raw`C:\Program Files\new.exe`, raw`..\été`],
    [raw`\\host\a\e "\\host\a b" '\\host\a'`, raw`\\host\a\e`, raw`\\host\a b`, raw`\\host\a`],
    [raw`my\ emacs C:\\a \"b\" \(c\) "d\"e"`, "my emacs", raw`C:\a`, '"b"', "(c)", 'd"e'],
  ]) {
    assert.deepEqual(commandWords(command), words);
  }
});

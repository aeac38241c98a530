import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { folderOf } from "../manual/folders";
import { CHAPTERS, definitionsOf } from "../model/chapters";
import { catalogOf } from "../model/editions";
import * as policies from "../model/editions/policies";
import { MODEL_EDITIONS, nearestEdition, uncheckedRemark } from "../model/editions/table";
import order from "../model/order.json";
import { GROUPS } from "../scripts/mutation/groups";
import { faultsIn, faultsInModel } from "../scripts/order/faults";
import { feature, PASSES, UNRULY, Workspace } from "./support/cli";

test("no chapter of the model reaches above itself, and every policy is registered", () => {
  assert.deepEqual(faultsInModel(), []);
});

test("the check of the order finds each kind of fault, and only upward", () => {
  for (const [file, source, fault] of [
    ["buffers/a.ts", 'import { a } from "../modes/hooks";', /imports modes\/hooks/],
    ["lisp/regexp/a.ts", 'export { a } from "../../lists";', /imports lists/],
    ["text/a.ts", 'import { a } from "../editions/table";', /imports editions/],
    ["calc/formatting/a.ts", 'import { a } from "../languages";', /imports calc\/languages/],
    ["calc/formula.ts", 'import { a } from "./reading/parser";', /imports calc\/reading/],
    ["lisp/a.ts", 'call(\n"set-marker", a)', /write above\("set-marker"\)/],
    ["lisp/a.ts", 'getValue("tab-width")', /write above\("tab-width"\)/],
    ["text/a.ts", 'call(above("car"), a)', /without above/],
    ["text/a.ts", "export const unheardOf = policy(true);", /policy unheardOf/],
    ["unheard-of/a.ts", "", /no chapter unheard-of/],
  ]) {
    assert.match(faultsIn(file, source).join(), fault);
  }
  const downward = 'import { a } from "../buffers/point"; call("car"); call(above("message"));';
  assert.deepEqual(faultsIn("text/a.ts", downward), []);
});

test("a chapter has the same folder in the model, the features and the manual's index", () => {
  for (const [folder, title] of Object.entries(order.chapters)) {
    if (title) assert.equal(folderOf("elisp", title), folder);
    assert.equal(definitionsOf(folder).length > 0, existsSync(`model/${folder}`), folder);
  }
  for (const edition of ["emacs-28", "historical"]) {
    const strays = readdirSync(`model/editions/${edition}`).filter(
      (file) => file.endsWith(".ts") && ![...CHAPTERS, "index"].includes(file.slice(0, -3)),
    );
    assert.deepEqual(strays, []);
  }
});

test("some edition sets each policy", () => {
  const unset = Object.keys(policies).filter(
    (name) => !MODEL_EDITIONS.some((edition) => catalogOf(edition).policies.has(policies[name])),
  );
  assert.deepEqual(unset, []);
});

test("a release that the table lacks is compared with a neighbour, with a warning", () => {
  const editions = [27, 28, 29, 30, 31, "historical"];
  assert.deepEqual(editions.map(nearestEdition), ["28", "28", "30", "30", "30", "historical"]);
  assert.deepEqual(editions.filter(uncheckedRemark), [27, 29, 31]);
});

test("run and fuzz say that the suite was never checked on an edition", () => {
  const { command } = JSON.parse(UNRULY);
  const workspace = new Workspace({
    "a.feature": feature({ sum: PASSES }),
    "next.json": JSON.stringify({ protocol: "line", command, edition: 31 }),
  });
  const run = (edition) => workspace.cli("run", "a.feature", "--edition", edition).stdout;
  assert.match(run("29"), /never checked on GNU Emacs 29/);
  assert.doesNotMatch(run("28"), /never checked/);
  assert.match(
    workspace.cli("fuzz", "--target", "next.json", "--area", "calc").stdout,
    /never checked on GNU Emacs 31.* model of 30\./,
  );
});

const filesMatching = (glob) => {
  const [, before, choices, after] = /^(.*)\{(.*)\}(.*)$/.exec(glob) ?? [];
  if (choices)
    return choices.split(",").flatMap((choice) => filesMatching(before + choice + after));
  return [glob.replace(/(\/\*\*)?\/\*\.ts$/, "")];
};

test("the mutation groups name files that exist", () => {
  const globs = Object.values(GROUPS).flatMap(({ mutate, features }) => [...mutate, ...features]);
  const paths = globs.flatMap((glob) => filesMatching(glob.replace(/^!/, "")));
  assert.deepEqual(
    paths.filter((path) => !existsSync(path)),
    [],
  );
});

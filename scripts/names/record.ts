/** `npm run record-emacs [-- COMMAND…]`: records the names and the default keys of GNU Emacs. */
import { format, resolveConfig } from "prettier";
import { packagePath } from "../../support/package-root";
import { UsageError } from "../../support/usage-error";
import { writeFile } from "../../support/write-file";
import { INSTALLED_EMACSEN } from "../installed-emacs";
import { runScript } from "../run-script";
import { askEmacs } from "./ask-emacs";
import { askBuild, type Build } from "./builds";
import { storedNames } from "./stored-names";

async function writeJson(path: string, json: string): Promise<void> {
  const filepath = packagePath(path);
  writeFile(filepath, await format(json, { ...(await resolveConfig(filepath)), filepath }));
}

runScript(async (furtherCommands) => {
  const installed = INSTALLED_EMACSEN.map(({ edition, command }) => {
    if (command) return command;
    throw new UsageError(`GNU Emacs ${edition} is needed: put its command in EMACS_${edition}`);
  });
  const builds = [...installed, ...furtherCommands].map(askBuild);
  const stranger = builds.find(({ version }) => !/^(28|30)\./.test(version));
  if (stranger) throw new UsageError(`The model has no edition for Emacs ${stranger.version}`);
  const of = (edition: number): Build[] =>
    builds.filter(({ version }) => version.startsWith(`${edition}.`));
  await writeJson("model/lisp/names/emacs-30.json", JSON.stringify(storedNames(of(30))));
  await writeJson("model/lisp/names/emacs-28.json", JSON.stringify(storedNames(of(28), of(30))));

  const libraries = installed.flatMap((command) =>
    askEmacs(command, "list-libraries.el").trim().split("\n"),
  );
  await writeJson(
    "model/loading/standard-libraries.json",
    JSON.stringify([...new Set(libraries)].sort()),
  );

  // A window system adds keys, so of several builds the last should be one without.
  const [emacs30, emacs28] = [30, 28].map((edition) => (of(edition).at(-1) as Build).command);
  const keys = askEmacs(emacs30, "default-keys.el");
  await writeJson("model/keymaps/default-keys.json", keys);
  const olderKeys = askEmacs(emacs28, "default-keys.el", [keys]);
  await writeJson("model/editions/emacs-28/default-keys.json", olderKeys);
  return true;
});

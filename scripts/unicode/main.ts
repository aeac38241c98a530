/** `npm run data:unicode`: records the properties of every character, and the names of coding systems. */
import { execFileSync } from "node:child_process";
import { encodeRuns, INHERITED, type Run } from "../../model/lisp/unicode/runs";
import { packagePath } from "../../support/package-root";
import { UsageError } from "../../support/usage-error";
import { writeFile } from "../../support/write-file";
import { commandWords } from "../../targets/command-words";
import { INSTALLED_EMACSEN, type InstalledEmacs } from "../installed-emacs";
import { runScript } from "../run-script";

type Tables = Record<string, Run[]>;

function ask<Answer>({ edition, command }: InstalledEmacs, file: string): Answer {
  if (!command) {
    throw new UsageError(`GNU Emacs ${edition} is needed: put its command in EMACS_${edition}`);
  }
  const [program, ...args] = commandWords(command);
  const script = packagePath("scripts", "unicode", file);
  const output = execFileSync(program, [...args, "-Q", "--batch", "--load", script], {
    encoding: "utf8",
    maxBuffer: Infinity,
    // Widths depend on the language environment.
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  return JSON.parse(output) as Answer;
}

/** The older runs where they differ from the current ones, and `INHERITED` elsewhere. */
function delta(current: Run[], older: Run[]): Run[] {
  const [currentFrom, olderFrom] = [new Map(current), new Map(older)];
  const starts = [...currentFrom.keys(), ...olderFrom.keys()].sort((a, b) => a - b);
  const runs: Run[] = [];
  let [currentValue, olderValue] = ["", ""];
  for (const start of starts) {
    currentValue = currentFrom.get(start) ?? currentValue;
    olderValue = olderFrom.get(start) ?? olderValue;
    const value = currentValue === olderValue ? INHERITED : olderValue;
    if (value !== runs.at(-1)?.[1]) runs.push([start, value]);
  }
  return runs;
}

function store(tables: Tables, ...path: string[]): void {
  const encoded = Object.entries(tables).map(([name, runs]) => [name, encodeRuns(runs)]);
  writeFile(packagePath(...path), `${JSON.stringify(Object.fromEntries(encoded), null, 2)}\n`);
}

/** Each name is written as how much of the last one it keeps, and what follows. */
function storeNames(emacs: InstalledEmacs): void {
  const { runs, aliases } = ask<{ runs: Run[]; aliases: object }>(emacs, "character-names.el");
  const shortened = runs.map(([start, name], index): Run => {
    const last = runs[index - 1]?.[1] ?? "";
    let kept = 0;
    while (kept < Math.min(name.length, 35) && name[kept] === last[kept]) kept++;
    return [start, kept.toString(36) + name.slice(kept).replaceAll(" ", "_")];
  });
  const names = { runs: encodeRuns(shortened), aliases: JSON.stringify(aliases) };
  writeFile(
    packagePath("model", "lisp", "unicode", "name-data.json"),
    `${JSON.stringify(names, null, 2)}\n`,
  );
}

runScript(async () => {
  const [current, older] = INSTALLED_EMACSEN.map((emacs) =>
    ask<Tables>(emacs, "character-data.el"),
  );
  const deltas = Object.keys(current).map((name) => [name, delta(current[name], older[name])]);
  store(current, "model", "lisp", "unicode", "characters.json");
  store(Object.fromEntries(deltas), "model", "editions", "emacs-28", "characters.json");
  storeNames(INSTALLED_EMACSEN[0]);
  const systems = INSTALLED_EMACSEN.flatMap((emacs) => ask<string[]>(emacs, "coding-systems.el"));
  writeFile(
    packagePath("model", "nonascii", "coding-system-names.json"),
    `${JSON.stringify([...new Set(systems)].join(" "))}\n`,
  );
  return true;
});

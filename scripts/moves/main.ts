/** `npm run moves`: enters what was moved or renamed since the release into the table of moves. */
import { readFileSync } from "node:fs";
import { loadOpenCases } from "../../runner/load-cases";
import { bundledMoves, MOVES_PATH } from "../../support/moves";
import { writeFile } from "../../support/write-file";
import { runScript } from "../run-script";
import { findHeirs } from "./heirs";
import { releasedTraces, traceOf } from "./released";

function addToTable(entries: readonly string[]): void {
  const lines = [...new Set([...readFileSync(MOVES_PATH, "utf8").split("\n"), ...entries])];
  const comments = lines.filter((line) => line.startsWith("#"));
  const moves = lines.filter((line) => line && !line.startsWith("#")).sort();
  writeFile(MOVES_PATH, `${[...comments, ...moves].join("\n")}\n`);
}

runScript(async () => {
  const { cases } = await loadOpenCases({});
  const { entries, lost } = findHeirs(releasedTraces(), cases.map(traceOf), bundledMoves());
  if (entries.length > 0) addToTable(entries);
  for (const entry of entries) console.log(`added: ${entry}`);
  for (const id of lost) console.log(`names nothing: ${id}`);
  console.log(
    lost.length > 0
      ? 'Add a line "OLD NEW…" for each to features/moves.txt.'
      : "Every released id names its scenario.",
  );
  return lost.length === 0;
});

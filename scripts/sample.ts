/** Checks that are too slow to run whole take a sample that the commit chooses. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { packagePath } from "../support/package-root";

/** `EXHAUSTIVE=1` asks for the whole of every check. */
export const IS_EXHAUSTIVE = Boolean(process.env.EXHAUSTIVE);

/** The last commit that changed more than prose, so that a reworded page draws no new sample. */
function lastCommit(): string {
  const args = ["log", "-1", "--format=%H", "--", ".", ":!docs", ":!*.md"];
  return spawnSync("git", args, { cwd: packagePath(), encoding: "utf8" }).stdout?.trim() ?? "";
}

const SEED = process.env.SAMPLE_SEED ?? lastCommit();

/** All the items, in an order that the commit chooses. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const rankOf = (index: number): string =>
    createHash("sha1").update(`${SEED} ${index}`).digest("hex");
  return items
    .map((item, index) => ({ item, rank: rankOf(index) }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ item }) => item);
}

/** At most `size` of the items, in their own order. */
export function sampleOf<Item>(items: readonly Item[], size: number): Item[] {
  if (IS_EXHAUSTIVE) return [...items];
  const chosen = new Set(shuffled([...items.keys()]).slice(0, size));
  return items.filter((_, index) => chosen.has(index));
}

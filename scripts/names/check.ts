/** `npm run names [NAME…]`: checks the model's definitions, or tells what Emacs has under a name. */
import { catalogOf } from "../../model/editions";
import { runScript } from "../run-script";
import { mismatches } from "./mismatches";

const EDITIONS = ["30", "28"] as const;

function describe(name: string): void {
  for (const edition of EDITIONS) {
    const facts = catalogOf(edition).names.facts(name);
    const shown =
      facts && JSON.stringify(facts, (_key, v: unknown) => (v === Infinity ? "many" : v));
    console.log(`${name} in ${edition}: ${shown ?? "nothing"}`);
  }
}

runScript(async (names) => {
  names.forEach(describe);
  if (names.length > 0) return true;
  const lines = EDITIONS.flatMap((edition) =>
    mismatches(catalogOf(edition)).map((line) => `${edition}  ${line}`),
  );
  console.log([...lines, `${lines.length} mismatches`].join("\n"));
  return lines.length === 0;
});

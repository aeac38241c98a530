import { CHAPTERS, definitionsOf } from "../../model/chapters";
import { Catalog } from "../../model/lisp/catalog";

/** The lowest chapter that defines each function and each variable. */
function findHomes(): Record<"functions" | "variables", Map<string, string>> {
  const found = { functions: new Map<string, string>(), variables: new Map<string, string>() };
  for (const chapter of CHAPTERS.toReversed()) {
    const catalog = new Catalog(definitionsOf(chapter));
    for (const kind of ["functions", "variables"] as const) {
      for (const { name } of catalog[kind].keys()) found[kind].set(name, chapter);
    }
  }
  return found;
}

export const homes = findHomes();

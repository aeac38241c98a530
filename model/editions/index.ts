import { CHAPTERS, definitionsOf } from "../chapters";
import { Catalog, type Definition } from "../lisp/catalog";
import { emacs28 } from "./emacs-28";
import { historical } from "./historical";
import { EDITIONS, type DeltaName, type ModelEdition } from "./table";

export type { ModelEdition };

const DELTAS: Record<DeltaName, Definition[]> = { "emacs-28": emacs28, historical };
const catalogs: Partial<Record<ModelEdition, Catalog>> = {};

export function catalogOf(edition: ModelEdition): Catalog {
  const row = EDITIONS[edition];
  return (catalogs[edition] ??= new Catalog([
    ...CHAPTERS.flatMap(definitionsOf),
    ...("delta" in row ? DELTAS[row.delta] : []),
  ]));
}

import { Catalog, type Definition } from "../lisp/catalog";
import { emacs28 } from "./emacs-28";
import { historical } from "./historical";
import { CHAPTERS, definitionsOf } from "../chapters";

export type ModelEdition = "30" | "28" | "historical";

const overlays: Record<ModelEdition, Definition[]> = { "30": [], "28": emacs28, historical };
const catalogs: Partial<Record<ModelEdition, Catalog>> = {};

export function catalogOf(edition: ModelEdition): Catalog {
  return (catalogs[edition] ??= new Catalog([
    ...CHAPTERS.flatMap(definitionsOf),
    ...overlays[edition],
  ]));
}

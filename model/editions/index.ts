import { abbrevs } from "../abbrevs";
import { buffers } from "../buffers";
import { calc } from "../calc";
import { commands } from "../commands";
import { controlChapter } from "../control";
import { display } from "../display";
import { documentationChapter } from "../documentation";
import { evaluation } from "../evaluation";
import { files } from "../files";
import { frames } from "../frames";
import { functionsChapter } from "../functions";
import { hashTablesChapter } from "../hash-tables";
import { keymaps } from "../keymaps";
import { libraries } from "../libraries";
import { lisp } from "../lisp";
import { listsChapter } from "../lists";
import { loading } from "../loading";
import { markers } from "../markers";
import { minibuffers } from "../minibuffers";
import { modes } from "../modes";
import { nonascii } from "../nonascii";
import { numbers } from "../numbers";
import { os } from "../os";
import { positions } from "../positions";
import { readAndPrint } from "../read-and-print";
import { searching } from "../searching";
import { sequencesChapter } from "../sequences";
import { stringsChapter } from "../strings";
import { symbolsChapter } from "../symbols";
import { syntax } from "../syntax";
import { text } from "../text";
import { variables } from "../variables";
import { windowsChapter } from "../windows";
import { Catalog, type Definition } from "../lisp/catalog";
import { emacs28 } from "./emacs-28";
import { historical } from "./historical";

export type ModelEdition = "30" | "28" | "historical";

const areas = [
  lisp,
  numbers,
  stringsChapter,
  listsChapter,
  sequencesChapter,
  hashTablesChapter,
  symbolsChapter,
  evaluation,
  controlChapter,
  variables,
  functionsChapter,
  readAndPrint,
  libraries,
  loading,
  buffers,
  positions,
  markers,
  nonascii,
  frames,
  windowsChapter,
  display,
  os,
  files,
  searching,
  text,
  syntax,
  abbrevs,
  modes,
  documentationChapter,
  keymaps,
  commands,
  minibuffers,
  calc,
];
const overlays: Record<ModelEdition, Definition[]> = { "30": [], "28": emacs28, historical };
const catalogs: Partial<Record<ModelEdition, Catalog>> = {};

export function catalogOf(edition: ModelEdition): Catalog {
  return (catalogs[edition] ??= new Catalog([...areas.flat(), ...overlays[edition]]));
}

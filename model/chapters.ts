/** What each chapter defines. order.json says which chapter stands on which. */
import { abbrevs } from "./abbrevs";
import { buffers } from "./buffers";
import { calc } from "./calc";
import { commands } from "./commands";
import { control } from "./control";
import { customization } from "./customization";
import { dataTypes } from "./data-types";
import { display } from "./display";
import { documentation } from "./documentation";
import { evaluation } from "./evaluation";
import { files } from "./files";
import { frames } from "./frames";
import { functions } from "./functions";
import { hashTables } from "./hash-tables";
import { keymaps } from "./keymaps";
import { libraries } from "./libraries";
import { lisp } from "./lisp";
import { lists } from "./lists";
import { loading } from "./loading";
import { macros } from "./macros";
import { markers } from "./markers";
import { minibuffers } from "./minibuffers";
import { modes } from "./modes";
import { nonascii } from "./nonascii";
import { numbers } from "./numbers";
import { os } from "./os";
import { positions } from "./positions";
import { processes } from "./processes";
import { readAndPrint } from "./read-and-print";
import { records } from "./records";
import { searching } from "./searching";
import { sequences } from "./sequences";
import { strings } from "./strings";
import { symbols } from "./symbols";
import { syntax } from "./syntax";
import { text } from "./text";
import { variables } from "./variables";
import { windows } from "./windows";
import type { Definition } from "./lisp/kernel";
import order from "./order.json";

export type Chapter = keyof typeof order.chapters;

/** From the kernel up. */
export const CHAPTERS = Object.keys(order.chapters) as Chapter[];

/** A chapter that the model has not begun has its place in the order and no entry here. */
const DEFINITIONS: Partial<Record<Chapter, Definition[]>> = {
  abbrevs,
  buffers,
  calc,
  commands,
  control,
  customization,
  "data-types": dataTypes,
  display,
  documentation,
  evaluation,
  files,
  frames,
  functions,
  "hash-tables": hashTables,
  keymaps,
  libraries,
  lisp,
  lists,
  loading,
  macros,
  markers,
  minibuffers,
  modes,
  nonascii,
  numbers,
  os,
  positions,
  processes,
  "read-and-print": readAndPrint,
  records,
  searching,
  sequences,
  strings,
  symbols,
  syntax,
  text,
  variables,
  windows,
};

export const definitionsOf = (chapter: Chapter): Definition[] => DEFINITIONS[chapter] ?? [];

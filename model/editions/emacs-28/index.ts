import type { Definition } from "../../lisp/kernel";
import { NAMES_OF_28 } from "../../lisp/names/name-list";
import { notPreloaded, withNames } from "../../lisp/names/older-edition";
import { delta as buffers } from "./buffers";
import { delta as calc } from "./calc";
import { delta as commands } from "./commands";
import { delta as control } from "./control";
import { delta as documentation } from "./documentation";
import { delta as files } from "./files";
import { delta as keymaps } from "./keymaps";
import { delta as libraries } from "./libraries";
import { delta as lisp } from "./lisp";
import { delta as lists } from "./lists";
import { delta as loading } from "./loading";
import { delta as markers } from "./markers";
import { delta as minibuffers } from "./minibuffers";
import { delta as modes } from "./modes";
import { delta as nonascii } from "./nonascii";
import { delta as numbers } from "./numbers";
import { delta as os } from "./os";
import { delta as positions } from "./positions";
import { delta as readAndPrint } from "./read-and-print";
import { delta as searching } from "./searching";
import { delta as sequences } from "./sequences";
import { delta as strings } from "./strings";
import { delta as symbols } from "./symbols";
import { delta as syntax } from "./syntax";
import { delta as text } from "./text";
import { delta as variables } from "./variables";
import { delta as functions } from "./functions";
import { delta as windows } from "./windows";

/** Where GNU Emacs 28 differs from 30. `withNames` takes away the names that came later. */
export const emacs28: Definition[] = [
  ...lisp,
  ...numbers,
  ...lists,
  ...sequences,
  ...strings,
  ...symbols,
  ...control,
  ...buffers,
  ...variables,
  ...functions,
  ...nonascii,
  ...markers,
  ...positions,
  ...syntax,
  ...searching,
  ...text,
  ...readAndPrint,
  ...windows,
  ...os,
  ...files,
  ...loading,
  ...keymaps,
  ...modes,
  ...documentation,
  ...commands,
  ...minibuffers,
  ...libraries,
  ...calc,
  withNames(NAMES_OF_28),
  notPreloaded("seq", /^seq[-p]/),
  notPreloaded("subr-x", /^(and-let|if-let|when-let|string-|replace-region-)/),
];

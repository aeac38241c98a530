import type { Definition } from "../../lisp/kernel";
import { NAMES_OF_28 } from "../../lisp/names/name-list";
import { withNames } from "../../lisp/names/older-edition";
import { input } from "./input";
import { lisp } from "./lisp";
import { markers } from "./markers";
import { modes } from "./modes";
import { parsing } from "./parsing";
import { system } from "./system";
import { interactive } from "./interactive";

/** Where GNU Emacs 28 differs from 30. */
export const emacs28: Definition[] = [
  ...lisp,
  ...input,
  ...interactive,
  ...markers,
  ...modes,
  ...system,
  ...parsing,
  withNames(NAMES_OF_28),
];

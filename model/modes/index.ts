import { lispModes } from "./lisp-modes";
import type { Definition } from "../lisp/kernel";
import { ancestry } from "./ancestry";
import { autoMode } from "./auto-mode";
import { basicModes } from "./basic-modes";
import { derivedModes } from "./derived-modes";
import { fontLock } from "./font-lock";
import { genericModes } from "./generic-modes";
import { runningHooks } from "./hooks";
import { majorModes } from "./major-modes";
import { minorModes } from "./minor-modes";
import { modeHooks } from "./mode-hooks";
import { settingHooks } from "./setting-hooks";

export const modes: Definition[] = [
  ...runningHooks,
  ...settingHooks,

  ...majorModes,
  ...modeHooks,
  ...ancestry,
  ...derivedModes,
  ...basicModes,
  ...genericModes,
  ...fontLock,
  ...autoMode,
  ...minorModes,
  ...lispModes,
];

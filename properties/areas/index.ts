import type { Area } from "../area";
import { calc } from "./calc";
import { commands } from "./commands";
import { evaluation } from "./evaluation";
import { markers } from "./markers";
import { modes } from "./modes";
import { text } from "./text";
import { markup } from "./markup";
import { numbers } from "./numbers";
import { strings } from "./strings";
import { oddArguments } from "./odd-arguments";
import { os } from "./os";
import { reading } from "./reading";
import { searching } from "./searching";
import { sequences } from "./sequences";
import { variables } from "./variables";

export const AREAS: Area[] = [
  variables,
  markers,
  commands,
  modes,
  text,
  calc,
  markup,
  os,
  searching,
  reading,
  sequences,
  evaluation,
  numbers,
  strings,
  oddArguments,
];

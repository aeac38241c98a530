import type { Definition } from "../lisp/kernel";
import { messages } from "./echo-area";
import { fringes } from "./fringes";
import { progress } from "./progress";
import { redisplaying } from "./redisplay";
import { helpEcho } from "./help-echo";
import { invisibleText } from "./invisible-text";
import { beeping } from "./beeping";

export const display: Definition[] = [
  ...messages,
  ...progress,
  ...redisplaying,
  ...fringes,
  ...helpEcho,
  ...invisibleText,
  ...beeping,
];

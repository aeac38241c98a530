import type { Definition } from "../lisp/kernel";
import { editing } from "./editing";
import { interactive } from "./interactive";
import { input } from "./input";
import { loop } from "./loop";
import { events } from "./events";

export const commands: Definition[] = [...input, ...loop, ...events, ...interactive, ...editing];

import type { Definition } from "../../lisp/kernel";
import { delta as commands } from "./commands";
import { delta as display } from "./display";
import { delta as modes } from "./modes";
import { delta as searching } from "./searching";
import { delta as text } from "./text";

/** What older revisions of the manual described. */
export const historical: Definition[] = [...searching, ...text, ...display, ...modes, ...commands];

import type { Definition } from "../../lisp/kernel";
import { devices } from "./devices";
import { keyEcho } from "./echoing";
import { keySequences } from "./key-sequences";
import { mouseKeys } from "./mouse-keys";
import { quotedCharacters } from "./quoted-characters";
import { readingOneEvent } from "./read-event";
import { inputRecords } from "./records";
import { userSignals } from "./signals";
import { inputSources } from "./sources";
import { waiting } from "./waiting";
import { choices } from "./choices";
import { eventModification } from "./event-modification";
import { eventOrigins } from "./event-origins";

export const input: Definition[] = [
  ...devices,
  ...keyEcho,
  ...keySequences,
  ...mouseKeys,
  ...quotedCharacters,
  ...readingOneEvent,
  ...inputRecords,
  ...userSignals,
  ...inputSources,
  ...waiting,
  ...choices,
  ...eventModification,
  ...eventOrigins,
];

/** (elisp) Command Loop Info, (elisp) Recording Input: what is remembered of the events read. */
import {
  cons,
  Cons,
  defun,
  defvar,
  flag,
  getValue,
  integer,
  isSet,
  NIL,
  sessionState,
  setValue,
  vec,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { eventsToKey } from "../../keymaps/keys";

interface CommandKeys {
  /** What `this-command-keys` holds. */
  events: Value[];
  /** Where the last key sequence starts among them. */
  sequenceStart: number;
  /** The last key sequence before any translation. */
  untranslated: Value[];
}

export const commandKeys = sessionState((): CommandKeys => ({
  events: [],
  sequenceStart: 0,
  untranslated: [],
}));

export function clearCommandKeys(): void {
  Object.assign(commandKeys(), { events: [], sequenceStart: 0 });
}

export const singleCommandKeys = (): Value[] =>
  commandKeys().events.slice(commandKeys().sequenceStart);

/** The macro being defined. Events past `complete` belong to a command that has not finished. */
export const macroRecord = sessionState(() => ({ events: [] as Value[], complete: 0 }));

const RECENT_KEYS_KEPT = 300;
/** Events, and `(nil . COMMAND)` for each command that they ran. */
const recentKeys = sessionState((): Value[] => []);

function remember(entry: Value): void {
  if (recentKeys().push(entry) > RECENT_KEYS_KEPT) recentKeys().shift();
}

export function increment(counter: string): void {
  setValue(counter, Number(getValue(counter)) + 1);
}

export function recordEvent(event: Value): void {
  if (isSet("executing-kbd-macro")) return;
  remember(event);
  increment("num-nonmacro-input-events");
  if (isSet("defining-kbd-macro")) macroRecord().events.push(event);
}

export const recordCommand = (command: Value): void => remember(cons(NIL, command));

const isCommandEntry = (entry: Value): boolean => entry instanceof Cons && entry.car === NIL;

export const inputRecords: Definition[] = [
  defvar("num-nonmacro-input-events", 0, { coerce: integer }),
  defun("this-command-keys", [], () => eventsToKey(commandKeys().events)),
  defun("this-command-keys-vector", [], () => vec([...commandKeys().events])),
  defun("this-single-command-keys", [], () => vec(singleCommandKeys())),
  defun("this-single-command-raw-keys", [], () => vec([...commandKeys().untranslated])),
  defun("clear-this-command-keys", [flag], (keepRecord) => {
    clearCommandKeys();
    if (!keepRecord) recentKeys().length = 0;
    return NIL;
  }),
  defun("recent-keys", [flag], (withCommands) =>
    vec(recentKeys().filter((entry) => withCommands || !isCommandEntry(entry))),
  ),
];

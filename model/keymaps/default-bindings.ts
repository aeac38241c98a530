/** (elisp) Standard Keymaps: what a fresh Emacs binds, looked up only as keys are asked for. */
import {
  atStartup,
  cons,
  defvar,
  isCharacter,
  LispObject,
  list,
  read,
  session,
  sessionState,
  sym,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { describeKeys } from "./key-descriptions";
import { recordedMap, type RecordedMap } from "./recorded-keys";

const KEYMAP = sym("keymap");
const DEL = 127;

/** Stands in a keymap for its recorded bindings, and keeps a session's changes to them. */
export class DefaultBindings extends LispObject {
  readonly typeName = "char-table";
  /** `undefined` is no binding at all, whatever was recorded. */
  readonly known = new Map<Value, Value | undefined>();

  constructor(
    private readonly layers: RecordedMap[],
    private readonly selfInserting: boolean = false,
  ) {
    super();
  }

  get(type: Value): Value | undefined {
    if (!this.known.has(type)) this.known.set(type, this.recorded(type));
    return this.known.get(type);
  }

  print(): string {
    return unsupported("printing a standard keymap");
  }

  private recorded(type: Value): Value | undefined {
    if (this.selfInserting && isCharacter(type) && type >= 32 && type !== DEL) {
      return sym("self-insert-command");
    }
    const key = describeKeys([type]);
    const binding = this.layers.find((layer) => Object.hasOwn(layer, key))?.[key];
    if (binding === null) return unsupported(`the standard binding of ${key}`);
    if (!binding) return undefined;
    if (typeof binding !== "string") return list(KEYMAP, new DefaultBindings([binding]));
    return read(binding);
  }
}

const standardMaps = sessionState(() => new Map<string, Value>());

export function standardMap(name: string): Value {
  const maps = standardMaps();
  if (!maps.has(name)) {
    maps.set(name, list(KEYMAP, new DefaultBindings(recordedMap(name), name === "global-map")));
  }
  return maps.get(name) as Value;
}

/** The symbols whose function definitions are standard keymaps. */
const PREFIX_COMMANDS = new Map([
  [sym("ESC-prefix"), "esc-map"],
  [sym("Control-X-prefix"), "ctl-x-map"],
  [sym("ctl-x-4-prefix"), "ctl-x-4-map"],
  [sym("ctl-x-5-prefix"), "ctl-x-5-map"],
  [sym("help-command"), "help-map"],
  [sym("mode-specific-command-prefix"), "mode-specific-map"],
]);

const OTHER_MAPS = ["global-map", "function-key-map", "key-translation-map", "special-event-map"];

export const standardKeymaps: Definition[] = [
  ...[...PREFIX_COMMANDS.values(), ...OTHER_MAPS].map((name) =>
    defvar(name, () => standardMap(name)),
  ),
  atStartup(() => {
    for (const [command, name] of PREFIX_COMMANDS)
      session().cell(command).definition = standardMap(name);
  }),
  defvar("input-decode-map", () => list(KEYMAP), { perTerminal: true }),
  defvar("local-function-key-map", () => cons(KEYMAP, standardMap("function-key-map")), {
    perTerminal: true,
  }),
];

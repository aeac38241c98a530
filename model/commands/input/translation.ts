/** (elisp) Translation Keymaps */
import {
  apply,
  call,
  error,
  getValue,
  indirectFunction,
  NIL,
  policy,
  signal,
  str,
  vec,
  withBindings,
  type Cons,
  type Value,
} from "../../lisp/kernel";
import { isKey, keyEvents } from "../../keymaps/keys";
import { keymap, lookUpEvent, toKeymap } from "../../keymaps/lookup";

const KEY_LENGTH_LIMIT = 30;

export function checkLength(length: number): void {
  if (length >= KEY_LENGTH_LIMIT) error("Key sequence too long");
}

/** The variables that tell a translation function which events it replaces. */
export const remapBindings = policy((events: Value[]): Record<string, Value> => ({
  "current-key-remap-sequence": vec(events),
}));

/** One keymap's pass over a key sequence. Events before `start` are past its reach. */
class Translator {
  start = 0;
  /** The events from `start` up to here are a prefix in the keymap. */
  private end = 0;
  /** The keymap that those events lead to. */
  private prefixMap?: Cons;

  constructor(
    private readonly variable: string,
    private readonly prompt: Value,
  ) {}

  restartAt(index: number): void {
    this.start = this.end = index;
    this.prefixMap = undefined;
  }

  /** Goes over the sequence again. As in Emacs, a prefix that was begun still applies. */
  rescan(): void {
    this.start = this.end = 0;
  }

  /** Keeps its place when events before it have been added or removed. */
  shift(distance: number): void {
    this.start += distance;
    this.end += distance;
  }

  /** Forgets what it saw from this index on. */
  rewindTo(index: number): void {
    if (this.end > index) this.restartAt(Math.min(this.start, index));
  }

  /**
   * Makes the first replacement that it finds before `limit`, if `mayReplace` accepts its end.
   * Answers by how much the sequence grew, or nothing when it is unchanged.
   */
  translate(
    events: Value[],
    limit: number,
    mayReplace = (_end: number): boolean => true,
  ): number | undefined {
    while (this.end < limit) {
      const map = this.prefixMap ?? keymap(getValue(this.variable));
      const binding = lookUpEvent(map, events[this.end++], { acceptDefault: true });
      this.prefixMap = toKeymap(binding);
      if (this.prefixMap) continue;
      const replacement = mayReplace(this.end) ? this.replacementFor(binding, events) : undefined;
      if (replacement) {
        const matched = events.splice(this.start, this.end - this.start, ...replacement);
        checkLength(events.length);
        this.restartAt(this.start + replacement.length);
        return replacement.length - matched.length;
      }
      this.restartAt(this.start + 1);
    }
    return undefined;
  }

  private replacementFor(binding: Value, events: Value[]): Value[] | undefined {
    const definition = indirectFunction(binding);
    if (isKey(definition)) return keyEvents(definition);
    if (binding === NIL || call("functionp", binding) === NIL) return undefined;
    const result = withBindings(remapBindings()(events.slice(this.start, this.end)), () =>
      apply(binding, [this.prompt]),
    );
    if (isKey(result)) return keyEvents(result);
    return result === NIL
      ? undefined
      : signal("error", str("Function returns invalid key sequence"), binding);
  }
}

/** What the active keymaps make of the events that have been looked up. */
type KeyState = "undefined" | "prefix" | "complete";

/** The three keymaps in a row. Each works on what the one before it has finished with. */
export class Translations {
  private readonly decoding: Translator;
  private readonly functionKeys: Translator;
  private readonly final: Translator;

  constructor(prompt: Value) {
    this.decoding = new Translator("input-decode-map", prompt);
    this.functionKeys = new Translator("local-function-key-map", prompt);
    this.final = new Translator("key-translation-map", prompt);
  }

  /** How many events no translation can change any more. */
  get settled(): number {
    return this.final.start;
  }

  forgetFirst(count: number): void {
    for (const each of [this.decoding, this.functionKeys, this.final]) each.shift(-count);
  }

  rewindTo(index: number): void {
    for (const each of [this.decoding, this.functionKeys, this.final]) each.rewindTo(index);
  }

  /** For a function key that has been replaced after it was decoded. */
  rescan(): void {
    this.functionKeys.rescan();
    this.final.rescan();
  }

  /** Makes the next replacement among the first `count` events. False when there is none. */
  apply(events: Value[], count: number, state: KeyState): boolean {
    const { decoding, functionKeys, final } = this;
    if (decoding.translate(events, count) !== undefined) return true;
    const isFinished = state === "complete" && decoding.start >= count;
    if (isFinished) functionKeys.restartAt(Math.max(count, functionKeys.start));
    const endsUndefinedKey = (end: number): boolean => state === "undefined" && end === count;
    let growth = isFinished
      ? undefined
      : functionKeys.translate(events, decoding.start, endsUndefinedKey);
    if (growth === undefined) {
      growth = final.translate(events, functionKeys.start);
      functionKeys.shift(growth ?? 0);
    }
    decoding.shift(growth ?? 0);
    return growth !== undefined;
  }
}

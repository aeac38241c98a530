/** (elisp) Key Sequence Input: gathering events until they make a complete key. */
import {
  CHARACTER_MASK,
  downcaseChar,
  findValue,
  getValue,
  isSet,
  LispSymbol,
  NIL,
  session,
  setValue,
  sym,
  type Cons,
  type LispString,
  type Value,
} from "../../lisp/kernel";
import { eventType, modifiedSymbol, MODIFIERS, parseSymbol } from "../../keymaps/modifiers";
import { remapping } from "../../keymaps/active-maps";
import { lookUpEvent, toKeymap } from "../../keymaps/lookup";
import { beginKeyEcho } from "./echoing";
import { areaPrefix, isDroppedIfUnbound, keymapForEvent, simplerEvents } from "./mouse-keys";
import { isFrameSwitch, isHelpEvent, readEvent } from "./read-event";
import { commandKeys } from "./records";
import { macroHasEnded, postpone } from "./sources";
import { checkLength, Translations } from "./translation";

export interface KeyOptions {
  prompt?: LispString;
  keepCaseOfLast?: boolean;
  acceptFrameSwitch?: boolean;
  /** An unbound button-down event is not dropped. */
  keepMouseEvents?: boolean;
  /** Takes the place of the active keymaps. */
  keymap?: Cons;
  /** Called before each event that has to be read, with the events so far. False gives up. */
  goOn?: (events: readonly Value[]) => boolean;
}

export interface KeySequence {
  /** Empty when a keyboard macro ended before the key did. */
  events: Value[];
  /** The definition of the key before any remapping, or nil. */
  binding: Value;
  /** The command that the definition is remapped to, or nil. */
  remapped: Value;
  shiftTranslated: boolean;
}

/** The event without its shift modifier, or in lower case, if it has such a form. */
function unshifted(event: Value): Value | undefined {
  if (findValue("translate-upper-case-key-bindings") === NIL) return undefined;
  const { shift } = MODIFIERS;
  if (event instanceof LispSymbol) {
    const { base, modifiers } = parseSymbol(event);
    return modifiers & shift ? modifiedSymbol(base, modifiers & ~shift) : undefined;
  }
  if (typeof event !== "number") return undefined;
  if (event & shift) return event & ~shift;
  const char = event & CHARACTER_MASK;
  return downcaseChar(char) === char ? undefined : event - char + downcaseChar(char);
}

/**
 * Looks events up one at a time. Whenever a translation changes the events gathered so far, the
 * lookup starts again from the first of them.
 */
class KeyReader {
  private events: Value[] = [];
  /** The binding of each prefix of the events, as far as they have been looked up. */
  private bindings: Value[] = [];
  /** How many events make the shortest undefined key, if there is one. */
  private undefinedLength = Infinity;
  private keymap: Value = NIL;
  private frameSwitch?: Value;
  private readonly prefixed = new Set<Value>();
  private shifted?: { index: number; event: Value };
  /** How long `this-command-keys` was before the key, and before its latest event. */
  private readonly keysBefore = commandKeys().events.length;
  private keysBeforeEvent = 0;
  private readonly translations: Translations;

  constructor(private readonly options: KeyOptions) {
    this.translations = new Translations(options.prompt ?? NIL);
  }

  private get count(): number {
    return this.bindings.length;
  }

  private get binding(): Value {
    return this.bindings.at(-1) ?? NIL;
  }

  read(): KeySequence {
    commandKeys().untranslated = [];
    this.startOver();
    while (this.isIncomplete()) {
      session().tick();
      if (this.dropHopelessStart()) continue;
      checkLength(this.count);
      this.keysBeforeEvent = commandKeys().events.length;
      const isReplay = this.count < this.events.length;
      if (isReplay) {
        commandKeys().events.push(this.events[this.count]);
      } else {
        const event = this.readNext();
        if (event === undefined) return this.finish(macroHasEnded() ? [] : this.events);
        this.events.push(event);
      }
      if (this.addAreaPrefix(isReplay)) continue;
      if (this.lookUpNext() && !this.translate()) this.fallBack();
    }
    commandKeys().events.push(...this.events.slice(this.count));
    return this.finish(this.events);
  }

  /** A prefix key, or an undefined key that a translation may yet turn into a defined one. */
  private isIncomplete(): boolean {
    if (this.count === 0 || toKeymap(this.binding)) return true;
    return this.binding === NIL && this.translations.settled < this.count;
  }

  private startOver(): void {
    setValue("last-nonmenu-event", NIL);
    this.undefinedLength = Infinity;
    this.bindings = [];
    commandKeys().events.splice(this.keysBefore);
  }

  /** An undefined key is forgotten when the events after it have begun a translation. */
  private dropHopelessStart(): boolean {
    const length = this.undefinedLength;
    if (length > this.translations.settled) return false;
    this.events.splice(0, length);
    this.translations.forgetFirst(length);
    this.startOver();
    return true;
  }

  private readNext(): Value | undefined {
    if (macroHasEnded() || this.options.goOn?.(this.events) === false) return undefined;

    const event = readEvent({ useInputMethod: this.count === 0 }) as Value;
    if (isFrameSwitch(event) && (this.count > 0 || !this.options.acceptFrameSwitch)) {
      this.frameSwitch = event;
      commandKeys().events.splice(this.keysBeforeEvent);
      return this.readNext();
    }

    setValue("quit-flag", NIL);
    commandKeys().untranslated.push(event);
    return event;
  }

  /**
   * True when the next event brings an imaginary prefix key, which has to be looked up first. An
   * event that only its first lookup showed to be a click gets one late, and later events are lost.
   */
  private addAreaPrefix(isReplay: boolean): boolean {
    const event = this.events[this.count];
    const prefix = areaPrefix(event);
    if (prefix.length === 0 || (isReplay && this.prefixed.has(event))) return false;
    this.prefixed.add(event);
    this.events.splice(this.count, Infinity, ...prefix, event);
    commandKeys().events.splice(this.keysBeforeEvent);
    return true;
  }

  /** False when the event was dropped. */
  private lookUpNext(): boolean {
    const index = this.count;
    if (index === 0) {
      this.keymap =
        this.options.keymap ?? keymapForEvent(this.events[this.hasAreaPrefix(1) ? 1 : 0]);
    }
    const map = toKeymap(index === 0 ? this.keymap : this.binding);
    const lookUp = (event: Value): Value =>
      map ? lookUpEvent(map, event, { acceptDefault: true }) : NIL;
    const event = this.events[index];
    const bound = [event, ...simplerEvents(event)].find((each) => lookUp(each) !== NIL);
    if (bound === undefined && !this.options.keepMouseEvents && isDroppedIfUnbound(event)) {
      this.drop(this.hasAreaPrefix(index) ? index - 1 : index);
      return false;
    }
    // As in Emacs, an event that needed a stand-in counts as undefined all the same.
    if (bound !== event) this.undefinedLength = Math.min(this.undefinedLength, index + 1);
    this.events[index] = bound ?? event;
    this.bindings.push(lookUp(this.events[index]));
    setValue("last-nonmenu-event", this.events[index]);
    return true;
  }

  private hasAreaPrefix(index: number): boolean {
    return areaPrefix(this.events[index] ?? NIL).includes(this.events[index - 1]);
  }

  private drop(index: number): void {
    this.events.splice(index);
    this.translations.rewindTo(index);
    if (index < this.count) this.startOver();
    else commandKeys().events.splice(this.keysBeforeEvent);
  }

  private isUndefined(): boolean {
    const { binding } = this;
    const remapped = remapping(binding, toKeymap(this.keymap));
    return binding === NIL || binding === sym("undefined") || remapped === sym("undefined");
  }

  /** True when a translation changed the events. */
  private translate(): boolean {
    const state = this.isUndefined() ? "undefined" : toKeymap(this.binding) ? "prefix" : "complete";
    const changed = this.translations.apply(this.events, this.count, state);
    if (changed) this.startOver();
    return changed;
  }

  /** The last chances of an undefined key: shift translation, and help about its prefix. */
  private fallBack(): void {
    if (this.binding !== NIL) return;
    const index = this.count - 1;
    const event = this.events[index];
    const lower = this.translations.settled >= this.count ? unshifted(event) : undefined;
    if (lower !== undefined) {
      this.shifted = { index, event };
      this.events[index] = lower;
      if (lower instanceof LispSymbol) this.translations.rescan();
      this.startOver();
    } else if (index > 0 && isHelpEvent(eventType(event)) && isSet("prefix-help-command")) {
      this.bindings[index] = getValue("prefix-help-command");
    }
  }

  private finish(events: Value[]): KeySequence {
    postpone(this.frameSwitch);
    const { binding, shifted } = this;
    const undone =
      shifted?.index === this.count - 1 && (binding === NIL || this.options.keepCaseOfLast);
    if (shifted && undone) events[shifted.index] = shifted.event;
    commandKeys().sequenceStart = Math.max(0, commandKeys().events.length - this.count);
    const remapped = remapping(binding, toKeymap(this.keymap));
    return { events, binding, remapped, shiftTranslated: shifted !== undefined && !undone };
  }
}

export function readKeySequence(options: KeyOptions): KeySequence {
  beginKeyEcho(options.prompt?.text);
  return new KeyReader(options).read();
}

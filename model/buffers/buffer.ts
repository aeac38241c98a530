/** (elisp) Buffer Basics, (elisp) Overview of Markers: two types that refer to each other. */
import {
  error,
  LispObject,
  LispString,
  toRawByte,
  type LispSymbol,
  type LocalScope,
  type TextProperties,
  type Value,
} from "../lisp/kernel";
import type { Place, Places } from "./storage/places";
import { BufferText } from "./storage/text";

export const clamp = (position: number, low: number, high: number): number =>
  Math.max(low, Math.min(position, high));

export class Marker extends LispObject {
  readonly typeName = "marker";
  /** Absent while the marker points nowhere. */
  buffer: Buffer | undefined = undefined;
  /** Higher for a marker that came to its buffer's text later. Undo lists show the order. */
  arrival = 0;
  private place: Place<Marker> | undefined = undefined;
  private lastPosition = 0;

  constructor(private advancing: boolean = false) {
    super();
  }

  /** Outlives `buffer`, for `marker-last-position`. */
  get position(): number {
    const { buffer, place } = this;
    return buffer && place ? this.placesIn(buffer).positionOf(place) : this.lastPosition;
  }

  get advances(): boolean {
    return this.advancing;
  }

  set advances(advancing: boolean) {
    this.leavePlace();
    this.advancing = advancing;
    if (this.buffer) this.moveTo(this.buffer, this.lastPosition);
  }

  /** Keeps to the buffer's whole text, whatever the narrowing. A killed buffer means nowhere. */
  moveTo(buffer: Buffer, position: number): this {
    if (!buffer.live) return this.detach();
    this.leavePlace();
    if (buffer !== this.buffer) this.arrival = ++buffer.text.markersAttached;
    this.buffer = buffer;
    this.place = this.placesIn(buffer).add(this, clamp(position, 1, buffer.size + 1));
    return this;
  }

  detach(): this {
    this.leavePlace();
    this.buffer = undefined;
    return this;
  }

  override toInteger(): number {
    return this.buffer ? this.position : error("Marker does not point anywhere");
  }

  override equals(other: LispObject): boolean {
    if (!(other instanceof Marker) || other.buffer !== this.buffer) return false;
    return !this.buffer || other.position === this.position;
  }

  print(): string {
    const type = this.advances ? "(moves after insertion) " : "";
    const place = this.buffer ? `at ${this.position} in ${this.buffer.name.text}` : "in no buffer";
    return `#<marker ${type}${place}>`;
  }

  private placesIn({ text }: Buffer): Places<Marker> {
    return this.advancing ? text.advancingMarkers : text.stayingMarkers;
  }

  private leavePlace(): void {
    if (!this.buffer || !this.place) return;
    this.lastPosition = this.position;
    this.placesIn(this.buffer).remove(this.place);
    this.place = undefined;
  }
}

/** Read its fields freely. Its text changes only through changes.ts. */
export class Buffer extends LispObject implements LocalScope {
  readonly typeName = "buffer";
  readonly locals = new Map<LispSymbol, Value | undefined>();
  text: BufferText<Marker>;
  mark = new Marker();
  live = true;
  point = 1;
  pointMin = 1;
  pointMax = 1;
  /** The live indirect buffers of which this one is the base, oldest first. */
  readonly indirect: Buffer[] = [];
  /** Once its text is shared, these follow the changes that are made through other buffers. */
  anchors: Record<"point" | "pointMin" | "pointMax", Marker> | undefined = undefined;

  constructor(
    public name: LispString,
    readonly inhibitsHooks: boolean = false,
    readonly base?: Buffer,
  ) {
    super();
    this.text = base?.text ?? new BufferText();
  }

  get size(): number {
    return this.text.chars.size;
  }

  get modified(): boolean {
    return this.text.modified;
  }

  set modified(modified: boolean) {
    this.text.modified = modified;
  }

  get narrowed(): boolean {
    return this.pointMin > 1 || this.pointMax <= this.size;
  }

  /** The nearest position in the accessible portion. */
  clip(position: number): number {
    return clamp(position, this.pointMin, this.pointMax);
  }

  /** Nothing at or beyond the end of the accessible portion, or before its start. */
  charAfter(position: number): number | undefined {
    const accessible = position >= this.pointMin && position < this.pointMax;
    return accessible ? this.text.chars.at(position) : undefined;
  }

  /** A character as multibyte text would hold it, whatever the narrowing. It must exist. */
  multibyteCharAt(position: number): number {
    const char = this.text.chars.at(position);
    return char < 128 || this.text.multibyte ? char : toRawByte(char);
  }

  /** The properties of the character after a position, whatever the narrowing, if there is one. */
  propertiesAt(position: number): TextProperties | undefined {
    return this.text.properties.at(position);
  }

  /** A copy of the text without its properties. The bounds are not checked. */
  plainSubstring(start = 1, end = this.size + 1): LispString {
    return new LispString(this.text.chars.slice(start, end), this.text.multibyte);
  }

  /** A copy of the text with its properties. The bounds are not checked. */
  substring(start: number, end: number): LispString {
    const copy = this.plainSubstring(start, end);
    const runs = this.text.properties.hasAny ? this.text.properties.within(start, end) : [];
    if (runs.every(({ plist }) => plist.length === 0)) return copy;
    copy.properties = [];
    for (const run of runs) {
      for (let at = run.start; at < run.end; at++) copy.properties.push(run.plist);
    }
    return copy;
  }

  print(_printValue: unknown, readably: boolean): string {
    if (!this.live) return "#<killed buffer>";
    return readably ? `#<buffer ${this.name.text}>` : this.name.text;
  }
}

export const markerAt = (buffer: Buffer, position: number, advances = false): Marker =>
  new Marker(advances).moveTo(buffer, position);

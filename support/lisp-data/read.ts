/** (elisp) Lisp Data Types: all of the read syntax. */
import {
  elementsOf,
  listOf,
  OPENINGS,
  symbol,
  type Datum,
  type LispString,
  type Properties,
  type Slots,
} from "./datum";
import { readCharacter, readString } from "./read-characters";
import { integerInRadix, numberOf } from "./read-numbers";
import { ReadError, refuse, Scanner } from "./scanner";

const BLANKS = /(?:[\0- \u00a0]+|(?:;|#!)[^\n]*)*/y;
const NAME = /(?:[^\0- \u00a0"';()[\]#`,\\]+|\\[^])*/y;
const DOT = /\.(?![^\0- \u00a0"';([#?`,])/y;
/** A name in it may hold `>`, as `#<subr >=>` does. */
const UNREADABLE = /#<[^]*?>(?![^\0- )\]])/y;

const ABBREVIATIONS = Object.entries({
  "'": "quote",
  "#'": "function",
  "`": "`",
  ",@": ",@",
  ",": ",",
});
const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16 };
const FEWEST_SLOTS = { "[": 0, "#s(": 1, "#[": 3, "#^[": 68, "#^^[": 18 };

const unescaped = (name: string): string => name.replace(/\\([^])/g, "$1");

function position(datum: Datum | undefined, { chars }: LispString): number {
  if (datum?.type === "integer" && datum.value >= 0 && datum.value <= chars.length) {
    return Number(datum.value);
  }
  return refuse("text properties need a start and an end within the string");
}

function propertiesOf(plist: Datum | undefined): Properties {
  const items = plist && elementsOf(plist);
  return items && items.length % 2 === 0 ? items : refuse("text properties need a property list");
}

function withProperties([string, ...runs]: Datum[]): LispString {
  if (string?.type !== "string") refuse('"#(" must be followed by a string');
  const properties = string.chars.map((): Properties => []);
  for (let index = 0; index < runs.length; index += 3) {
    const ends = [position(runs[index], string), position(runs[index + 1], string)];
    properties.fill(propertiesOf(runs[index + 2]), Math.min(...ends), Math.max(...ends));
  }
  return { ...string, properties };
}

function boolVector(length: number, { chars, multibyte }: LispString): Datum {
  const size = Math.ceil(length / 8);
  // Emacs accepts a spare byte after a whole number of them.
  if (multibyte || (chars.length !== size && length !== (chars.length - 1) * 8)) {
    refuse(`a bool-vector of ${length} needs a string of ${size} bytes`);
  }
  const bytes = chars
    .slice(0, size)
    .map((char, index) => char % 2 ** Math.min(8, length - 8 * index));
  return { type: "bool-vector", length, bytes };
}

class Reader {
  private readonly scanner: Scanner;
  private readonly labels = new Map<number, Datum>();

  constructor(
    text: string,
    private readonly printed: boolean,
  ) {
    this.scanner = new Scanner(text);
  }

  whole(): Datum {
    const datum = this.datum();
    this.scanner.take(BLANKS);
    return this.scanner.atEnd ? datum : refuse("there is more than one datum");
  }

  private datum(): Datum {
    const { scanner } = this;
    scanner.take(BLANKS);
    if (scanner.skip("(")) return this.list();
    if (scanner.skip('"')) return readString(scanner, this.printed);
    if (scanner.skip("?")) return { type: "integer", value: BigInt(readCharacter(scanner)) };
    if (scanner.take(DOT)) refuse("a dot is out of place");
    const token = this.token();
    if (token) return numberOf(token) ?? symbol(unescaped(token));
    const abbreviated = ABBREVIATIONS.find(([prefix]) => scanner.skip(prefix));
    if (abbreviated) return listOf([symbol(abbreviated[1]), this.datum()]);
    const opening = OPENINGS.find((each) => scanner.skip(each));
    return opening ? this.slots(opening) : this.sharp();
  }

  private token(): string {
    return this.scanner.take(NAME)?.[0] ?? "";
  }

  private closes(bracket: string): boolean {
    this.scanner.take(BLANKS);
    return this.scanner.skip(bracket);
  }

  private list(): Datum {
    const items: Datum[] = [];
    while (!this.closes(")")) {
      if (items.length > 0 && this.scanner.take(DOT)) {
        const tail = this.datum();
        return this.closes(")") ? listOf(items, tail) : refuse("a dot needs one datum after it");
      }
      items.push(this.datum());
    }
    return listOf(items);
  }

  private itemsUpTo(bracket: string): Datum[] {
    const items: Datum[] = [];
    while (!this.closes(bracket)) items.push(this.datum());
    return items;
  }

  private slots(opening: Slots["opening"]): Datum {
    const items = this.itemsUpTo(opening === "#s(" ? ")" : "]");
    if (items.length < FEWEST_SLOTS[opening]) refuse(`"${opening}" has too few elements`);
    return { type: "slots", opening, items };
  }

  private sharp(): Datum {
    const { scanner } = this;
    if (scanner.skip("#(")) return withProperties(this.itemsUpTo(")"));
    if (scanner.skip("##")) return symbol("");
    if (scanner.skip("#_")) return symbol(unescaped(this.token()));
    if (scanner.skip("#:")) return { ...symbol(unescaped(this.token())), interned: false };
    const bits = scanner.take(/#&(\d+)"/y);
    if (bits) return boolVector(Number(bits[1]), readString(scanner, false));
    const radix = scanner.take(/#(?:([box])|(\d+)r)([+-]?[\da-z]*)/iy);
    if (radix)
      return integerInRadix(radix[3], RADIXES[radix[1]?.toLowerCase()] ?? Number(radix[2]));
    const label = scanner.take(/#(\d+)([=#])/y);
    if (label?.[2] === "=") return this.labelled(Number(label[1]));
    if (label) return this.labels.get(Number(label[1])) ?? refuse(`${label[0]} has no label`);
    const text = scanner.take(UNREADABLE)?.[0];
    if (text && this.printed) return { type: "unreadable", text };
    if (text) refuse(`${text} has no read syntax`);
    return refuse(`"${String.fromCodePoint(scanner.nextChar())}" is out of place`);
  }

  /** The object exists before it is read, so that it can hold itself. */
  private labelled(label: number): Datum {
    const object = {} as Datum;
    this.labels.set(label, object);
    Object.assign(object, this.datum());
    return object.type ? object : refuse("a label stands for nothing but itself");
  }
}

function read(text: string, printed: boolean): Datum | ReadError {
  try {
    return new Reader(text, printed).whole();
  } catch (problem) {
    if (problem instanceof RangeError) return new ReadError("it is nested too deeply");
    if (problem instanceof ReadError) return problem;
    throw problem;
  }
}

const datumIn = (result: Datum | ReadError): Datum | undefined =>
  result instanceof ReadError ? undefined : result;

/** What a scenario wrote, as Emacs would read it. Undefined unless the text is one datum. */
export const readDatum = (text: string): Datum | undefined => datumIn(read(text, false));

/** What a target printed, which may hold objects that have no read syntax. */
export const readPrinted = (text: string): Datum | undefined => datumIn(read(text, true));

export function whyUnreadable(text: string): string | undefined {
  const result = read(text, false);
  return result instanceof ReadError ? result.message : undefined;
}

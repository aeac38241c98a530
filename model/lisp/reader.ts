/** (elisp) Read and Print: from text to objects. It needs no session. */
import { Cursor, MODIFIER_BITS, readCharacter, readEscape } from "./character-syntax";
import { isRawByte, toRawByte } from "./characters";
import {
  replacePlaceholder,
  readBoolVector,
  readCharTable,
  readClosure,
  readPropertizedString,
  readStructure,
} from "./read-objects";
import { policy } from "./session";
import { signal, unsupported } from "./signals";
import { sharedSymbol } from "./symbol-table";
import {
  Cons,
  cons,
  LispFloat,
  LispString,
  LispSymbol,
  list,
  listFrom,
  MAX_CHAR,
  NIL,
  normalizeInteger,
  str,
  sym,
  textOf,
  vec,
  type LispNumber,
  type Value,
} from "./values";

const BLANKS = /(?:[\0- \u00a0]+|;.*)*/y;
const TOKEN = /(?:[^\0- \u00a0"';()[\]#`,\\]|\\[^])+/uy;
const LONE_DOT = /\.(?=[\0- "';([#?`,]|$)/y;
const PREFIX = /#'|,@|['`,]/y;
const PREFIX_NAMES: Record<string, string> = { "'": "quote", "#'": "function" };
const RADIXES: Record<string, number> = { b: 2, o: 8, x: 16, B: 2, O: 8, X: 16 };

/** Words a complaint. `closer` is given when that bracket was due instead. */
export const syntaxComplaint = policy((complaint: string, _closer?: string) => complaint);

const invalidSyntax = (complaint: string, closer?: string): never =>
  signal("invalid-read-syntax", str(syntaxComplaint()(complaint, closer)));

const NAN_PAYLOADS = 2n ** 51n;

/** The digits before the point, as far as they fit. */
const nanPayload = (digits: string): number =>
  Number((digits ? BigInt(digits) : NAN_PAYLOADS - 2n) % NAN_PAYLOADS);

export function parseNumber(token: string): LispNumber | undefined {
  if (/^[-+]?\d+\.?$/.test(token)) return normalizeInteger(BigInt(token.replace(/^\+|\.$/g, "")));
  const float = /^([-+]?)(?:(\d+)\.?\d*|\.\d+)(?:[eE](?:[-+]?\d+|\+(INF|NaN)))?$/.exec(token);
  if (!float) return undefined;
  if (!float[3]) return new LispFloat(Number(token));
  if (float[3] === "NaN")
    return new LispFloat(NaN, { negative: float[1] === "-", payload: nanPayload(float[2]) });
  return new LispFloat(Number(`${float[1]}Infinity`));
}

const unescaped = (token: string): string =>
  token.includes("\\") ? token.replace(/\\([^])/g, "$1") : token;

export class Reader extends Cursor {
  private readonly labels = new Map<string, Value>();

  /** By default its symbols are interned in no editor. */
  constructor(
    text: string,
    index = 0,
    private readonly intern: (name: string) => LispSymbol = sharedSymbol,
  ) {
    super(text, index);
  }

  /** Skips blanks and comments. */
  atEnd(): boolean {
    this.take(BLANKS);
    return this.index >= this.text.length;
  }

  read(): Value {
    if (this.atEnd()) signal("end-of-file");
    const prefix = this.take(PREFIX)?.[0];
    if (prefix) return list(sym(PREFIX_NAMES[prefix] ?? prefix), this.read());
    if (this.take(/\(/y)) return this.readList();
    if (this.take(/\[/y)) return vec(this.readItems());
    if (this.take(/"/y)) return this.readString();
    if (this.take(/\?/y)) return this.readCharacterLiteral();
    if (this.take(/#/y)) return this.readHashSyntax();
    if (this.take(LONE_DOT)) invalidSyntax(".");
    const token = this.take(TOKEN)?.[0];
    if (this.take(/\\/y)) signal("end-of-file");
    if (!token) return invalidSyntax(this.text[this.index++]);
    return parseNumber(token) ?? this.intern(unescaped(token));
  }

  private closes(bracket: string): boolean {
    if (this.atEnd()) signal("end-of-file");
    const found = this.take(/[)\]]/y)?.[0];
    if (found && found !== bracket) invalidSyntax(found, bracket);
    return found === bracket;
  }

  private readList(): Value {
    const items: Value[] = [];
    while (!this.closes(")")) {
      if (items.length > 0 && this.take(LONE_DOT)) {
        const tail = this.read();
        return this.closes(")") ? listFrom(items, tail) : invalidSyntax("expected )", ")");
      }
      items.push(this.read());
    }
    return listFrom(items);
  }

  private readItems(): Value[] {
    const items: Value[] = [];
    while (!this.closes("]")) {
      if (this.take(LONE_DOT)) invalidSyntax(".", "]");
      items.push(this.read());
    }
    return items;
  }

  private readCharacterLiteral(): Value {
    const char = readCharacter(this);
    const code = isRawByte(char) && char <= MAX_CHAR ? char & 255 : char;
    return char === 32 || this.take(/(?=[\0- "';()[\]#?`,.]|$)/y) ? code : invalidSyntax("?");
  }

  private readString(): LispString {
    const chars: number[] = [];
    for (let char = this.nextChar(); char !== 34; char = this.nextChar()) {
      if (char !== 92) chars.push(char);
      else if (!this.take(/[ \n]/y)) chars.push(this.readStringEscape());
    }
    const multibyte = chars.some((char) => char > 127 && !isRawByte(char));
    return new LispString(multibyte ? chars : chars.map((char) => char & 255), multibyte);
  }

  private readStringEscape(): number {
    const denotesByte = /^(?:[0-7]|x[\da-f]{2}(?![\da-f]))/i.test(this.text.substr(this.index, 4));
    const char = readEscape(this, true);
    if (denotesByte && char > 127 && char < 256) return toRawByte(char);
    if (char === (MODIFIER_BITS.control | 32)) return 0;
    const withoutMeta = char ^ MODIFIER_BITS.meta;
    if (withoutMeta < 128) return toRawByte(128 + withoutMeta);
    const withoutShift = char ^ MODIFIER_BITS.shift;
    if (withoutShift < 128 && /[a-z]/i.test(textOf([withoutShift]))) return withoutShift & ~32;
    return char > MAX_CHAR ? invalidSyntax("Invalid modifier in string") : char;
  }

  private readHashSyntax(): Value {
    if (this.take(/#/y)) return this.intern("");
    if (this.take(/:/y)) return new LispSymbol(unescaped(this.take(TOKEN)?.[0] ?? ""));
    if (this.take(/\(/y)) return readPropertizedString(this.readList());
    const radix = this.take(/(?:([box])|(\d+)r)([-+]?)([\da-z]*)/iy);
    if (radix) {
      const base = radix[1] ? RADIXES[radix[1]] : Number(radix[2]);
      const digits = [...radix[4]].map((digit) => parseInt(digit, base));
      if (!digits.length || digits.some(Number.isNaN)) invalidSyntax(`integer, radix ${base}`);
      const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
      return normalizeInteger(radix[3] === "-" ? -magnitude : magnitude);
    }
    const label = this.take(/(\d+)([=#])/y);
    if (label?.[2] === "=") return this.readLabelled(label[1]);
    if (label) return this.labels.get(label[1]) ?? invalidSyntax(`#${label[0]}`);
    if (this.take(/s\(/y)) return readStructure(this.readList());
    if (this.take(/\[/y)) return readClosure(this.readItems());
    const table = this.take(/\^(\^?)\[/y);
    if (table) return readCharTable(this.readItems(), table[1] !== "");
    const bits = this.take(/&(\d+)"/y);
    if (bits) return readBoolVector(Number(bits[1]), this.readString());
    const known = this.take(/[s^&@!_$]/y);
    if (known) unsupported(`the read syntax #${known[0]}`);
    return invalidSyntax(`#${this.take(/[^]?/uy)?.[0]}`);
  }

  private readLabelled(label: string): Value {
    const placeholder = cons(NIL, NIL);
    this.labels.set(label, placeholder);
    const object = this.read();
    if (object === placeholder) invalidSyntax("nonsensical self-reference");
    if (object instanceof Cons) return Object.assign(placeholder, object);
    this.labels.set(label, object);
    replacePlaceholder(object, placeholder);
    return object;
  }
}

/** The first object in text that the model itself holds. For Lisp's text, see `readerOf`. */
export const read = (text: string): Value => new Reader(text).read();

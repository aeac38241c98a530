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
import { PositionedSymbol } from "./positioned-symbol";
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

const BLANKS = /(?:[\0- \u00a0]+|(?:;|#!)[^\n]*)*/y;
const TOKEN = /(?:[^\0- \u00a0"';()[\]#`,\\]|\\[^])+/uy;
const LONE_DOT = /\.(?=[\0- \u00a0"';([#?`,]|$)/y;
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

function integerInRadix(base: number, sign: string, text: string): Value {
  if (base < 2) unsupported("a radix below 2");
  const digits = [...text].map((digit) => parseInt(digit, base));
  if (!digits.length || digits.some(Number.isNaN)) invalidSyntax(`integer, radix ${base}`);
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(base) + BigInt(digit), 0n);
  return normalizeInteger(sign === "-" ? -magnitude : magnitude);
}

export interface ReaderOptions {
  intern: (name: string) => LispSymbol;
  /** The full name for a name as it is written. */
  longhand?: (name: string) => string;
  refusesLabels?: boolean;
  /** The file being loaded. */
  fileName?: () => Value;
  /** Makes symbols with position, from an index in the text. */
  positionAt?: (index: number) => number;
}

export class Reader extends Cursor {
  private readonly labels = new Map<number, Value>();
  /** Symbols inside a record, a hash table or a string's properties get no position. */
  private literalDepth = 0;

  /** By default its symbols are interned in no editor. */
  constructor(
    text: string,
    index = 0,
    private readonly options: ReaderOptions = { intern: sharedSymbol },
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
    const start = this.index;
    const token = this.readToken();
    if (!token) return invalidSyntax(this.text[this.index++]);
    const { intern, longhand } = this.options;
    const name = unescaped(token);
    return parseNumber(token) ?? this.positioned(intern(longhand?.(name) ?? name), start);
  }

  private readToken(): string {
    const token = this.take(TOKEN)?.[0] ?? "";
    return this.take(/\\/y) ? signal("end-of-file") : token;
  }

  private positioned(symbol: LispSymbol, start: number): Value {
    const { positionAt } = this.options;
    const staysBare = !positionAt || this.literalDepth > 0 || symbol === NIL || symbol.name === "";
    return staysBare ? symbol : new PositionedSymbol(symbol, positionAt(start));
  }

  private readLiteralParts(closer: string): Value[] {
    this.literalDepth++;
    const parts = this.readItems(closer);
    this.literalDepth--;
    return parts;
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
        if (this.atEnd()) signal("end-of-file");
        return this.nextChar() === 41 ? listFrom(items, tail) : invalidSyntax("expected )", ")");
      }
      items.push(this.read());
    }
    return listFrom(items);
  }

  private readItems(closer = "]"): Value[] {
    const items: Value[] = [];
    while (!this.closes(closer)) {
      if (this.take(LONE_DOT)) invalidSyntax(".", closer);
      items.push(this.read());
    }
    return items;
  }

  private readCharacterLiteral(): Value {
    const blank = this.take(/[ \t]/y);
    if (blank) return blank[0].charCodeAt(0);
    const char = readCharacter(this);
    const code = isRawByte(char) && char <= MAX_CHAR ? char & 255 : char;
    return this.take(/(?=[\0- "';()[\]#?`,.]|$)/y) ? code : invalidSyntax("?");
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
    const denotesByte = /^(?:[0-7]|x[\da-fA-F]{2}(?![\da-fA-F]))/.test(
      this.text.substr(this.index, 4),
    );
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
    const { intern, fileName } = this.options;
    if (this.take(/#/y)) return intern("");
    if (this.take(/\$/y)) return fileName?.() ?? NIL;
    const verbatim = this.take(/[:_]/y)?.[0];
    if (verbatim) {
      const start = this.index;
      const name = unescaped(this.readToken());
      return this.positioned(verbatim === ":" ? new LispSymbol(name) : intern(name), start);
    }
    const radix = this.take(/(?:([box])|(\d+)r)([-+]?)([\da-z]*)/iy);
    if (radix) return integerInRadix(RADIXES[radix[1]] ?? Number(radix[2]), radix[3], radix[4]);
    if (this.take(/(?=\d)/y)) return this.readLabel();
    if (this.take(/@/y)) return this.skipDocumentation();
    return this.readHashObject();
  }

  private readHashObject(): Value {
    if (this.take(/\(/y)) return readPropertizedString(this.readLiteralParts(")"));
    if (this.take(/s\(/y)) return readStructure(this.readLiteralParts(")"));
    if (this.take(/\[/y)) return readClosure(this.readLiteralParts("]"));
    const table = this.take(/\^(\^?)\[/y);
    if (table) return readCharTable(this.readLiteralParts("]"), table[1] !== "");
    const bits = this.take(/&(\d*)("?)/y);
    if (bits)
      return bits[2] ? readBoolVector(Number(bits[1]), this.readString()) : invalidSyntax("#&");
    return invalidSyntax(`#${this.take(/[s^]?[^]?/uy)?.[0]}`);
  }

  /** Outside a file the count is ignored, and all is skipped up to a unit separator. */
  private skipDocumentation(): Value {
    if (this.take(/00[^]*/y)) return NIL;
    if ((this.options.fileName?.() ?? NIL) !== NIL) unsupported("#@ while loading a file");
    // eslint-disable-next-line no-control-regex -- the unit separator ends the text
    this.take(/(?:0*[1-9]\d*[^]?)?[^\x1f]*/y);
    return this.read();
  }

  private readLabel(): Value {
    const [written, digits, kind] = this.take(/(\d+)([^]?)/uy) as RegExpExecArray;
    const label = Number(digits);
    if (!Number.isSafeInteger(label)) unsupported("a label as large as that");
    const known = kind === "#" ? this.labels.get(label) : undefined;
    if (this.options.refusesLabels) return invalidSyntax(`#${written}`);
    return kind === "=" ? this.readLabelled(label) : (known ?? invalidSyntax(`#${written}`));
  }

  private readLabelled(label: number): Value {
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

/** From data to one line of text that Emacs 28 and 30 read alike. */
import {
  isRawByte,
  isSymbol,
  MAX_UNICODE,
  partsOf,
  type Cons,
  type Datum,
  type LispString,
} from "./datum";
import { numberOf } from "./read-numbers";

/** Sharing can make a short text stand for a huge tree, which then keeps its labels. */
const MOST_PARTS_REPEATED = 100_000;
const ESCAPES: Record<string, string> = {
  '"': '\\"',
  "\\": "\\\\",
  "\n": "\\n",
  "\t": "\\t",
  "\r": "\\r",
  "\f": "\\f",
};
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufeff\ufffd-\uffff]/u;

const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
const byCode = (char: number): string => `\\x${char.toString(16)}\\ `;

function spellCharacter(char: number, bytesByCode: boolean): string {
  if (isRawByte(char) && !bytesByCode) return octal(char & 255);
  if (char > MAX_UNICODE) return byCode(char);
  const text = String.fromCodePoint(char);
  if (!INVISIBLE.test(text) || text in ESCAPES) return ESCAPES[text] ?? text;
  return char < 128 ? octal(char) : `\\u${char.toString(16).padStart(4, "0")}`;
}

function spellText({ chars, multibyte }: LispString): string {
  const bytesByCode = multibyte && chars.every((char) => char < 128 || isRawByte(char));
  return `"${chars.map((char) => spellCharacter(char, bytesByCode)).join("")}"`;
}

function spellFloat(value: number): string {
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  const text = Number.isFinite(value) ? String(Math.abs(value)) : "1.0e+INF";
  return `${sign}${text}${/[.e]/.test(text) ? "" : ".0"}`;
}

function spellName(name: string): string {
  const escaped = name.replace(/[\0- \u00a0"';()[\]#`,\\]|^[.?]/g, "\\$&");
  return numberOf(escaped) ? `\\${escaped}` : escaped;
}

/** The objects that need a label: none, unless the datum is circular or repeats very much. */
function toLabel(root: Datum): Set<Datum> {
  const [sizes, shared] = [new Map<Datum, number>(), new Set<Datum>()];
  const pending: [Datum, boolean][] = [[root, false]];
  for (let next; (next = pending.pop());) {
    const [datum, partsAreSized] = next;
    const parts = partsOf(datum);
    if (partsAreSized) {
      sizes.set(
        datum,
        parts.reduce((sum, part) => sum + (sizes.get(part) as number), 1),
      );
    } else if (sizes.has(datum)) {
      if (parts.length > 0) shared.add(datum);
    } else {
      // This is the size that a part finds when it holds the datum itself.
      sizes.set(datum, Infinity);
      pending.push([datum, true]);
      for (const part of parts) pending.push([part, false]);
    }
  }
  return (sizes.get(root) as number) - sizes.size > MOST_PARTS_REPEATED ? shared : new Set();
}

class Speller {
  private readonly labels = new Map<Datum, number>();

  constructor(private readonly shared: Set<Datum>) {}

  spell = (datum: Datum): string => {
    if (!this.shared.has(datum)) return this.unlabelled(datum);
    if (this.labels.has(datum)) return `#${this.labels.get(datum)}#`;
    this.labels.set(datum, this.labels.size + 1);
    return `#${this.labels.size}=${this.unlabelled(datum)}`;
  };

  private unlabelled(datum: Datum): string {
    switch (datum.type) {
      case "integer":
        return String(datum.value);
      case "float":
        return datum.nan ?? spellFloat(datum.value);
      case "symbol":
        return datum.interned ? spellName(datum.name) || "##" : `#:${spellName(datum.name)}`;
      case "bool-vector":
        return `#&${datum.length}"${datum.bytes.map(octal).join("")}"`;
      case "unreadable":
        return datum.text;
      case "string":
        return this.string(datum);
      case "cons":
        return this.quotation(datum) ?? this.list(datum);
      case "slots":
        return `${datum.opening}${datum.items.map(this.spell).join(" ")}${datum.opening === "#s(" ? ")" : "]"}`;
    }
  }

  private quotation({ car, cdr }: Cons): string | undefined {
    const prefix = isSymbol(car, "quote") ? "'" : isSymbol(car, "function") && "#'";
    const isPair = cdr.type === "cons" && isSymbol(cdr.cdr, "nil") && !this.shared.has(cdr);
    return prefix && isPair ? prefix + this.spell(cdr.car) : undefined;
  }

  private list(first: Cons): string {
    const parts = [this.spell(first.car)];
    let rest = first.cdr;
    for (; rest.type === "cons" && !this.shared.has(rest); rest = rest.cdr) {
      parts.push(this.spell(rest.car));
    }
    return `(${parts.join(" ")}${isSymbol(rest, "nil") ? "" : ` . ${this.spell(rest)}`})`;
  }

  private string(string: LispString): string {
    const { properties } = string;
    if (!properties) return spellText(string);
    const parts = [spellText(string)];
    for (let start = 0, end = 1; start < properties.length; start = end++) {
      while (properties[end] === properties[start]) end++;
      const plist = properties[start].map(this.spell).join(" ");
      if (plist) parts.push(`${start} ${end} (${plist})`);
    }
    return `#(${parts.join(" ")})`;
  }
}

export const spell = (datum: Datum): string => new Speller(toLabel(datum)).spell(datum);

/** Finds the examples in a node. Info marks none, so they are known by their shape. */
import { DEFINITION_LINE } from "../definitions";
import { readTree } from "../lisp-tree";
import { MARKERS, type Claim, type ClaimKind, type Example } from "./example";
import { formForPicture, PICTURE } from "./pictures";

const KINDS = Object.keys(MARKERS) as ClaimKind[];
const SIGNS = KINDS.map((kind) => MARKERS[kind].sign).join("|");
const ASCII_SIGNS = KINDS.map((kind) => MARKERS[kind].ascii.replace("|", "\\|")).join("|");
const MARKER = `(${SIGNS}|(?:${ASCII_SIGNS})(?!\\S))`;

/** A comment that opens a paragraph tells of something else, such as what the user types. */
const BLANKS_AND_COMMENTS = "(?:(?!\\n *\\n *;)\\s|;.*(?=\\n|$))*";
const NEXT_MARKER = new RegExp(`(?: *;+ *|${BLANKS_AND_COMMENTS})${MARKER}`, "y");
/** Not in quotes, where prose speaks of the sign itself. */
const STRAY_MARKER = new RegExp(`(?<![‘'\`])(${SIGNS})(.*?)(?=${SIGNS}|$)`, "g");
const HOLDS_MARKER = new RegExp(`(?:^|\\s)(?:${SIGNS})`);
const END_OF_LINE = /[ \t]*(?:;.*)?(?=\n|$)/y;
const REST_OF_LINE = /.*/y;
const STRING_OR_COMMENT = /\?\\?.|"(?:[^"\\]|\\[^])*"|;.*/g;
/** A sentence in parentheses. */
const PROSE = /[‘’]|\*[Nn]ote\s|^\([A-Z][a-z]*\s|[a-z]\.\)$/;

const kindOf = (marker: string): ClaimKind =>
  KINDS.find((kind) => Object.values(MARKERS[kind]).includes(marker)) as ClaimKind;

const dedent = (text: string, margin: number): string =>
  text.replace(new RegExp(`\\n {0,${margin}}`, "g"), "\n");

class Scanner {
  readonly examples: Example[] = [];
  private at = 0;
  private about = "";
  /** The indentation of the example at hand, which is no part of its strings. */
  private margin = 0;
  /** The indentation of the line before, when that is prose. */
  private proseMargin = -1;
  private readonly counted = { upTo: 0, lines: 0 };

  constructor(private readonly text: string) {
    while (this.at < text.length) {
      if (this.picture() || this.example()) this.proseMargin = -1;
      else this.otherText();
    }
  }

  private peek(pattern: RegExp, from = this.at): RegExpExecArray | null {
    pattern.lastIndex = from;
    return pattern.exec(this.text);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const found = this.peek(pattern);
    if (found) this.at += found[0].length;
    return found;
  }

  private get line(): number {
    const { counted } = this;
    for (; counted.upTo < this.at; counted.upTo++) {
      if (this.text[counted.upTo] === "\n") counted.lines++;
    }
    return counted.lines;
  }

  /** An example may follow prose with no empty line between, but is then indented further. */
  private get isInProse(): boolean {
    return this.margin <= this.proseMargin;
  }

  private picture(): boolean {
    const found = this.take(PICTURE);
    if (!found) return false;
    const form = formForPicture(found[2], dedent(`\n${found[3]}`, found[1].length).slice(1));
    if (form) this.examples.push({ form, claims: [], about: this.about });
    return true;
  }

  /** The datum that begins at this index, if one does. */
  private datumAt(start: number): { text: string; end: number } | undefined {
    const end = /[^\s;]/.test(this.text[start] ?? " ") && readTree(this.text, start)?.end;
    return end ? { text: dedent(this.text.slice(start, end), this.margin), end } : undefined;
  }

  private example(): boolean {
    const indentation = this.peek(/[ \t]*/y)?.[0].length ?? 0;
    if (this.at === 0 || this.text[this.at - 1] === "\n") this.margin = indentation;
    const form = this.peek(NEXT_MARKER) ? undefined : this.datumAt(this.at + indentation);
    if (!form) return false;
    const code = form.text.replace(STRING_OR_COMMENT, "");
    const isStated = this.peek(NEXT_MARKER, form.end) !== null;
    const standsAlone =
      form.text.startsWith("(") &&
      this.margin > 0 &&
      !this.isInProse &&
      this.peek(/[ \t]*(?:[;(\n]|$)/y, form.end) !== null;
    if (!(isStated || standsAlone) || PROSE.test(code)) return false;
    if (HOLDS_MARKER.test(code)) {
      // Results within a form hold only in the middle of it.
      while (this.at < form.end) this.otherLine();
      return true;
    }
    this.at = form.end;
    this.examples.push({ form: form.text, claims: this.claims(), about: this.about });
    this.take(END_OF_LINE);
    this.take(/\n/y);
    return true;
  }

  private claims(): Claim[] {
    const claims: Claim[] = [];
    for (let marker; (marker = this.take(NEXT_MARKER));) {
      const [kind, { line }, last] = [kindOf(marker[1]), this, claims.at(-1)];
      if (kind === "error") claims.push({ kind, line, text: this.message(marker[1]), data: [] });
      else if (kind !== "output") claims.push({ kind, line, ...this.data() });
      else if (last?.kind === "output") last.text += `\n${this.restOfLine()}`;
      else claims.push({ kind, line, text: this.restOfLine(), data: [] });
    }
    return claims;
  }

  private restOfLine(): string {
    return (this.take(REST_OF_LINE)?.[0] ?? "").trim();
  }

  /** A long message goes on in lines that are indented further than its marker. */
  private message(marker: string): string {
    const column = this.at - marker.length - this.text.lastIndexOf("\n", this.at - 1) - 1;
    const first = this.restOfLine() || (this.take(/\n +[^\s(;].*/y)?.[0].trim() ?? "");
    const more = this.take(new RegExp(`(?:\\n {${column + 1},}(?!${MARKER})[^\\s;].*)*`, "y"));
    return `${first}${more?.[0]}`.replace(/ {2,};.*/g, "").replace(/\s+/g, " ");
  }

  private data(): Pick<Claim, "text" | "data"> {
    const start = this.at;
    const data: string[] = [];
    do {
      this.take(new RegExp(BLANKS_AND_COMMENTS, "y"));
      const datum = this.peek(NEXT_MARKER) ? undefined : this.datumAt(this.at);
      if (!datum) break;
      data.push(datum.text);
      this.at = datum.end;
      if (this.endsResult()) return { text: data.join(" or "), data };
    } while (this.take(/ or /y));
    this.at = start;
    return { text: this.restOfLine(), data: [] };
  }

  /** A result ends its line, or the next example follows it there. */
  private endsResult(): boolean {
    // A semicolon that touches a word is punctuation.
    if (this.peek(/(?<=\w);/y)) return false;
    if (this.peek(END_OF_LINE) ?? this.peek(NEXT_MARKER)) return true;
    const next = this.datumAt(this.at + (this.peek(/ {2,}/y)?.[0].length ?? 0));
    return next !== undefined && this.peek(new RegExp(` +${MARKER}`, "y"), next.end) !== null;
  }

  /** The inner lines of a broken form must not be taken for examples of their own. */
  private otherText(): void {
    const isBrokenForm = !this.isInProse && this.peek(/ +\(/y) !== null;
    const deeper = new RegExp(` {${this.margin + 1},}\\S`, "y");
    do this.otherLine();
    while (isBrokenForm && this.peek(deeper));
  }

  private otherLine(): void {
    const { line } = this;
    const text = this.take(/.*[^]?/y)?.[0].trimEnd() ?? "";
    this.about = DEFINITION_LINE.exec(text)?.[2] ?? this.about;
    if (!/^\s*;/.test(text)) this.proseMargin = text.search(/\S/);
    const claims = [...text.matchAll(STRAY_MARKER)].map(([, marker, rest]) => ({
      kind: kindOf(marker),
      line,
      text: rest.trim(),
      data: [],
    }));
    if (claims.length > 0) this.examples.push({ claims, about: this.about });
  }
}

/** Up to the last stated result: the forms after it have no bearing on any. */
export function examplesIn(text: string): Example[] {
  const { examples } = new Scanner(text);
  return examples.slice(0, examples.findLastIndex(({ claims }) => claims.length > 0) + 1);
}

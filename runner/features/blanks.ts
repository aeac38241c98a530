/** The places in a feature file's text where a value is left open, and how each is written. */
import { readDatum } from "../../support/lisp-data";
import { elementsOf, MAX_UNICODE } from "../../support/lisp-data/datum";
import { spell as spellDatum } from "../../support/lisp-data/spell";
import { isOpen, LEFT_OPEN, OPEN_TEXT, type Case, type Check } from "../case";
import { ScenarioError } from "../translate";

interface Blank {
  /** Of the `?` in the file's text. */
  offset: number;
  /** Undefined when the datum cannot stand in this place. */
  spell(datum: string): string | undefined;
}

/** How a value is written in one kind of place at the end of a step. */
interface Slot {
  /** Its group is what stands there: `?`, or a column's name in angle brackets. */
  pattern: RegExp;
  spell(datum: string, isInCell: boolean): string | undefined;
}

const CELL = /(?<=\|)(?:[^|\\]|\\.)*(?=\|)/g;

/** What a doc string would lose or take for its end. */
const LOST_IN_DOC_STRING =
  /(?![\n\t])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]|[^\S\n]$|"""|```|\\"\\"\\"|\\`\\`\\`/mu;

const provided = (fits: boolean, text: string): string | undefined => (fits ? text : undefined);

const inDoubleQuotes = (datum: string): string | undefined =>
  provided(!/ ``|\n/.test(datum), datum);
const inSingleQuotes = (datum: string): string | undefined => provided(!/[`\n]/.test(datum), datum);
/** A backquote in the datum turns the single ones around it into double ones. */
const inline = (datum: string): string | undefined =>
  inSingleQuotes(datum) ?? (inDoubleQuotes(datum) && `\` ${datum} \``);
const inCell = (datum: string | undefined): string | undefined =>
  datum && provided(!/\n|^\s|\s$/.test(datum), datum.replace(/[\\|]/g, "\\$&"));

const asNumber = (datum: string | undefined): string | undefined =>
  datum && provided(/^-?\d+$/.test(datum), datum);
const boundsIn = (datum: string): string[] => datum.slice(1, -1).split(" ");

/** A step's text has no room for text properties, which it would not compare either. */
function plainString(datum: string): string | undefined {
  const value = readDatum(datum);
  return value?.type === "string" ? spellDatum({ ...value, properties: undefined }) : undefined;
}

/** The question mark would be a gap again. */
const quotedText = (datum: string): string | undefined =>
  datum === OPEN_TEXT ? '"\\?"' : plainString(datum);

const asForm = (datum: string): string =>
  /^(?:nil$|t$|[:"[]|#\(|-?\d+(?:\.\d+)?$)/.test(datum) ? datum : `'${datum}`;
const inBackquotes = (datum: string, isInCell: boolean): string | undefined =>
  (isInCell ? inSingleQuotes : inline)(datum);

const slot = (before: string, after: string, spell: Slot["spell"]): Slot => ({
  pattern: new RegExp(`${before}(\\?|<[^<>\`]+>)${after}\\s*$`, "d"),
  spell,
});

/** The first entry that fits decides. */
const SLOTS: Slot[][] = [
  [slot("`\\s+is\\s+`` \\s*", "\\s*``", (datum) => inDoubleQuotes(asForm(datum)))],
  [slot("`\\s+is\\s+`\\s*", "\\s*`", (datum, isInCell) => inBackquotes(asForm(datum), isInCell))],
  [slot("`` \\s*", "\\s*``", inDoubleQuotes)],
  [slot("`\\s*", "\\s*`", inBackquotes)],
  [slot('"', '"', (datum) => quotedText(datum)?.slice(1, -1))],
  [
    slot("from\\s+", "\\s+to\\s+\\S+", (datum) => asNumber(boundsIn(datum)[0])),
    slot("\\sto\\s+", "", (datum) => asNumber(boundsIn(datum)[1])),
  ],
  // A cell may hold the quotes too.
  [slot("\\s", "", (datum) => asNumber(datum) ?? quotedText(datum)?.slice(1, -1))],
];

function pictureOf(datum: string): string[] | undefined {
  const value = readDatum(datum);
  if (value?.type !== "string" || value.chars.some((char) => char > MAX_UNICODE)) return undefined;
  const characters = value.chars.map((char) => String.fromCodePoint(char));
  const text = characters.join("");
  // Two surrogates would join into one character.
  const survives = [...text].length === characters.length && !LOST_IN_DOC_STRING.test(text);
  return provided(survives && text !== LEFT_OPEN, text)?.split("\n");
}

function rowsOf(datum: string): string[] | undefined {
  const list = readDatum(datum);
  const cells = (list && elementsOf(list))?.map((row) => inCell(spellDatum(row)) ?? "") ?? [];
  return cells.length > 0 && !cells.includes("") ? cells : undefined;
}

export class Blanks {
  private readonly lines: { text: string; offset: number }[];
  private readonly newline: string;
  /** By offset. Null where the place must stay open. */
  private readonly fillings = new Map<number, string | null>();

  constructor(private readonly raw: string) {
    this.newline = /\r\n?|\n/.exec(raw)?.[0] ?? "\n";
    this.lines = [...raw.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)].map((match) => ({
      text: match[1],
      offset: match.index,
    }));
  }

  /** `"?"` is a gap only where it stands for a whole text: between backquotes it is Lisp. */
  isOpen(scenario: Case, check: Check): boolean {
    if (isOpen(check)) return true;
    const isMarked =
      "datum" in check && check.datum === OPEN_TEXT && check.text.endsWith(OPEN_TEXT);
    return isMarked && this.find(scenario, check).length > 0;
  }

  fill(scenario: Case, check: Check, datum: string): void {
    const blanks = this.find(scenario, check);
    const namesColumn = Object.keys(scenario.example ?? {}).some((name) =>
      datum.includes(`<${name}>`),
    );
    if (
      blanks.length === 0 ||
      namesColumn ||
      blanks.some(({ spell }) => spell(datum) === undefined)
    ) {
      throw new ScenarioError(`${datum} cannot be written in this place`, check.line);
    }
    for (const { offset, spell } of blanks) {
      const [earlier, filling] = [this.fillings.get(offset), spell(datum) as string];
      if (earlier === undefined) this.fillings.set(offset, filling);
      else if (earlier !== null && earlier !== filling) {
        throw new ScenarioError("the examples give different values: use a column", check.line);
      }
    }
  }

  leaveOpen(scenario: Case, check: Check): void {
    for (const { offset } of this.find(scenario, check)) this.fillings.set(offset, null);
  }

  result(): { text: string; filled: number } {
    let filled = 0;
    const text = this.raw.replaceAll(LEFT_OPEN, (mark, offset: number) => {
      const filling = this.fillings.get(offset);
      if (typeof filling === "string") filled++;
      return filling ?? mark;
    });
    return { text, filled };
  }

  private find(scenario: Case, check: Check): Blank[] {
    const { text, offset } = this.lines[check.line - 1];
    const slots = SLOTS.find((entry) => entry.every(({ pattern }) => pattern.test(text)));
    if (!slots) return [this.findInBlock(check) ?? []].flat();
    return slots.flatMap(({ pattern, spell }): Blank | [] => {
      const match = pattern.exec(text) as RegExpExecArray;
      const [start] = match.indices?.[1] as number[];
      if (match[1] === LEFT_OPEN)
        return { offset: offset + start, spell: (datum) => spell(datum, false) };
      const inRow = this.findInRow(scenario, match[1].slice(1, -1));
      return inRow === undefined
        ? []
        : { offset: inRow, spell: (datum) => inCell(spell(datum, true)) };
    });
  }

  private findInRow(scenario: Case, column: string): number | undefined {
    const row = this.lines[scenario.line - 1];
    const header = this.lines.findLast(
      (_line, index) => index < scenario.line && this.startsTable(index),
    );
    const columns = [...(header?.text.matchAll(CELL) ?? [])].map((cell) => cell[0].trim());
    const cell = [...row.text.matchAll(CELL)][columns.indexOf(column)];
    return cell?.[0].includes(LEFT_OPEN)
      ? row.offset + cell.index + cell[0].indexOf(LEFT_OPEN)
      : undefined;
  }

  private startsTable(index: number): boolean {
    const isRow = ({ text }: { text: string }): boolean => text.trimStart().startsWith("|");
    const before = this.lines.slice(0, index).findLast(({ text }) => !/^\s*(?:#|$)/.test(text));
    return isRow(this.lines[index]) && !(before && isRow(before));
  }

  private findInBlock(check: Check): Blank | undefined {
    const [first, second] = this.lines.slice(check.line).filter(({ text }) => text.trim() !== "");
    const isTable = first?.text.trimStart().startsWith("|");
    const line = isTable ? first : second;
    if (line?.text.replaceAll("|", "").trim() !== LEFT_OPEN) return undefined;
    const column = line.text.indexOf(LEFT_OPEN);
    const [before, after] = [line.text.slice(0, column), line.text.slice(column + 1)];
    const spell = (datum: string): string | undefined => {
      if (isTable) return rowsOf(datum)?.join(after + this.newline + before);
      return /(?:text|contains|drawn\s+as)\s*:$/.test(check.text)
        ? pictureOf(datum)?.join(this.newline + before)
        : provided(!LOST_IN_DOC_STRING.test(datum), datum);
    };
    return { offset: line.offset + column, spell };
  }
}

/** The places in a feature file's text where a value is left open, and how each is written. */
import { readDatum } from "../../support/lisp-data";
import { elementsOf, MAX_UNICODE } from "../../support/lisp-data/datum";
import { spell as spellDatum } from "../../support/lisp-data/spell";
import { LEFT_OPEN, type Case, type Check } from "../case";
import { ScenarioError } from "../translate";

interface Blank {
  /** Of the `?` in the file's text. */
  offset: number;
  /** Undefined when the datum cannot stand in this place. */
  spell(datum: string): string | undefined;
}

const CELL = /(?<=\|)(?:[^|\\]|\\.)*(?=\|)/g;

/** The last of a step's Lisp, if it is left open or comes from a column. */
const LAST_ARGUMENT = /(`` |`)\s*(?:\?|<([^`]+)>)\s*(?:``|`)\s*$/;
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
  datum && provided(!/\n|\s$/.test(datum), datum.replace(/[\\|]/g, "\\$&"));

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

  fill(scenario: Case, check: Check, datum: string): void {
    const blank = this.find(scenario, check);
    const filling = blank?.spell(datum);
    const namesColumn = Object.keys(scenario.example ?? {}).some((name) =>
      datum.includes(`<${name}>`),
    );
    if (!blank || filling === undefined || namesColumn) {
      throw new ScenarioError(`${datum} cannot be written in this place`, check.line);
    }
    const earlier = this.fillings.get(blank.offset);
    if (earlier === undefined) this.fillings.set(blank.offset, filling);
    else if (earlier !== null && earlier !== filling) {
      throw new ScenarioError("the examples give different values: use a column", check.line);
    }
  }

  leaveOpen(scenario: Case, check: Check): void {
    const blank = this.find(scenario, check);
    if (blank) this.fillings.set(blank.offset, null);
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

  private find(scenario: Case, check: Check): Blank | undefined {
    const { text, offset } = this.lines[check.line - 1];
    const written = LAST_ARGUMENT.exec(text);
    if (!written) return this.findInBlock(check);
    const quoted = written[1] === "`" ? inSingleQuotes : inDoubleQuotes;
    if (written[2] === undefined) {
      const spell = written[1] === "`" ? inline : quoted;
      return { offset: offset + text.lastIndexOf(LEFT_OPEN), spell };
    }
    const row = this.lines[scenario.line - 1];
    const header = this.lines.findLast(
      (_line, index) => index < scenario.line && this.startsTable(index),
    );
    const columns = [...(header?.text.matchAll(CELL) ?? [])].map((cell) => cell[0].trim());
    const cell = [...row.text.matchAll(CELL)][columns.indexOf(written[2])];
    return (
      cell && {
        offset: row.offset + cell.index + cell[0].indexOf(LEFT_OPEN),
        spell: (datum) => inCell(quoted(datum)),
      }
    );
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
      return check.text.endsWith("text:") || check.text.endsWith("contains:")
        ? pictureOf(datum)?.join(this.newline + before)
        : provided(!LOST_IN_DOC_STRING.test(datum), datum);
    };
    return { offset: line.offset + column, spell };
  }
}

/** The places in a feature file's text where a value is left open, and how each is written. */
import { prin1 } from "../../model/lisp/printer";
import { toArray } from "../../model/lisp/conses";
import { LispString } from "../../model/lisp/values";
import { readDatum } from "../../targets/printed-data";
import { LEFT_OPEN, type Case, type Check } from "../case";
import { ScenarioError } from "../translate";

interface Blank {
  /** Of the `?` in the file's text. */
  offset: number;
  /** Undefined when the datum cannot stand in this place. */
  spell(datum: string): string | undefined;
}

const CELL = /(?<=\|)(?:[^|\\]|\\.)*(?=\|)/g;

const inline = (datum: string): string | undefined => (/[`\n]/.test(datum) ? undefined : datum);
const inCell = (datum: string): string | undefined => inline(datum)?.replace(/[\\|]/g, "\\$&");

function pictureOf(datum: string): string[] | undefined {
  const value = readDatum(datum);
  const lines = value instanceof LispString ? value.text.split("\n") : undefined;
  const survives = (line: string): boolean => line === line.trimEnd() && !/"""|```/.test(line);
  return lines?.every(survives) ? lines : undefined;
}

function rowsOf(datum: string): string[] | undefined {
  const rows =
    /^\(.*\)$/.test(datum) && !datum.includes(" . ") ? toArray(readDatum(datum) ?? 0) : [];
  const cells = rows.map((row) => inCell(prin1(row)) ?? "");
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
    if (!blank || filling === undefined) {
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
    const written = /`\s*(\?|<([^`]+)>)\s*`\s*$/.exec(text);
    if (!written) return this.findInBlock(check);
    if (written[2] === undefined)
      return { offset: offset + text.lastIndexOf(LEFT_OPEN), spell: inline };
    const row = this.lines[scenario.line - 1];
    const header = this.lines.findLast(
      (_line, index) => index < scenario.line && this.startsTable(index),
    );
    const columns = [...(header?.text.matchAll(CELL) ?? [])].map((cell) => cell[0].trim());
    const cell = [...row.text.matchAll(CELL)][columns.indexOf(written[2])];
    return cell && { offset: row.offset + cell.index + cell[0].indexOf(LEFT_OPEN), spell: inCell };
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
        : datum;
    };
    return { offset: line.offset + column, spell };
  }
}

/** Mistakes in an outline that Gherkin accepts, and that make it check less than it seems to. */
import type { Examples, Scenario, Step } from "@cucumber/messages";
import { distance } from "fastest-levenshtein";
import type { Mistake } from "./compiled";
import type { Outline } from "./outline";

/** Not in a printed object such as #<buffer a>, nor in a regexp's \< . */
const BRACKETED = /(?<![#\\]|\\_)<(\s*[\p{L}_][\p{L}\p{N}_\s-]{0,40})>/gu;
const KEY_NAME = new RegExp(
  "^(?:[ACHMSs]-)*(?:f\\d+|kp-.*|.*(?:mouse|wheel)-.*|.*-(?:bar|line|fringe|margin|frame)|up|down|left|right|home|end|begin|" +
    "next|prior|insert(?:char)?|delete(?:char)?|backspace|(?:back)?tab|return|escape|menu|help|undo|redo|pause|print|remap)$",
);
const LONE_TAG = /^(?:br|hr|img|input|meta|link|p|li|td|tr|html|body)$/i;

const textOf = ({ text, docString, dataTable }: Step): string =>
  [
    text,
    docString?.content ?? "",
    ...(dataTable?.rows ?? []).flatMap((row) => row.cells.map((cell) => cell.value)),
  ].join("\n");

const columnsOf = ({ tableHeader }: Examples): string[] =>
  tableHeader?.cells.map((cell) => cell.value) ?? [];

const folded = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

const isSlipFor = (name: string, column: string): boolean =>
  distance(folded(name), folded(column)) <= (Math.max(name.length, column.length) > 3 ? 1 : 0);

/** Keys and markup are written in angle brackets too, so a name is refused only on evidence. */
class Placeholders {
  private readonly written: string;
  private readonly columns: string[];
  private readonly unused: string[];

  /** `cutOff` is what stands after the last bar of the header, which Gherkin ignores. */
  constructor(
    private readonly scenario: Scenario,
    private readonly table: Examples,
    private readonly cutOff: string,
  ) {
    this.written = [scenario.name, ...scenario.steps.map(textOf)].join("\n");
    this.columns = columnsOf(table);
    this.unused = this.columns.filter((column) => !this.written.includes(`<${column}>`));
  }

  problemInStep(name: string): string | undefined {
    const { columns } = this;
    const where = `the Examples at line ${this.table.location.line}`;
    if (columns.indexOf(name) !== columns.lastIndexOf(name))
      return `${where} have two columns "${name}"`;
    if (columns.includes(name)) return undefined;
    if (name === this.cutOff) return `each row of ${where} must end in "|"`;
    return this.isMeantAsColumn(name)
      ? `<${name}> is no column of ${where}, which have: ${columns.join(", ")}`
      : undefined;
  }

  problemInBackground(name: string): string | undefined {
    return this.columns.includes(name) && !this.isKeyOrTag(name)
      ? `<${name}> is not filled in within a Background: move this step into the outline`
      : undefined;
  }

  private isMeantAsColumn(name: string): boolean {
    if (this.scenario.examples.some((other) => columnsOf(other).includes(name))) return true;
    if (this.unused.some((column) => isSlipFor(name, column))) return true;
    if (this.isKeyOrTag(name)) return false;
    if (this.columns.some((column) => isSlipFor(name, column))) return true;
    return this.unused.length > 0 && !/\s/.test(name);
  }

  private isKeyOrTag(name: string): boolean {
    return KEY_NAME.test(name) || LONE_TAG.test(name) || this.written.includes(`</${name}>`);
  }
}

function mistakesIn(
  steps: readonly Step[],
  problemOf: (name: string) => string | undefined,
): Mistake[] {
  return steps.flatMap((step) =>
    [...textOf(step).matchAll(BRACKETED)].flatMap(([, name]) => {
      const message = problemOf(name);
      return message ? [{ message, line: step.location.line }] : [];
    }),
  );
}

export function mistakesInTables(outline: Outline, lines: readonly string[]): Mistake[] {
  return [...outline.scenarios.values()].flatMap(({ scenario, backgrounds }) => {
    const { examples, keyword, location, steps } = scenario;
    const lacksRows =
      examples.length > 0
        ? examples.some((table) => table.tableBody.length === 0)
        : /Outline|Template/.test(keyword);
    if (lacksRows) return [{ message: "this outline lacks rows of Examples", line: location.line }];
    return examples.flatMap((table) => {
      const header = lines[(table.tableHeader ?? table).location.line - 1];
      const names = new Placeholders(
        scenario,
        table,
        header.slice(header.lastIndexOf("|") + 1).trim(),
      );
      return [
        ...mistakesIn(
          backgrounds.flatMap((background) => background.steps),
          (name) => names.problemInBackground(name),
        ),
        ...mistakesIn(steps, (name) => names.problemInStep(name)),
      ];
    });
  });
}

/** A baseline: the ids of known failures, one to a line, with `#` comments. */
import { existsSync } from "node:fs";
import { bundledMoves } from "../support/moves";
import { openText } from "../support/read-text";
import { UsageError } from "../support/usage-error";
import { writeFile } from "../support/write-file";
import { isFailure, type Run } from "./report";
import { groupBy } from "./scores";

interface Entry {
  id: string;
  line: number;
  /** The comment lines just above it, which move with it. */
  above: string[];
  beside: string;
}

const NEW_HEADER = ["# Known failures. Lines that start with # are comments, and are kept."];

const successorsOf = (id: string, knownIds: ReadonlySet<string>): string[] =>
  bundledMoves().successors(id, (each) => knownIds.has(each));

interface Verdicts {
  failing: Set<string>;
  passing: Set<string>;
}

/** A scenario fails if it does on any target, and otherwise passes if it does on one. */
function verdictsOf(runs: readonly Run[]): Verdicts {
  const results = runs.flatMap((run) => run.scenarios);
  const failing = new Set(results.filter(isFailure).map(({ id }) => id));
  const passed = results.filter(({ id, status }) => status === "passed" && !failing.has(id));
  return { failing, passing: new Set(passed.map(({ id }) => id)) };
}

export class Baseline {
  private header: string[] = [];
  private readonly footer: string[] = [];
  private readonly entries: Entry[] = [];
  private encode = (text: string): Buffer => Buffer.from(text);

  /** With `mayBeNew`, a missing file is an empty baseline. */
  constructor(
    readonly path: string,
    mayBeNew: boolean,
  ) {
    if (mayBeNew && !existsSync(path)) {
      this.header = NEW_HEADER;
      return;
    }
    const { raw, encode } = openText(path);
    this.encode = (text) => encode(raw.includes("\r\n") ? text.replaceAll("\n", "\r\n") : text);
    raw.split(/\r\n?|\n/).forEach((text, index) => this.parseLine(text.trim(), index + 1));
  }

  get ids(): Set<string> {
    return new Set(this.entries.map(({ id }) => id));
  }

  unknownEntries(knownIds: ReadonlySet<string>): { id: string; line: number }[] {
    return this.entries.filter(({ id }) => successorsOf(id, knownIds).length === 0);
  }

  /** The entries that pass. One whose scenario was split has to pass in every part. */
  fixedIds(runs: readonly Run[], knownIds: ReadonlySet<string>): string[] {
    const { passing } = verdictsOf(runs);
    return [...this.ids].filter((id) => {
      const successors = successorsOf(id, knownIds);
      return successors.length > 0 && successors.every((each) => passing.has(each));
    });
  }

  /**
   * Lists what failed, drops what passed, and gives moved scenarios their current ids. An entry
   * that did not run stays, unless it `isGone`.
   */
  update(
    runs: readonly Run[],
    knownIds: ReadonlySet<string>,
    isGone: (id: string) => boolean,
  ): number {
    return this.rewrite(verdictsOf(runs), knownIds, isGone);
  }

  /** Lists these as well as all that it has. */
  add(ids: readonly string[]): number {
    const verdicts = { failing: new Set(ids), passing: new Set<string>() };
    return this.rewrite(verdicts, this.ids, () => false);
  }

  private rewrite(
    { failing, passing }: Verdicts,
    knownIds: ReadonlySet<string>,
    isGone: (id: string) => boolean,
  ): number {
    const stays = (id: string): boolean => !passing.has(id) && !isGone(id);
    const current = this.entries.flatMap((entry) => {
      const successors = successorsOf(entry.id, knownIds);
      const staying = successors.filter(stays);
      if (staying.length === 0) return { ...entry, id: successors[0] ?? entry.id };
      return staying.map((id, index) => ({ ...entry, id, above: index === 0 ? entry.above : [] }));
    });
    const entries = groupBy(current, ({ id }) => id);
    const ids = [...new Set([...entries.keys(), ...failing])].sort();
    // The comments of an entry that goes are kept too: they may speak of those that follow.
    const body = ids.flatMap((id) => {
      const same = entries.get(id) ?? [];
      const beside = same.map((entry) => entry.beside).filter(Boolean);
      const own = stays(id)
        ? [[id, ...beside].join(" ")]
        : beside.map((text) => `${text} (was: ${id})`);
      return [...same.flatMap((entry) => entry.above), ...own];
    });
    const lines = [
      ...this.header,
      ...(this.header.length > 0 ? [""] : []),
      ...body,
      ...this.footer,
    ];
    writeFile(this.path, this.encode(lines.map((line) => `${line}\n`).join("")));
    return ids.filter(stays).length;
  }

  /** Comments wait in the footer until an entry claims them. */
  private parseLine(text: string, line: number): void {
    if (text.startsWith("#")) return void this.footer.push(text);
    if (text === "") {
      if (this.entries.length === 0) this.header.push(...this.footer.splice(0));
      return;
    }
    const entry = /^([^\s#]+)\s*(#.*)?$/.exec(text);
    if (!entry) {
      throw new UsageError(`${this.path}:${line}: expected one scenario id, or a # comment`);
    }
    this.entries.push({ id: entry[1], line, above: this.footer.splice(0), beside: entry[2] ?? "" });
  }
}

export interface BaselineFlags {
  baseline?: string;
  updateBaseline?: boolean;
}

export function openBaseline({
  baseline,
  updateBaseline = false,
}: BaselineFlags): Baseline | undefined {
  if (baseline !== undefined) return new Baseline(baseline, updateBaseline);
  if (updateBaseline) throw new UsageError("--update-baseline needs --baseline FILE");
  return undefined;
}

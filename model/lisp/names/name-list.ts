/** The names of GNU Emacs, as `npm run record-emacs` records them. */
import { decodeFacts, type NameFacts } from "./facts";

export interface StoredNames {
  /** The versions that were asked. */
  builds: string[];
  /** Between spaces: those that every fresh build has, and those that some build may come to have. */
  features: { fresh: string; possible: string };
  properties: string;
  /**
   * Lines of a name, a tab and its facts, under the name's first two characters. A name is found
   * by searching one such string, so nothing is parsed at start-up.
   */
  rows: Record<string, string | undefined>;
}

/** In a list of differences, the row of a name that the edition does not have at all. */
export const ABSENT = "-";

export const groupOf = (name: string): string => name.slice(0, 2);

export class NameList {
  private loaded?: StoredNames;
  private propertyNames?: string[];
  private readonly found = new Map<string, NameFacts>();

  /** With a `newer` list, this one stores only the rows that differ. */
  constructor(
    private readonly load: () => StoredNames,
    readonly newer?: NameList,
  ) {}

  get stored(): StoredNames {
    return (this.loaded ??= this.load());
  }

  /** Undefined when Emacs has no such symbol. */
  facts(name: string): NameFacts | undefined {
    const known = this.found.get(name);
    if (known) return known;
    const row = this.row(name);
    if (row === undefined) return this.newer?.facts(name);
    if (row === ABSENT) return undefined;
    const facts = decodeFacts(row, (this.propertyNames ??= this.stored.properties.split(" ")));
    this.found.set(name, facts);
    return facts;
  }

  /** Whether this list has a row of its own for the name. */
  differs(name: string): boolean {
    return this.row(name) !== undefined;
  }

  /** Whether a newer edition has this function or variable, and this one has not. */
  predates(name: string, part: "function" | "variable"): boolean {
    return this.differs(name) && !!this.newer?.facts(name)?.[part] && !this.facts(name)?.[part];
  }

  private row(name: string): string | undefined {
    const rows = this.stored.rows[groupOf(name)] ?? "";
    const found = rows.indexOf(`\n${name}\t`);
    if (found < 0) return undefined;
    const start = found + name.length + 2;
    return rows.slice(start, rows.indexOf("\n", start));
  }
}

export const NAMES_OF_30 = new NameList(() => require("./emacs-30.json") as StoredNames);
export const NAMES_OF_28 = new NameList(
  () => require("./emacs-28.json") as StoredNames,
  NAMES_OF_30,
);

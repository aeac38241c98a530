/** Sets scenarios against the index of a manual. */
import type { Case } from "../runner/case";
import type { DefinitionKind } from "./definitions";
import {
  candidateOf,
  countsForCoverage,
  exercisedBy,
  surelyNames,
  wordsOf,
  type Candidate,
} from "./exercised";
import type { IndexedChapter, IndexedNode, ManualIndex } from "./manual-index";
import type { LeftOut } from "./scope";

/** A node or a definition. */
export interface Item {
  name: string;
  /** Those that count for it. */
  scenarios: Case[];
  /** Why it is left out on purpose, if it is. */
  reason?: string;
}

export interface DefinitionItem extends Item {
  kinds: DefinitionKind[];
  node: string;
}

export interface ChapterCoverage {
  /** The title. Calc's chapters begin with "Calc: ", which tells them from the Lisp manual's. */
  name: string;
  manual: string;
  folder?: string;
  nodes: Item[];
  /** One for each name, though it be both a function and a variable. */
  definitions: DefinitionItem[];
}

export const isCovered = ({ scenarios }: Item): boolean => scenarios.length > 0;
export const isLeftOut = (item: Item): boolean => !isCovered(item) && item.reason !== undefined;
export const isMissing = (item: Item): boolean => !isCovered(item) && item.reason === undefined;

/** As a `Manual:` line has it. */
export const citationOf = (manual: string, node: string): string => `(${manual}) ${node}`;

type Tracked = Candidate & { item: DefinitionItem };

/** The items of some manuals, by what a Rule can cite and by what it can name. */
class Ledger {
  readonly chapters: ChapterCoverage[] = [];
  private readonly byCitation = new Map<string, { node: Item; definitions: Tracked[] }>();
  private readonly byName = new Map<string, Tracked[]>();

  addChapter(manual: string, chapter: IndexedChapter, leftOut: readonly LeftOut[]): void {
    const name = manual === "calc" ? `Calc: ${chapter.name}` : chapter.name;
    const entries = leftOut.filter((entry) => entry.chapter === name);
    const reasonFor = (kind: LeftOut["kind"], wanted: string): string | undefined =>
      entries.find((entry) => entry.kind === kind && entry.name === wanted)?.reason;
    const sections = new Map<string | undefined, string | undefined>();
    const items = new Map<string, DefinitionItem>();
    const nodeOf = ({ name, up, definitions }: IndexedNode): Item => {
      sections.set(name, reasonFor("section", name) ?? sections.get(up));
      const node = { name, scenarios: [], reason: reasonFor("node", name) ?? sections.get(name) };
      const tracked = definitions.map((definition): Tracked => {
        const item = items.get(definition.name) ?? {
          name: definition.name,
          scenarios: [],
          reason: reasonFor("definition", definition.name) ?? node.reason,
          kinds: [],
          node: name,
        };
        if (!item.kinds.includes(definition.kind)) item.kinds.push(definition.kind);
        items.set(item.name, item);
        return { ...candidateOf(definition, manual), item };
      });
      this.track(manual, node, tracked);
      return node;
    };
    const nodes = chapter.nodes.map(nodeOf);
    const definitions = [...items.values()];
    this.chapters.push({ name, manual, folder: chapter.folder, nodes, definitions });
  }

  count(scenario: Case): void {
    const cited = this.byCitation.get(scenario.manual ?? "");
    cited?.node.scenarios.push(scenario);
    const words = wordsOf(scenario.rule || scenario.name);
    const named = surelyNames(words).flatMap((word) => this.byName.get(word) ?? []);
    const about = [...(cited?.definitions ?? []), ...named];
    const exercised = about.filter(exercisedBy(scenario, words)).map(({ item }) => item);
    for (const item of new Set(exercised)) item.scenarios.push(scenario);
  }

  private track(manual: string, node: Item, definitions: Tracked[]): void {
    this.byCitation.set(citationOf(manual, node.name), { node, definitions });
    for (const definition of definitions) {
      // Calc's bare names, such as `abs`, are also those of the Lisp manual's functions.
      const names = definition.spellings.filter((name) => manual !== "calc" || /-/.test(name));
      for (const name of names) {
        this.byName.set(name, [...(this.byName.get(name) ?? []), definition]);
      }
    }
  }
}

export function coverageOf(
  indices: readonly ManualIndex[],
  cases: readonly Case[],
  leftOut: readonly LeftOut[] = [],
): ChapterCoverage[] {
  const ledger = new Ledger();
  for (const { name, chapters } of indices) {
    for (const chapter of chapters) ledger.addChapter(name, chapter, leftOut);
  }
  for (const scenario of cases.filter(countsForCoverage)) ledger.count(scenario);
  return ledger.chapters;
}

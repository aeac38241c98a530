/** The names in a manual: its chapters, their nodes and their definitions. None of its text. */
import { readFileSync } from "node:fs";
import { packagePath } from "../support/package-root";
import { definitionsIn, type Definition } from "./definitions";
import { folderOf } from "./folders";
import { nodesByChapter, TOP, type Manual } from "./manual";

export interface IndexedNode {
  name: string;
  up?: string;
  definitions: Definition[];
}

export interface IndexedChapter {
  name: string;
  folder?: string;
  /** The chapter's own node, and all below it. */
  nodes: IndexedNode[];
}

export interface ManualIndex {
  name: string;
  chapters: IndexedChapter[];
}

export function indexOf(manual: Manual): ManualIndex {
  const chapters = [...nodesByChapter(manual)].map(([chapter, nodes]) => ({
    name: chapter,
    folder: folderOf(manual.name, chapter),
    nodes: nodes.map(({ name, up, text }) => ({ name, up, definitions: definitionsIn(text) })),
  }));
  // As a rule Top is only a table of contents.
  const isContents = ({ name, nodes }: IndexedChapter): boolean =>
    name === TOP && chapters.length > 1 && nodes[0].definitions.length === 0;
  return { name: manual.name, chapters: chapters.filter((chapter) => !isContents(chapter)) };
}

/** The manuals of GNU Emacs 30.2 that the bundled suite answers to. */
export const BUNDLED_MANUALS = ["elisp", "calc"] as const;
export type BundledManual = (typeof BUNDLED_MANUALS)[number];

export const indexPath = (name: BundledManual): string =>
  packagePath("manual", "index", `${name}.json`);

/** As `npm run manual-index` wrote it. */
export const bundledIndex = (name: BundledManual): ManualIndex =>
  JSON.parse(readFileSync(indexPath(name), "utf8"));

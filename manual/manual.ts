/** A manual as its readers give it, whatever file it came from. */

export interface Place {
  file: string;
  line: number;
}

export interface ManualNode {
  name: string;
  /** The node above it. A chapter's is "Top". */
  up?: string;
  /** Laid out as in Info. */
  text: string;
  /** Where the text begins, or where each of its lines comes from. */
  origin: Place | Place[];
}

/** Of a line of the node's text, counted from 0. */
export const placeOf = ({ origin }: ManualNode, line: number): Place =>
  Array.isArray(origin) ? origin[line] : { file: origin.file, line: origin.line + line };

export interface Manual {
  /** What a `Manual:` line has in parentheses, such as "elisp". */
  name: string;
  /** In the manual's order. */
  nodes: ManualNode[];
  /** What could not be read, though the rest could. */
  warnings: string[];
}

export const TOP = "Top";

/** The nodes under the name of their chapter. Top is a chapter of one node. */
export function nodesByChapter({ nodes }: Manual): Map<string, ManualNode[]> {
  const above = new Map(nodes.map(({ name, up }) => [name, up]));
  const chapterOf = (name: string): string => {
    // Bounded, because the Up pointers of a broken manual may go round in a circle.
    for (let steps = 0; steps < nodes.length; steps++) {
      const up = above.get(name);
      if (up === undefined || up === TOP || !above.has(up)) break;
      name = up;
    }
    return name;
  };
  const chapters = new Map<string, ManualNode[]>();
  for (const node of nodes) {
    const chapter = chapterOf(node.name);
    chapters.set(chapter, [...(chapters.get(chapter) ?? []), node]);
  }
  return chapters;
}

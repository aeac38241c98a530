/** A manual as its readers give it, whatever file it came from. */

export interface ManualNode {
  name: string;
  /** The node above it. A chapter's is "Top". */
  up?: string;
  /** The file that holds it, and the line there on which `text` begins. */
  file: string;
  line: number;
  text: string;
}

export interface Manual {
  /** What a `Manual:` line has in parentheses, such as "elisp". */
  name: string;
  /** In the manual's order. */
  nodes: ManualNode[];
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

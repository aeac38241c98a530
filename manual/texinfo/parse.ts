/** Reads a Texinfo manual into nodes that are laid out as in Info, as far as examples and definitions go. */
import { TOP, type Manual, type ManualNode, type Place } from "../manual";
import { manualNameOf } from "../manual-file";
import { Inline } from "./inline";
import { COMMAND_LINE, Source } from "./source-lines";

const EXAMPLE = /^(?:small)?(?:example|lisp)$/;
const MARGIN = " ".repeat(5);

const HEADINGS = [
  /^top$/,
  /^(?:chapter|unnumbered|appendix)$/,
  /^(?:section|unnumberedsec|appendixsec(?:tion)?)$/,
  /^(?:subsection|(?:unnumbered|appendix)subsec)$/,
  /^(?:subsubsection|(?:unnumbered|appendix)subsubsec)$/,
];

const CATEGORIES: Record<string, string> = {
  defun: "Function",
  defmac: "Macro",
  defspec: "Special Form",
  defvar: "Variable",
  defopt: "User Option",
};

export const isTexinfo = (source: string): boolean =>
  /^\s*(?:\\input texinfo|@(?:node|example|lisp|chapter|setfilename)\b)/m.test(source);

function definitionLine(command: string, rest: string): string | undefined {
  const base = command.replace(/x$/, "");
  const [, braced, bare, after] = /^(?:\{(.*?)\}|(\S+))\s*(.*)/.exec(rest) ?? [];
  const named = (category: string, text: string): string =>
    ` -- ${category}: ${text.replace(/^\{(.*?)\}/, "$1")}`;
  if (Object.hasOwn(CATEGORIES, base)) return named(CATEGORIES[base], rest);
  return /^def(?:fn|vr)$/.test(base) && rest ? named(braced ?? bare, after) : undefined;
}

interface Draft {
  name: string;
  up?: string;
  lines: string[];
  origin: Place[];
}

export function parseTexinfo(text: string, path: string): Manual {
  const source = new Source(text, path);
  const inline = new Inline();
  // What comes before the first node, which in a fragment is everything.
  const drafts: Draft[] = [{ name: TOP, lines: [], origin: [] }];
  /** The latest node at each level of heading. */
  const above = [TOP];
  let [name, depthInExamples, awaitsHeading] = [manualNameOf(path), 0, false];
  for (const { text, ...place } of source.lines) {
    const [, command = "", rest = ""] = COMMAND_LINE.exec(text.trimEnd()) ?? [];
    const draft = drafts[drafts.length - 1];
    const level = HEADINGS.findIndex((heading) => heading.test(command));
    const add = (line: string): void => {
      draft.lines.push(line);
      draft.origin.push(place);
    };
    if (command === "node") {
      const [own, , , up] = rest.split(",").map((part) => inline.render(part.trim(), true));
      if (own !== TOP) drafts.push({ name: own, up: up || TOP, lines: [], origin: [] });
      [awaitsHeading, depthInExamples] = [!up, 0];
    } else if (level > 0 && awaitsHeading) {
      draft.up = above.slice(0, level).findLast(Boolean);
      above.length = level;
      above[level] = draft.name;
      awaitsHeading = false;
    } else if (level === 0) awaitsHeading = false;
    else if (command === "setfilename") name = manualNameOf(rest);
    else if (EXAMPLE.test(command === "end" ? rest : command)) {
      depthInExamples = Math.max(0, depthInExamples + (command === "end" ? -1 : 1));
      add("");
    } else if (command === "") {
      const line = inline.render(text, depthInExamples > 0);
      add(depthInExamples > 0 ? MARGIN + line : line.trim());
    } else if (depthInExamples === 0) add(inline.render(definitionLine(command, rest) ?? "", true));
  }
  const nodes = drafts.map(({ lines, ...node }): ManualNode => ({
    ...node,
    text: lines.join("\n"),
  }));
  return { name, nodes, warnings: source.warnings };
}

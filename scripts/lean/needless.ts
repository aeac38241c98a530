/** Finds the functions that a core scenario calls, and that neither its Rule nor the base allows. */
import { wordsOf } from "../../manual/exercised";
import { bundledIndex } from "../../manual/manual-index";
import { namesUsedIn } from "../../manual/names-used";
import type { Case } from "../../runner/case";
import { runOnModel } from "../../targets/model-target";
import { BASE, CORE_CHAPTERS, names, SECTIONS, TOPICS } from "./allowed";

const BASE_NAMES = new Set(Object.values(BASE).flat());
const MODEL_SECONDS = 60;

function definitionsByCitation(): Map<string, string[]> {
  const nodes = bundledIndex("elisp").chapters.flatMap((chapter) => chapter.nodes);
  return new Map(
    nodes.map((node) => [`(elisp) ${node.name}`, node.definitions.map(({ name }) => name)]),
  );
}

/** A file is a section, and its subject is all that the nodes which it cites define. */
function definitionsByFile(cases: readonly Case[]): Map<string, Set<string>> {
  const defined = definitionsByCitation();
  const sections = new Map<string, Set<string>>();
  for (const { file, manual = "" } of cases) {
    const section = /([^/]+\/[^/]+)\.feature$/.exec(file)?.[1] ?? "";
    const subject = sections.get(file) ?? new Set(names(SECTIONS[section] ?? ""));
    for (const name of defined.get(manual) ?? []) subject.add(name);
    sections.set(file, subject);
  }
  return sections;
}

/** The model has the function, or knows that Emacs has it. A scenario's own functions are neither. */
function isEmacsFunction(name: string): boolean {
  const forms = [`(fboundp '${name})`];
  const [outcome] = runOnModel({ forms }, "30", MODEL_SECONDS).outcomes;
  return "value" in outcome ? outcome.value === "t" : outcome.signal.includes("model-unsupported");
}

/** A line for each place in a feature file that leans on more than it may. */
export function needlessLisp(cases: readonly Case[]): string[] {
  const sections = definitionsByFile(cases);
  const lines = cases.flatMap(({ chapter, tags, manual = "", rule, name, steps, file }) => {
    if (!Object.hasOwn(CORE_CHAPTERS, chapter) || tags.includes("@signature")) return [];
    const subject = [
      ...CORE_CHAPTERS[chapter],
      ...sections.get(file)!,
      ...wordsOf(`${rule} ${name}`),
      ...TOPICS.filter(({ topic }) => topic.test(`${manual} ${rule} ${name}`)).flatMap(
        (topic) => topic.names,
      ),
    ];
    return steps.flatMap(({ form, line }) => {
      const needless = [...namesUsedIn([form]).functions].filter(
        (used) => !BASE_NAMES.has(used) && !subject.includes(used) && isEmacsFunction(used),
      );
      return needless.length > 0 ? [`${file}:${line}: ${needless.join(" ")}`] : [];
    });
  });
  return [...new Set(lines)];
}

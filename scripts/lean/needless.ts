/** Finds the functions that a core scenario calls, and that neither its Rule nor the base allows. */
import { wordsOf } from "../../manual/exercised";
import { bundledIndex } from "../../manual/manual-index";
import { namesUsedIn } from "../../manual/names-used";
import type { Case } from "../../runner/case";
import { runOnModel } from "../../targets/model-target";
import { BASE, CORE_CHAPTERS } from "./allowed";

const BASE_NAMES = new Set(Object.values(BASE).flat());
const MODEL_SECONDS = 60;

function definitionsByCitation(): Map<string, string[]> {
  const nodes = bundledIndex("elisp").chapters.flatMap((chapter) => chapter.nodes);
  return new Map(
    nodes.map((node) => [`(elisp) ${node.name}`, node.definitions.map(({ name }) => name)]),
  );
}

/** The model has the function, or knows that Emacs has it. A scenario's own functions are neither. */
function isEmacsFunction(name: string): boolean {
  const forms = [`(fboundp '${name})`];
  const [outcome] = runOnModel({ forms }, "30", MODEL_SECONDS).outcomes;
  return "value" in outcome ? outcome.value === "t" : outcome.signal.includes("model-unsupported");
}

/** A line for each place in a feature file that leans on more than it may. */
export function needlessLisp(cases: readonly Case[]): string[] {
  const defined = definitionsByCitation();
  const lines = cases.flatMap(({ chapter, tags, manual = "", rule, name, steps, file }) => {
    if (!Object.hasOwn(CORE_CHAPTERS, chapter) || tags.includes("@signature")) return [];
    const subject = [
      ...CORE_CHAPTERS[chapter],
      ...(defined.get(manual) ?? []),
      ...wordsOf(`${rule} ${name}`),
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

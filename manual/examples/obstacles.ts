/** Why an example cannot be run, as far as its text and the examples before it show. */
import type { MissingName } from "../../targets/target";
import { atomsOf, isList, readTree, type Tree } from "../lisp-tree";
import { namesUsedIn } from "../names-used";
import type { Example } from "./example";
import { reachOf, reasonNotAskedFor, type Reach } from "./reach";

export const WAITS_FOR_USER = "it waits for the user";

const READS_INPUT =
  /^(?:read-(?!from-string$|kbd-macro$|positioning-symbols$)[\w-]+|(?:map-)?y-or-n-p.*|yes-or-no-p|completing-read.*|e(?:val-minibuffer|dit-and-eval-command)|recursive-edit|momentary-string-display|x-popup-\w+)$/;

/** Even a function on file names may connect to the host of such a name. */
const REMOTE_FILE = /^"\/[\w-]+:[^/]*:/;

const treeOf = (form: string): Tree => readTree(form)?.tree ?? form;

/** The example's form, and those that it is said to be equivalent to. */
export const formsOf = ({ form, claims }: Example): string[] => [
  ...(form === undefined ? [] : [form]),
  ...claims.flatMap(({ kind, data }) => (kind === "equivalent" ? data.slice(0, 1) : [])),
];

export function obstacleIn(example: Example, allowed: readonly Reach[]): string | undefined {
  if (example.form === undefined) return "no Lisp form stands before the result";
  const forms = formsOf(example);
  const atoms = forms.flatMap((form) => atomsOf(treeOf(form)));
  const symbols = atoms.filter((atom) => !atom.startsWith('"'));
  if (symbols.some((atom) => /\.\.\.|…/.test(atom))) return "a part of the form is left out";
  const { functions } = namesUsedIn(forms);
  // A quoted name may be called later. A plain word, such as `shell`, is more likely data.
  const mayBeCalled = symbols.filter((atom) => functions.has(atom) || atom.includes("-"));
  const remote: Reach[] = atoms.some((atom) => REMOTE_FILE.test(atom)) ? ["network"] : [];
  const reach = [...remote, ...mayBeCalled.map(reachOf)].find(
    (each) => each && !allowed.includes(each),
  );
  if (reach) return reasonNotAskedFor(reach);
  const waits =
    [...functions].some((name) => READS_INPUT.test(name)) ||
    forms.some((form) => /\(read(?: t)?\)/.test(form));
  return waits ? WAITS_FOR_USER : undefined;
}

const SETS_VARIABLE = /^(?:setq(?:-\w+)?|set|def(?:var|const|custom)[\w-]*)$/;
const SETS_FUNCTION = /^(?:fset|(?:cl-|iter-)?def[\w-]+)$/;

/** The variables and functions that a form sets at its top level. */
function namesSetBy(tree: Tree): MissingName[] {
  if (!isList(tree) || typeof tree.items[0] !== "string") return [];
  const [head, ...rest] = tree.items;
  if (head === "progn") return rest.flatMap(namesSetBy);
  if (!SETS_VARIABLE.test(head) && !SETS_FUNCTION.test(head)) return [];
  const kind = SETS_VARIABLE.test(head) ? "variable" : "function";
  return rest
    .filter((_, at) => (head.startsWith("setq") ? at % 2 === 0 : at === 0))
    .flatMap((place) => atomsOf(place).slice(0, 1))
    .map((name) => ({ kind, name }));
}

/** The names whose values are in doubt, because a form that sets them did not run to its end. */
export class Doubts {
  private readonly names = { function: new Set<string>(), variable: new Set<string>() };

  /** Whether the example reads such a name. To set it anew is not to read it. */
  affect(example: Example): boolean {
    const trees = formsOf(example).map(treeOf);
    const read = trees.flatMap(atomsOf);
    for (const { name } of trees.flatMap(namesSetBy)) read.splice(read.indexOf(name), 1);
    const { variables } = namesUsedIn(formsOf(example));
    return read.some(
      (name) =>
        this.names.function.has(name) || (this.names.variable.has(name) && variables.has(name)),
    );
  }

  update({ form = "" }: Example, hasRun: boolean): void {
    for (const { kind, name } of namesSetBy(treeOf(form))) {
      this.names[kind][hasRun ? "delete" : "add"](name);
    }
  }
}

/** The functions that a form calls and the variables that it uses, as against those that it mentions. */
import { isList, readTree, type Tree } from "./lisp-tree";

export interface NamesUsed {
  functions: Set<string>;
  variables: Set<string>;
}

/** These ask about a name, and do not use it. */
const ASKS_ABOUT =
  /^(?:f?boundp|functionp|commandp|macrop|subrp|special-(?:form|variable)-p|func-arity|symbol-function|documentation(?:-property)?)$/;
/** These run the code that they are given as data. */
const TAKES_CODE = /^(?:eval|macroexpand(?:-1|-all)?)$/;
/** These call the function that a quoted symbol names. */
const TAKES_FUNCTION =
  /^(?:funcall(?:-interactively)?|apply(?:-partially)?|call-interactively|command-execute|map(?:car|c|can|concat))$/;
const BINDS = /^(?:let\*?|dlet|letrec)$/;

function collect(tree: Tree, used: NamesUsed, caller = ""): void {
  if (typeof tree === "string") return void used.variables.add(tree);
  const { opening, items } = tree;
  const [first, ...rest] = items;
  if (opening === "'" || opening === "#'") {
    if (typeof first !== "string") {
      if (opening === "#'" || TAKES_CODE.test(caller)) collect(first, used);
    } else if (!ASKS_ABOUT.test(caller)) {
      const isCalled = opening === "#'" || TAKES_FUNCTION.test(caller);
      used[isCalled ? "functions" : "variables"].add(first);
    }
  } else if (opening === "(" && typeof first === "string") {
    used.functions.add(first);
    if (first === "quote") return;
    const bindings = BINDS.test(first) && isList(rest[0]) ? rest.splice(0, 1, "nil")[0] : undefined;
    const bound = isList(bindings) ? bindings.items.flatMap(partsOfBinding) : [];
    for (const item of [...bound, ...rest]) collect(item, used, first);
  } else if (opening !== "[" && !opening.startsWith("#")) {
    for (const item of items) collect(item, used);
  }
}

const partsOfBinding = (binding: Tree): Tree[] => (isList(binding) ? binding.items : [binding]);

export function namesUsedIn(forms: readonly string[]): NamesUsed {
  const used = { functions: new Set<string>(), variables: new Set<string>() };
  for (const form of forms) {
    const read = readTree(form);
    if (read) collect(read.tree, used);
  }
  return used;
}

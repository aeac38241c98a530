/** Finds the calls in a scenario's Lisp, and tells code from what a macro only quotes. */
import { NAMES_OF_30 } from "../model/lisp/names/name-list";
import { atomsOf, isList, type Branch, type Tree } from "../manual/lisp-tree";

export interface Call {
  name: string;
  tree: Branch;
  /** Of a macro or a special form. */
  isSyntax: boolean;
  /** The names in it that are not evaluated, such as those that it binds or defines. */
  quoted: string[];
}

/** Gives what takes the place of a call. `inside` is the call with its own forms replaced. */
export type Visitor = (call: Call, inside: Tree) => Tree;

/** What the items of a list are. The last role repeats. */
type Role = "form" | "name" | "binding" | Role[];

const shapes = (names: string, roles: Role[]): [string, Role[]][] =>
  names.split(/\s+/).map((name) => [name, roles]);

/** A macro that is not here is taken as a whole. */
const SHAPES = new Map([
  ...shapes(
    `progn prog1 prog2 if when unless and or while catch unwind-protect function ignore-errors
     save-excursion save-restriction save-current-buffer save-match-data save-window-excursion
     with-current-buffer with-temp-buffer with-output-to-string with-syntax-table
     with-selected-window with-silent-modifications atomic-change-group`,
    ["form"],
  ),
  ...shapes("let let* letrec dlet", [["binding"], "form"]),
  ...shapes("lambda setq setq-local setq-default defvar defconst defvar-local", ["name", "form"]),
  ...shapes("defun", ["name", "name", "form"]),
  ...shapes("dolist dotimes", [["name", "form"], "form"]),
  ...shapes("cond", [["form"]]),
  ...shapes("condition-case", ["name", "form", ["name", "form"]]),
  ...shapes("push", ["form", "name"]),
]);

/** These mean something only in their place. */
const isDeclaration = (name: string, { items }: Branch): boolean =>
  /^(?:quote|interactive|declare)$/.test(name) || (name === "defvar" && items.length === 2);

export const isEmacsFunction = (name: string): boolean => !!NAMES_OF_30.facts(name)?.function;
export const isEmacsVariable = (name: string): boolean => !!NAMES_OF_30.facts(name)?.variable;

const isEmacsSyntax = (name: string): boolean =>
  /macro|special-form/.test(NAMES_OF_30.facts(name)?.function?.kind ?? "");

class Walker {
  private readonly ownMacros = new Set<string>();

  constructor(private readonly visit: Visitor) {}

  form(tree: Tree, quoted: string[]): Tree {
    if (typeof tree === "string") return tree;
    const [head, ...rest] = tree.items;
    if (tree.opening === "#'" && isList(head)) return { ...tree, items: [this.lambda(head)] };
    if (!isList(tree) || typeof head !== "string" || isDeclaration(head, tree)) {
      return this.part(tree, "name", quoted);
    }
    if (head === "function") return { ...tree, items: [head, ...rest.map(this.lambda, this)] };
    if (/defmacro$/.test(head) && typeof rest[0] === "string") this.ownMacros.add(rest[0]);
    const isSyntax = isEmacsSyntax(head) || this.ownMacros.has(head);
    const call: Call = { name: head, tree, isSyntax, quoted: [] };
    const roles = SHAPES.get(head) ?? [isSyntax ? "name" : "form"];
    return this.visit(call, { ...tree, items: [head, ...this.parts(rest, roles, call.quoted)] });
  }

  /** Under `function` it must stay a lambda expression, so only its body is replaced. */
  private lambda(tree: Tree): Tree {
    if (!isList(tree) || tree.items[0] !== "lambda") return tree;
    return { ...tree, items: this.parts(tree.items, ["name", "name", "form"], []) };
  }

  private parts(items: readonly Tree[], roles: readonly Role[], quoted: string[]): Tree[] {
    return items.map((item, at) => this.part(item, roles[Math.min(at, roles.length - 1)], quoted));
  }

  private part(tree: Tree, role: Role, quoted: string[]): Tree {
    if (role === "form") return this.form(tree, quoted);
    if (role === "name" || !isList(tree)) {
      for (const atom of atomsOf(tree)) quoted.push(atom);
      return tree;
    }
    const roles: Role[] = role === "binding" ? ["name", "form"] : role;
    return { ...tree, items: this.parts(tree.items, roles, quoted) };
  }
}

/** Visits the calls of the forms in turn, the inner before the outer. */
export function rewriteCalls(forms: readonly Tree[], visit: Visitor): Tree[] {
  const walker = new Walker(visit);
  return forms.map((form) => walker.form(form, []));
}

export function callsIn(forms: readonly Tree[]): Call[] {
  const calls: Call[] = [];
  rewriteCalls(forms, (call, inside) => (calls.push(call), inside));
  return calls;
}

const LITERAL = /^(?:["?:#]|[-+]?\.?\d|nil$|t$)/;

/** A literal, or a call of one of Emacs's functions on nothing but such forms. */
export function isClosed(tree: Tree): boolean {
  if (typeof tree === "string") return LITERAL.test(tree);
  if (tree.opening !== "(") return tree.opening !== "`";
  const [head, ...rest] = tree.items;
  if (typeof head !== "string") return head === undefined;
  return isEmacsFunction(head) && !isEmacsSyntax(head) && rest.every(isClosed);
}

/** (elisp) Variable Aliases */
import {
  anything,
  anythingOrNil,
  baseVariable,
  defmacro,
  defun,
  error,
  findValue,
  form,
  isLocalized,
  LispSymbol,
  list,
  NIL,
  policy,
  putProperty,
  session,
  setValue,
  signal,
  symbol,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";

export const aliasComplaint = policy(
  (opening: string, kind: string, name: string) => `${opening} ${kind} an alias: ${name}`,
);

function checkCanBeAlias(alias: LispSymbol): void {
  const { bindings, catalog } = session();
  const cell = session().cell(alias);
  const refuse = (opening: string, kind: string): never =>
    error(aliasComplaint()(opening, kind, alias.name));
  if (session().cell(baseVariable(alias)).constant) refuse("Cannot make", "a constant");
  if (cell.alias) return;
  if (cell.local === "always" || cell.restrict) refuse("Cannot make", "a built-in variable");
  // The list of names does not tell the variables of Emacs's C code from those of its Lisp.
  if (catalog.variables.has(alias)) unsupported("making a variable of Emacs's own an alias");
  if (isLocalized(cell)) refuse("Don’t know how to make", "a buffer-local variable");
  if (bindings.some(({ symbol: bound }) => bound === alias))
    refuse("Don’t know how to make", "a let-bound variable");
}

function makeAlias(alias: LispSymbol, base: LispSymbol, documentation: Value): Value {
  for (let link: LispSymbol | undefined = base; link; link = session().cell(link).alias) {
    if (link === alias && !session().cell(alias).constant)
      signal("cyclic-variable-indirection", base);
  }
  checkCanBeAlias(alias);
  if (findValue(base) === undefined) setValue(base, findValue(alias));
  const cell = session().cell(alias);
  session().cell(baseVariable(alias)).watcher?.(base, "defvaralias");
  cell.alias = base;
  cell.special = session().cell(base).special = true;
  putProperty(alias, "variable-documentation", documentation);
  return base;
}

export const constantsCanBeObsolete = policy(false);

/** The name of a variable or function that is to be marked obsolete. */
export function obsoleteName(name: Value): LispSymbol {
  if ((name === NIL || name === T) && !constantsCanBeObsolete()) {
    error(`Can’t make ‘${symbol(name).name}’ obsolete; did you forget a quote mark?`);
  }
  return symbol(name);
}

export const aliases: Definition[] = [
  defun("defvaralias", [symbol, symbol, anythingOrNil], makeAlias),
  defun("indirect-variable", [anything], (v) => (v instanceof LispSymbol ? baseVariable(v) : v)),
  defun(
    "make-obsolete-variable",
    [obsoleteName, anything, anything, anythingOrNil],
    (name, successor, when, access) => {
      putProperty(name, "byte-obsolete-variable", list(successor, access, when));
      return name;
    },
  ),
  defmacro(
    "define-obsolete-variable-alias",
    [anything, anything, anything, anythingOrNil],
    (old, current, when, documentation) =>
      form`(progn (defvaralias ${old} ${current} ${documentation}) (make-obsolete-variable ${old} ${current} ${when}))`,
  ),
];

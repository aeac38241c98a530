import type { Catalog } from "../../model/lisp/catalog";
import { sym } from "../../model/lisp/values";

export type Part = "function" | "variable";

/** Whether the model defines a name, or what the name is an alias of in Emacs. */
export function modelHas(catalog: Catalog, name: string, part: Part): boolean {
  if ((part === "function" ? catalog.functions : catalog.variables).has(sym(name))) return true;
  const facts = catalog.names.facts(name)?.[part];
  return facts?.presence === "fresh" && !!facts.alias && modelHas(catalog, facts.alias, part);
}

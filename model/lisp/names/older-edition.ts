import { Primitive } from "../callables";
import type { Definition } from "../catalog";
import { loadingFirst } from "../define";
import type { NameList } from "./name-list";

/**
 * Ends an older edition's delta. The functions, the variables and the last optional parameters
 * that came with a later edition are taken away.
 */
export function withNames(names: NameList): Definition {
  return (catalog) => {
    const { functions, variables } = catalog;
    catalog.names = names;
    for (const symbol of variables.keys()) {
      if (names.predates(symbol.name, "variable")) variables.delete(symbol);
    }
    for (const [symbol, definition] of functions) {
      if (names.predates(symbol.name, "function")) functions.delete(symbol);
      else if (definition instanceof Primitive && names.differs(symbol.name)) {
        const { name, minArgs, maxArgs, invoke, options } = definition;
        const most = names.facts(symbol.name)?.function?.arity?.max ?? Infinity;
        if (most < maxArgs)
          functions.set(symbol, new Primitive(name, minArgs, most, invoke, options));
      }
    }
  };
}

/**
 * After `withNames`: of the functions whose names match, those that the edition does not preload
 * wait for this library, and those that it autoloads load it.
 */
export function notPreloaded(library: string, pattern: RegExp): Definition {
  return ({ functions, names, libraries, libraryOf }) => {
    const { requires = [], symbols = [] } = libraries.get(library) ?? {};
    for (const [symbol, definition] of functions) {
      if (!pattern.test(symbol.name) || libraryOf.has(symbol)) continue;
      const presence = names.facts(symbol.name)?.function?.presence;
      if (presence === "autoload") functions.set(symbol, loadingFirst(library, definition));
      if (presence !== "library") continue;
      libraryOf.set(symbol, library);
      symbols.push(symbol);
    }
    libraries.set(library, { requires, symbols });
  };
}

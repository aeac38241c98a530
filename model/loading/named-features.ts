/** (elisp) Named Features */
import {
  anythingOrNil,
  bool,
  cons,
  defun,
  defvar,
  equal,
  flag,
  getProperty,
  getValue,
  listFrom,
  memq,
  NIL,
  putProperty,
  session,
  setValue,
  sym,
  symbol,
  toArray,
  unsupported,
  type Definition,
  type LispSymbol,
} from "../lisp/kernel";

const PRELOADED = ["simple", "seq", "minibuffer", "timer", "files", "window", "backquote", "emacs"];

const isProvided = (feature: LispSymbol): boolean =>
  !!memq(feature, getValue("features")) || session().loadedLibraries.has(feature.name);

export const namedFeatures: Definition[] = [
  defvar("features", () => listFrom(PRELOADED.map(sym))),
  defun("featurep", [symbol, anythingOrNil], (feature, part) => {
    const hasPart = (): boolean =>
      toArray(getProperty(feature, "subfeatures")).some((known) => equal(known, part));
    return bool(isProvided(feature) && (part === NIL || hasPart()));
  }),
  defun("provide", [symbol, anythingOrNil], (feature, parts) => {
    if (!isProvided(feature)) setValue("features", cons(feature, getValue("features")));
    if (toArray(parts).length > 0) putProperty(feature, "subfeatures", parts);
    return feature;
  }),
  defun("require", [symbol, anythingOrNil, flag], (feature) =>
    isProvided(feature) || session().loadLibrary(feature.name)
      ? feature
      : unsupported(`the library ${feature.name}`),
  ),
];

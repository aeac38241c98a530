/** (elisp) Named Features */
import {
  anythingOrNil,
  bool,
  checkFeatureIsAbsent,
  cons,
  defun,
  defvar,
  equal,
  flag,
  freshFeatures,
  getProperty,
  getValue,
  memq,
  NIL,
  putProperty,
  session,
  setValue,
  symbol,
  toArray,
  unsupported,
  type Definition,
  type LispSymbol,
} from "../lisp/kernel";

const isProvided = (feature: LispSymbol): boolean =>
  !!memq(feature, getValue("features")) || session().loadedLibraries.has(feature.name);

export const namedFeatures: Definition[] = [
  defvar("features", freshFeatures, { special: false }),
  // The model loads no file, but the runner binds this around one that it sends.
  defvar("load-file-name", NIL),
  defun("featurep", [symbol, anythingOrNil], (feature, part) => {
    const hasPart = (): boolean =>
      toArray(getProperty(feature, "subfeatures")).some((known) => equal(known, part));
    if (!isProvided(feature)) checkFeatureIsAbsent(feature);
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

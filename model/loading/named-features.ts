/** (elisp) Named Features */
import {
  anythingOrNil,
  bool,
  checkFeatureIsAbsent,
  cons,
  defun,
  defvar,
  equal,
  isList,
  wrongType,
  error,
  listFrom,
  optional,
  sessionState,
  text,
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
  type Definition,
  type LispSymbol,
  type Value,
} from "../lisp/kernel";
import { findLibrary, STANDARD } from "./library-search";
import { fileToLoad, loadFound, MOST_NESTED_LOADS, tentatively, undoOnFailure } from "./load";
import { announceFeature } from "./load-hooks";

const isProvided = (feature: LispSymbol): boolean =>
  !!memq(feature, getValue("features")) || session().loadedLibraries.has(feature.name);

function provide(feature: LispSymbol, parts: Value): Value {
  if (!isList(parts)) wrongType("listp", parts);
  if (!isProvided(feature)) {
    setValue("features", cons(feature, getValue("features")));
    undoOnFailure(() =>
      setValue(
        "features",
        listFrom(toArray(getValue("features")).filter((other) => other !== feature)),
      ),
    );
  }
  if (parts !== NIL) putProperty(feature, "subfeatures", parts);
  announceFeature(feature);
  return feature;
}

/** The features that are on their way in. */
const required = sessionState((): LispSymbol[] => []);

/** One of the model's own libraries, unless a file on `load-path` hides it. */
function loadsStandard(feature: LispSymbol, name: string): boolean {
  const isLoaded =
    name === feature.name &&
    findLibrary(name, "needed") === STANDARD &&
    session().loadLibrary(name);
  if (isLoaded) announceFeature(feature);
  return isLoaded;
}

function requireFeature(
  feature: LispSymbol,
  name: string | undefined,
  mayBeMissing: boolean,
): Value {
  if (isProvided(feature) || loadsStandard(feature, name ?? feature.name)) return feature;
  if (required().filter((other) => other === feature).length >= MOST_NESTED_LOADS)
    error(`Recursive ‘require’ for feature ‘${feature.name}’`);
  const file = fileToLoad(
    name ?? feature.name,
    name === undefined ? "needed" : "optional",
    mayBeMissing,
  );
  if (!file) return NIL;
  required().push(feature);
  try {
    return tentatively(() => {
      loadFound(file, true);
      return isProvided(feature)
        ? feature
        : error(`Loading file ${file} failed to provide feature ‘${feature.name}’`);
    });
  } finally {
    required().pop();
  }
}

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
  defun("provide", [symbol, anythingOrNil], provide),
  defun("require", [symbol, optional(text), flag], requireFeature),
];

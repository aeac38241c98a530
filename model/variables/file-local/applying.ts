/** (elisp) File Local Variables */
import { savingExcursion } from "../../buffers/excursion";
import {
  above,
  anythingOrNil,
  call,
  defproperty,
  defun,
  defvar,
  evaluate,
  form,
  getValue,
  handling,
  indirectFunction,
  intern,
  isSet,
  list,
  listFrom,
  memq,
  NIL,
  runHook,
  setLocal,
  str,
  sym,
  symbol,
  T,
  text,
  toArray,
  unmodelledArgument,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { collect, DIRECTORY_SETTINGS, FILE_SETTINGS, forget, settingsOf } from "./collecting";
import { collectDirectoryVariables } from "./directories";
import { bareMode, EVAL, firstLineSettings, listSettings, MODE, type Setting } from "./parsing";
import { permitted } from "./safety";

const UNSCANNED_SUFFIXES =
  "tar t[bg]z arc zip lzh lha zoo [jew]ar xpi rar 7z sx[dmicw] odt diff patch tiff? gif png jpe?g";

function isScanned(): boolean {
  const name = str(
    text(
      isSet(above("buffer-file-name")) ? getValue(above("buffer-file-name")) : call("buffer-name"),
    ).replace(/(\.~[^~]+)?~$/, ""),
  );
  const matches = (regexp: Value): boolean =>
    withBindings({ "case-fold-search": T }, () => call(above("string-match-p"), regexp, name)) !==
    NIL;
  return !toArray(getValue("inhibit-local-variables-regexps")).some(matches);
}

const modeNamed = (name: Value): Value =>
  intern(`${text(call("downcase", str(symbol(name).name)))}-mode`);

function settingsInText(): Setting[] {
  const settings = [...firstLineSettings(), ...listSettings()];
  if (settings.length === 0) return settings;
  const always = getValue("permanently-enabled-local-variables");
  return isSet("enable-local-variables") && isScanned()
    ? settings
    : settings.filter(([name]) => memq(name, always));
}

function specifiedMode(): Value {
  const bare = isSet("enable-local-variables") ? bareMode() : undefined;
  if (bare) return intern(`${symbol(bare).name}-mode`);
  const name = settingsInText().find(([variable]) => variable === MODE)?.[1];
  return name === undefined ? NIL : modeNamed(name);
}

function applySetting([variable, value]: Setting): void {
  if (variable === EVAL) savingExcursion(() => evaluate(value, { variables: list(T) }));
  else if (variable !== MODE) call("set", call("make-local-variable", variable), value);
  else if (indirectFunction(modeNamed(value)) !== indirectFunction(getValue(above("major-mode"))))
    call(symbol(modeNamed(value)));
}

function applyCollected(): Value {
  if (isSet(FILE_SETTINGS)) {
    setLocal(FILE_SETTINGS, listFrom(toArray(getValue(FILE_SETTINGS)).reverse()));
    runHook("before-hack-local-variables-hook");
    settingsOf(getValue(FILE_SETTINGS)).forEach(applySetting);
  }
  return runHook("hack-local-variables-hook");
}

function hackLocalVariables(handleMode: Value): Value {
  if (handleMode === T) return specifiedMode();
  setLocal(FILE_SETTINGS, NIL);
  collectDirectoryVariables();
  const settings = permitted(
    settingsInText().filter(([name]) => name !== MODE || handleMode === NIL),
  );
  if (isSet(DIRECTORY_SETTINGS)) for (const [name] of settings) forget(DIRECTORY_SETTINGS, name);
  collect(settings);
  return applyCollected();
}

/** What a major mode does in a buffer that visits a file. */
export function applyFileVariables(): void {
  handling(
    "error",
    () => hackLocalVariables(sym("no-mode")),
    ({ errorObject }) => call(above("message"), str("File local-variables error: %s"), errorObject),
  );
}

export const applying: Definition[] = [
  defvar(FILE_SETTINGS, NIL, { local: "when-set" }),
  defproperty(FILE_SETTINGS, "permanent-local", T),
  defvar("before-hack-local-variables-hook", NIL),
  defvar("hack-local-variables-hook", NIL),
  defvar(
    "permanently-enabled-local-variables",
    () => form`(lexical-binding read-symbol-shorthands)`,
  ),
  defvar("inhibit-local-variables-regexps", () =>
    listFrom(UNSCANNED_SUFFIXES.split(" ").map((suffix) => str(`\\.${suffix}\\'`))),
  ),
  defun(
    "hack-local-variables",
    [anythingOrNil, unmodelledArgument("the INHIBIT-LOCALS of hack-local-variables")],
    hackLocalVariables,
  ),
  defun("hack-dir-local-variables-non-file-buffer", [], () => {
    collectDirectoryVariables();
    return applyCollected();
  }),
];

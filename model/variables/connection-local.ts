/** (elisp) Connection Local Variables. The model has no remote directories. */
import { body } from "../control/control";
import {
  above,
  anything,
  anythingOrNil,
  assq,
  call,
  car,
  cdr,
  cons,
  defmacro,
  defun,
  defvar,
  equal,
  error,
  form,
  getValue,
  isList,
  isSet,
  library,
  list,
  listFrom,
  NIL,
  orRefused,
  policy,
  primitive,
  prin1,
  princ,
  quote,
  rest,
  setLocal,
  setValue,
  sym,
  symbol,
  T,
  text,
  toArray,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { alistOf, collect, settingsOf } from "./file-local/collecting";
import type { Setting } from "./file-local/parsing";
import { settingPairs } from "./local-variables";

const PROFILES = "connection-local-profile-alist";
const CRITERIA = "connection-local-criteria-alist";
const COLLECTED = "connection-local-variables-alist";
const PROFILE_FOR_SETQ = "connection-local-profile-name-for-setq";
const PROPERTIES = [":application", ":protocol", ":user", ":machine"].map(sym);

const propertyOf = (criteria: Value, key: Value): Value => call("plist-get", criteria, key);

const normalized = (criteria: Value): Value =>
  listFrom(
    PROPERTIES.flatMap((key) =>
      propertyOf(criteria, key) === NIL ? [] : [key, propertyOf(criteria, key)],
    ),
  );

const variablesOf = (profile: Value): Value => assq(profile, getValue(PROFILES))?.cdr ?? NIL;

/** Whether setting a profile returns what it stored, and checks its criteria as a property list. */
export const profileSettersReturn = policy(false);

function setEntry(alist: string, key: Value, change: (old: Value) => Value): Value {
  const known = toArray(getValue(alist)).find((entry) => equal(car(entry), key));
  const stored = change(known ? cdr(known) : NIL);
  if (known) call("setcdr", known, stored);
  else setValue(alist, cons(cons(key, stored), getValue(alist)));
  if (!profileSettersReturn()) return NIL;
  return known || alist === PROFILES ? stored : getValue(alist);
}

function setProfiles(criteria: Value, profiles: Value[]): Value {
  if (!isList(criteria)) error(`Wrong criteria ‘${princ(criteria)}’`);
  if (profileSettersReturn()) orRefused(toArray)(criteria);
  const unknown = profiles.find((profile) => !assq(profile, getValue(PROFILES)));
  if (unknown !== undefined) error(`No such connection profile ‘${prin1(unknown)}’`);
  return setEntry(CRITERIA, normalized(criteria), (old) =>
    listFrom([...new Set([...toArray(old), ...profiles])]),
  );
}

/** Of several settings of a variable the first counts, and the newest criteria come first. */
function settingsFor(criteria: Value): Setting[] {
  const applies = (entry: Value): boolean =>
    PROPERTIES.every((key) =>
      [NIL, propertyOf(criteria, key)].some((value) => equal(value, propertyOf(car(entry), key))),
    );
  const profiles = toArray(getValue(CRITERIA))
    .filter(applies)
    .flatMap((entry) => toArray(cdr(entry)));
  const settings = profiles.flatMap((profile) => settingsOf(variablesOf(profile)));
  return settings.filter(
    ([name], index) => settings.findIndex(([other]) => other === name) === index,
  );
}

function hack(criteria: Value): Value {
  if (!isSet("enable-connection-local-variables")) return NIL;
  const known = settingsOf(getValue(COLLECTED));
  const added = settingsFor(criteria).filter(([name]) => !known.some(([other]) => other === name));
  setLocal(COLLECTED, alistOf([...added.reverse(), ...known]));
  collect(settingsOf(getValue(COLLECTED)).reverse());
  return NIL;
}

function hackAndApply(criteria: Value): Value {
  hack(criteria);
  for (const [name, value] of settingsOf(getValue(COLLECTED)).reverse())
    call("set", call("make-local-variable", name), value);
  return NIL;
}

const requireLocalDirectory = primitive(
  "file-remote-p",
  [],
  () =>
    /^\/[^/:]+:/.test(text(getValue(above("default-directory"))))
      ? unsupported("a remote directory")
      : NIL,
  { derived: true },
);

const locally = (forms: Value[]): Value =>
  form`(progn (funcall ${requireLocalDirectory}) ${forms})`;

const remember = primitive(
  "setq-connection-local",
  [anything, anything],
  (name, value) => {
    const profile = getValue(PROFILE_FOR_SETQ);
    if (profile === NIL) return value;
    setEntry(PROFILES, profile, (old) => {
      const known = assq(name, old);
      if (known) known.cdr = value;
      return known ? old : call("append", old, list(cons(name, value)));
    });
    setProfiles(NIL, [profile]);
    return value;
  },
  { derived: true },
);

export const connectionDefinitions = [
  defvar(PROFILES, NIL),
  defvar(CRITERIA, NIL),
  defvar(COLLECTED, NIL, { local: "when-set" }),
  defvar(PROFILE_FOR_SETQ, NIL),
  defvar("connection-local-default-application", sym("tramp")),
  defun("connection-local-get-profile-variables", [anything], variablesOf),
  defun("connection-local-set-profile-variables", [anything, anything], (profile, variables) =>
    setEntry(PROFILES, profile, () => variables),
  ),
  defun("connection-local-set-profiles", [anything, rest(orRefused(symbol))], setProfiles),
  defun("hack-connection-local-variables", [anything], hack),
  defun("hack-connection-local-variables-apply", [anything], hackAndApply),
  defmacro("with-connection-local-variables", [body], locally),
  defmacro(
    "with-connection-local-application-variables",
    [anything, body],
    (application, forms) =>
      form`(let ((connection-local-default-application ${application})) ${locally(forms)})`,
  ),
  defmacro("setq-connection-local", [body], (pairs) =>
    settingPairs(
      pairs,
      (name, value) => form`(funcall ${remember} ${quote(name)} (setq ${name} ${value}))`,
    ),
  ),
  defmacro("connection-local-p", [anything, anythingOrNil], () => locally([])),
  defmacro("connection-local-value", [anything, anythingOrNil], (name) => locally([name])),
];

const autoloads = `connection-local-set-profile-variables connection-local-set-profiles
  hack-connection-local-variables hack-connection-local-variables-apply with-connection-local-variables
  with-connection-local-application-variables setq-connection-local connection-local-p
  connection-local-value`.split(/\s+/);

export const connectionLocal: Definition[] = [
  defvar("enable-connection-local-variables", T),
  library("files-x", connectionDefinitions, { autoloads }),
];

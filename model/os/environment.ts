/** (elisp) System Environment, (elisp) Version Info, (elisp) Killing Emacs */
import { anyFrame } from "../frames/frames";
import type { Frame } from "../frames/frame";
import {
  anythingOrNil,
  charsOf,
  defun,
  defunmodelled,
  defvar,
  error,
  flag,
  getValue,
  Halt,
  isAlphanumeric,
  LispString,
  list,
  listFrom,
  NIL,
  optional,
  setValue,
  str,
  string,
  sym,
  text,
  textOf,
  toArray,
  unmodelledArgument,
  type Definition,
  type Value,
} from "../lisp/kernel";

export const HOME = "/home/user";
export const PROGRAM_DIRECTORY = "/usr/bin";

/** A bare name is made of those characters of the text that are letters, digits or underscores. */
function variableReference(text: string): RegExp {
  const letters = textOf(charsOf(text).filter(isAlphanumeric));
  return new RegExp(`\\$(?:([${letters}_]+)|\\{([^{}]+)\\}|\\$)`, "gu");
}

const entriesOf = (environment: Value): LispString[] => toArray(environment).map(string);
const sets = (name: string, entry: LispString): boolean => entry.text.split("=")[0] === name;

/** A frame's own environment takes the place of the process's. */
export function getenv(name: string, frame?: Frame): string | undefined {
  const own = frame?.parameters.get(sym("environment")) ?? NIL;
  const entries = entriesOf(own === NIL ? getValue("process-environment") : own);
  const entry = entries.find((candidate) => sets(name, candidate))?.text;
  return entry?.includes("=") ? entry.slice(name.length + 1) : undefined;
}

const withVariables = ({ text }: LispString): LispString =>
  str(
    text.replace(variableReference(text), (_, bare?: string, braced?: string) => {
      const name = bare ?? braced;
      return name ? (getenv(name) ?? "") : "$";
    }),
  );

function setenv(name: string, given: LispString | undefined, substitute: boolean): Value {
  if (name.includes("=")) error(`Environment variable name ‘${name}’ contains ‘=’`);
  const value = given && substitute ? withVariables(given) : given;
  const others = entriesOf(getValue("process-environment")).filter((entry) => !sets(name, entry));
  setValue(
    "process-environment",
    listFrom([str(value ? `${name}=${value.text}` : name), ...others]),
  );
  return value ?? NIL;
}

export const version = (major: number, minor: number): Definition[] => [
  defvar("emacs-version", () => str(`${major}.${minor}`)),
  defvar("emacs-major-version", major),
  defvar("emacs-minor-version", minor),
];

export const environment: Definition[] = [
  ...version(30, 1),
  defunmodelled("system-type", { initial: sym("gnu/linux") }),
  defvar("process-environment", () => list(str(`HOME=${HOME}`), str(`PATH=${PROGRAM_DIRECTORY}`))),
  defun("getenv", [text, optional(anyFrame)], (name, frame) => {
    const value = getenv(name, frame);
    return value === undefined ? NIL : str(value);
  }),
  defun("setenv", [text, optional(string), flag], setenv),
  defun(
    "kill-emacs",
    [anythingOrNil, unmodelledArgument("restarting Emacs")],
    () => {
      throw new Halt("exited");
    },
    { interactive: "P" },
  ),
];

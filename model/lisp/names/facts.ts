/** What GNU Emacs has under a name, and the row of text in which that is stored. */

/** `library` is there only after `require`. `varies` is not the same in every build. */
export type Presence = "fresh" | "autoload" | "library" | "varies";

export interface FunctionFacts {
  presence: Presence;
  /** `other` is a keymap or a keyboard macro. */
  kind: "function" | "macro" | "special-form" | "other";
  /** Written in C, or in Lisp and native-compiled in every recorded build, or neither. */
  code: "c" | "native" | "lisp";
  /** Unknown for an autoload whose library was not recorded. */
  arity?: { min: number; max: number };
  alias?: string;
  command: boolean;
  /** A command's code string, or null for `(interactive)`. A computed one is not recorded. */
  spec?: string | null;
}

export interface VariableFacts {
  presence: Presence;
  special: boolean;
  constant: boolean;
  local?: "when-set" | "always";
  alias?: string;
}

export interface NameFacts {
  function?: FunctionFacts;
  variable?: VariableFacts;
  /** The properties that are non-nil in some build, at once or when a library is loaded. */
  properties: string[];
}

/** A generic or advised function claims to take more arguments than it does. */
export const claimsWiderArity = ({ properties }: NameFacts): boolean =>
  properties.includes("cl--generic") || properties.includes("defalias-fset-function");

const PRESENCES = { F: "fresh", A: "autoload", L: "library", V: "varies" } as const;
const KINDS = { f: "function", m: "macro", s: "special-form", o: "other" } as const;
const CODES = { c: "c", n: "native", l: "lisp" } as const;
const LOCALITIES = { w: "when-set", a: "always" } as const;

type Letters<Word> = Record<string, Word>;

const letterOf = <Word>(letters: Letters<Word>, word: Word): string =>
  Object.keys(letters).find((letter) => letters[letter] === word) ?? "";

const wordIn = <Word>(letters: Letters<Word>, flags: string): Word =>
  letters[[...flags].find((flag) => flag in letters) ?? ""];

function encodeFunction({ presence, kind, code, arity, alias, command }: FunctionFacts): string {
  const flags = letterOf(PRESENCES, presence) + letterOf(KINDS, kind) + letterOf(CODES, code);
  const range = arity ? `${arity.min}-${arity.max === Infinity ? "" : arity.max}` : "";
  return `${flags}${command ? "i" : ""}${range} ${alias ?? ""}`.trimEnd();
}

export function decodeArity(text: string): FunctionFacts["arity"] {
  const range = /(\d+)-(\d*)/.exec(text);
  return range ? { min: Number(range[1]), max: Number(range[2] || Infinity) } : undefined;
}

export const decodeSpec = (text = ""): FunctionFacts["spec"] =>
  text === "" ? undefined : text === "nil" ? null : text.slice(1);

function decodeFunction(field: string, spec: string): FunctionFacts {
  const [flags, alias] = field.split(" ");
  return {
    presence: wordIn(PRESENCES, flags),
    kind: wordIn(KINDS, flags),
    code: wordIn(CODES, flags),
    arity: decodeArity(flags),
    alias,
    command: flags.includes("i"),
    spec: decodeSpec(spec && (JSON.parse(`"${spec}"`) as string)),
  };
}

function encodeVariable({ presence, special, constant, local, alias }: VariableFacts): string {
  const flags = `${special ? "s" : ""}${constant ? "c" : ""}${letterOf(LOCALITIES, local)}`;
  return `${letterOf(PRESENCES, presence)}${flags} ${alias ?? ""}`.trimEnd();
}

function decodeVariable(field: string): VariableFacts {
  const [flags, alias] = field.split(" ");
  return {
    presence: wordIn(PRESENCES, flags),
    special: flags.includes("s"),
    constant: flags.includes("c"),
    local: wordIn(LOCALITIES, flags),
    alias,
  };
}

/** Four fields between tabs: function, variable, properties by their index, interactive spec. */
export function encodeFacts(facts: NameFacts, propertyNames: readonly string[]): string {
  const spec = facts.function?.spec;
  return [
    facts.function ? encodeFunction(facts.function) : "",
    facts.variable ? encodeVariable(facts.variable) : "",
    facts.properties.map((name) => propertyNames.indexOf(name).toString(36)).join(" "),
    spec === undefined ? "" : spec === null ? "nil" : JSON.stringify(`=${spec}`).slice(1, -1),
  ]
    .join("\t")
    .replace(/\t+$/, "");
}

export function decodeFacts(row: string, propertyNames: readonly string[]): NameFacts {
  const [callable, variable, properties, spec = ""] = row.split("\t");
  return {
    function: callable ? decodeFunction(callable, spec) : undefined,
    variable: variable ? decodeVariable(variable) : undefined,
    properties: properties ? properties.split(" ").map((i) => propertyNames[parseInt(i, 36)]) : [],
  };
}

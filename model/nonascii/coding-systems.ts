/** (elisp) Coding System Basics, Lisp and Coding Systems: the coding systems that the model has. */
import {
  anything,
  bool,
  deferror,
  defun,
  LispSymbol,
  listFrom,
  NIL,
  signal,
  sym,
  symbol,
  unsupported,
  vec,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import namesInEmacs from "./coding-system-names.json";

const LINE_ENDS = ["unix", "dos", "mac"] as const;
export type LineEnd = (typeof LINE_ENDS)[number];

export type Encoding = "utf-8" | "latin-1" | "ascii" | "raw" | "undecided";

interface Family {
  /** The base coding system, and then its aliases. */
  names: string[];
  encoding: Encoding;
  signature?: boolean;
  mimeCharset?: string;
  /** For a coding system that has no variants. */
  lineEnd?: LineEnd;
}

export interface CodingSystem {
  name: LispSymbol;
  family: Family;
  /** Absent where the data decides. */
  lineEnd?: LineEnd;
}

const FAMILIES: Family[] = [
  { names: ["utf-8", "mule-utf-8", "cp65001"], encoding: "utf-8", mimeCharset: "utf-8" },
  { names: ["utf-8-with-signature"], encoding: "utf-8", signature: true },
  { names: ["utf-8-emacs"], encoding: "utf-8" },
  {
    names: ["iso-latin-1", "iso-8859-1", "latin-1"],
    encoding: "latin-1",
    mimeCharset: "iso-8859-1",
  },
  { names: ["us-ascii", "iso-safe", "ascii"], encoding: "ascii", mimeCharset: "us-ascii" },
  { names: ["raw-text"], encoding: "raw" },
  { names: ["no-conversion", "binary"], encoding: "raw", lineEnd: "unix" },
  { names: ["undecided"], encoding: "undecided" },
];

const VARIANT_ALIASES = new Map([
  ["emacs-internal", "utf-8-emacs-unix"],
  ...LINE_ENDS.map((lineEnd) => [lineEnd, `undecided-${lineEnd}`] as const),
]);

/** The coding system of this name, if there is one. Those that only Emacs has are refused. */
export function findCodingSystem(name: Value): CodingSystem | undefined {
  if (name === NIL) return findCodingSystem(sym("no-conversion"));
  if (!(name instanceof LispSymbol) || !name.interned) return undefined;
  const full = VARIANT_ALIASES.get(name.name) ?? name.name;
  const lineEnd = LINE_ENDS.find((suffix) => full.endsWith(`-${suffix}`));
  const stem = lineEnd ? full.slice(0, -lineEnd.length - 1) : full;
  const family = FAMILIES.find(({ names }) => names.includes(stem));
  if (!family) {
    const isInEmacs = namesInEmacs.split(" ").includes(stem);
    return isInEmacs ? unsupported(`the coding system ${full}`) : undefined;
  }
  if (lineEnd && family.lineEnd) return undefined;
  return { name, family, lineEnd: lineEnd ?? family.lineEnd };
}

export const codingSystem: Check<CodingSystem> = (name) =>
  findCodingSystem(symbol(name)) ?? signal("coding-system-error", name);

export const variantOf = ({ names }: Family, lineEnd: LineEnd): LispSymbol =>
  sym(`${names[0]}-${lineEnd}`);

function aliasesOf({ family, lineEnd }: CodingSystem): Value {
  const suffix = lineEnd === family.lineEnd ? "" : `-${lineEnd}`;
  const names = family.names.map((name) => name + suffix);
  const others = [...VARIANT_ALIASES].filter(([, variant]) => variant === names[0]);
  return listFrom([...names, ...others.map(([alias]) => alias)].map(sym));
}

function lineEndType(name: Value): Value {
  const system = findCodingSystem(name);
  if (!system) return NIL;
  if (system.lineEnd) return LINE_ENDS.indexOf(system.lineEnd);
  return vec(LINE_ENDS.map((lineEnd) => variantOf(system.family, lineEnd)));
}

export const codingSystems: Definition[] = [
  deferror("coding-system-error", "Invalid coding system"),
  defun("coding-system-p", [anything], (name) => bool(findCodingSystem(name) !== undefined)),
  defun("check-coding-system", [anything], (name) =>
    name === NIL ? NIL : codingSystem(name).name,
  ),
  defun("coding-system-base", [codingSystem], ({ family }) => sym(family.names[0])),
  defun("coding-system-aliases", [codingSystem], aliasesOf),
  defun("coding-system-eol-type", [anything], lineEndType),
  defun("coding-system-get", [codingSystem, anything], ({ family }, property) => {
    if (property !== sym(":mime-charset")) unsupported("this property of a coding system");
    return family.mimeCharset ? sym(family.mimeCharset) : NIL;
  }),
];

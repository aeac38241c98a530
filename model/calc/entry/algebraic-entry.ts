/** (calc) Formatting Lisp Functions, Algebraic Entry: reading formulas in the minibuffer. */
import { currentBuffer } from "../../buffers/buffer-list";
import { insertText } from "../../buffers/changes";
import { setPoint } from "../../buffers/point";
import { makeKeymap } from "../../keymaps/bindings";
import { exitMinibuffer } from "../../minibuffers/editing-input";
import { promptEnd, typedText } from "../../minibuffers/state";
import {
  anythingOrNil,
  call,
  defun,
  defvar,
  flag,
  getValue,
  listFrom,
  NIL,
  session,
  str,
  text,
  unsupported,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { normalize } from "../arithmetic/normalize";
import { readFormulas } from "../reading/parser";
import { SyntaxFault } from "../reading/scanner";

const ENTRY_KEYS = {
  RET: "calcAlg-enter",
  "C-j": "calcAlg-enter",
  "M-RET": "calcAlg-enter",
  "M-=": "calcAlg-enter",
  "'": "calcAlg-previous",
  "`": "calcAlg-edit",
  "M-+": "calcAlg-plus-minus",
  "M-m": "calcAlg-mod",
  "M-%": "self-insert-command",
};

const readEntry = (entry: string): Value[] | SyntaxFault =>
  entry === "" ? [] : readFormulas(entry);

/** An entry that does not parse stays in the minibuffer, with point at the fault. */
function finishEntry(): Value {
  const formulas = readEntry(typedText().text);
  if (!(formulas instanceof SyntaxFault)) return exitMinibuffer();
  setPoint(currentBuffer().clip(promptEnd() + formulas.position));
  return NIL;
}

function insert(characters: string): Value {
  insertText(str(characters));
  return NIL;
}

/** Emacs looks for the blank at the end of the text, wherever point is. */
const insertOperator = (operator: string): Value =>
  insert(`${typedText().text.endsWith(" ") ? "" : " "}${operator} `);

const command = (name: string, body: () => Value): Definition =>
  defun(name, [], body, { interactive: "" });

export const entryCommands = [
  defvar("calc-alg-ent-map", () => makeKeymap(ENTRY_KEYS, getValue("minibuffer-local-map"))),
  command("calcAlg-enter", finishEntry),
  command("calcAlg-previous", () =>
    typedText().text === "" ? unsupported("recalling the previous Calc entry") : insert("'"),
  ),
  command("calcAlg-edit", () => unsupported("editing a Calc entry in a buffer")),
  command("calcAlg-plus-minus", () => insertOperator("+/-")),
  command("calcAlg-mod", () =>
    /mod *$/.test(typedText().text)
      ? unsupported("recalling Calc's previous modulus")
      : insertOperator("mod"),
  ),
];

export const algebraicEntry = defun(
  "calc-do-alg-entry",
  [anythingOrNil, anythingOrNil, flag, anythingOrNil],
  (initial, prompt, asParsed, history) => {
    session().loadLibrary("calc-aent");
    session().loadLibrary("calc-ext");
    const shown = prompt === NIL ? str("Algebraic: ") : prompt;
    const entry = call(
      "read-from-minibuffer",
      shown,
      initial,
      getValue("calc-alg-ent-map"),
      NIL,
      history,
    );
    const formulas = readEntry(text(entry));
    if (formulas instanceof SyntaxFault) return NIL;
    return listFrom(asParsed ? formulas : formulas.map(normalize));
  },
);

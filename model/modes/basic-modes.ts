/** (elisp) Basic Major Modes */
import {
  asBoolean,
  call,
  defproperty,
  defun,
  defvar,
  getValue,
  list,
  NIL,
  setLocal,
  setValue,
  str,
  sym,
  T,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { predefinedMode } from "./derived-modes";
import { makeSyntaxTable } from "../syntax/tables";

const SPECIAL_KEYS = {
  q: "quit-window",
  SPC: "scroll-up-command",
  "S-SPC": "scroll-down-command",
  DEL: "scroll-down-command",
  "?": "describe-mode",
  h: "describe-mode",
  ">": "end-of-buffer",
  "<": "beginning-of-buffer",
  g: "revert-buffer",
};

export function keymapOf(
  bindings: Record<string, string>,
  map = call("make-sparse-keymap"),
): Value {
  for (const [keys, command] of Object.entries(bindings)) {
    call("define-key", map, call("kbd", str(keys)), sym(command));
  }
  return map;
}

function specialModeMap(): Value {
  const digits = [..."0123456789"].map((digit): [string, string] => [digit, "digit-argument"]);
  const map = keymapOf({ "<remap> <self-insert-command>": "undefined", "-": "negative-argument" });
  return keymapOf(SPECIAL_KEYS, keymapOf(Object.fromEntries(digits), map));
}

const requireFinalNewline = (): void =>
  setLocal("require-final-newline", getValue("mode-require-final-newline"));

export const basicModes: Definition[] = [
  defvar("require-final-newline", NIL),
  defvar("mode-require-final-newline", T),
  defvar("parse-sexp-ignore-comments", NIL, { coerce: asBoolean }),

  ...predefinedMode("text-mode", "Text", requireFinalNewline),
  defvar("text-mode-variant", NIL),
  defun("text-mode-hook-identify", [], () => {
    setLocal("text-mode-variant", T);
    return T;
  }),
  defvar("text-mode-hook", () => list(sym("text-mode-hook-identify"))),
  defvar("text-mode-syntax-table", () =>
    makeSyntaxTable({ '"\\': ".", "'": "w p", "\u00b7\u05f3\u05f4\u2027\uff1a": "w" }),
  ),

  ...predefinedMode("prog-mode", "Prog", () => {
    requireFinalNewline();
    setLocal("parse-sexp-ignore-comments", T);
  }),
  defvar("prog-mode-map", () =>
    keymapOf({ "C-M-q": "prog-indent-sexp", "M-q": "prog-fill-reindent-defun" }),
  ),

  ...predefinedMode("special-mode", "Special", () => setValue("buffer-read-only", T)),
  defproperty("special-mode", "mode-class", sym("special")),
  defvar("special-mode-map", specialModeMap),
  defproperty("messages-buffer-mode", "derived-mode-parent", sym("special-mode")),
];

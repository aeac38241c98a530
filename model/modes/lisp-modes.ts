/** (emacs) Lisp Modes: their ancestry, syntax and comments. They neither indent nor fontify here. */
import { keymapOf } from "./basic-modes";
import {
  above,
  CharTable,
  defproperty,
  defvar,
  getValue,
  policy,
  read,
  setLocal,
  str,
  sym,
  textOf,
  type Definition,
} from "../lisp/kernel";
import { charTable } from "../sequences/char-tables";
import { predefinedMode } from "./derived-modes";
import { makeSyntaxTable } from "../syntax/tables";

const CONTROL_CHARACTERS = textOf([...Array(32).keys(), 127]).replace(/[\t\n\f]/g, "");

const lispDataSyntax = (): CharTable =>
  makeSyntaxTable({
    [`${CONTROL_CHARACTERS}!$%.:?^{}~`]: "_",
    "#',`": "'",
    "\n": ">",
    ";": "<",
    "@": "_ p",
  });

/** The entries in which Emacs Lisp mode's table differs from its parent's. */
export const emacsLispSyntax = policy<Record<string, string>>({ "@": "_" });

const MODE_NAME = `("ELisp" (lexical-binding
  (:propertize "/l" help-echo "Using lexical-binding mode")
  (:propertize "/d" help-echo "Using old dynamic scoping mode\\nmouse-1: Enable lexical-binding mode"
   face warning mouse-face mode-line-highlight
   local-map (keymap (mode-line keymap (mouse-1 . elisp-enable-lexical-binding))))))`;

function setUpLispData(): void {
  setLocal("comment-start", str(";"));
  setLocal("comment-start-skip", str(";+ *"));
  setLocal(above("indent-line-function"), sym("lisp-indent-line"));
  setLocal(
    "font-lock-defaults",
    read(
      "((lisp-el-font-lock-keywords lisp-el-font-lock-keywords-1 lisp-el-font-lock-keywords-2))",
    ),
  );
}

const EMACS_LISP_KEYS = {
  DEL: "backward-delete-char-untabify",
  "C-M-i": "completion-at-point",
  "C-M-q": "indent-pp-sexp",
  "C-M-x": "eval-defun",
};

export const lispModes: Definition[] = [
  ...predefinedMode("lisp-data-mode", "Lisp-Data", setUpLispData, "prog-mode"),
  defvar("lisp-data-mode-syntax-table", lispDataSyntax),
  ...predefinedMode(
    "emacs-lisp-mode",
    "ELisp",
    () => setLocal("mode-name", read(MODE_NAME)),
    "lisp-data-mode",
  ),
  defvar("emacs-lisp-mode-syntax-table", () =>
    makeSyntaxTable(emacsLispSyntax(), charTable(getValue("lisp-data-mode-syntax-table"))),
  ),
  defvar("emacs-lisp-mode-map", () => keymapOf(EMACS_LISP_KEYS)),
  defproperty("lisp-interaction-mode", "derived-mode-parent", sym("emacs-lisp-mode")),
];

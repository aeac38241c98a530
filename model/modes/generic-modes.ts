/** (elisp) Generic Modes */
import {
  anything,
  anythingOrNil,
  apply,
  call,
  car,
  character,
  charsOf,
  Cons,
  defmacro,
  defvar,
  elementsOf,
  form,
  isCharacter,
  library,
  LispSymbol,
  list,
  listFrom,
  NIL,
  primitive,
  quote,
  setLocal,
  signal,
  str,
  sym,
  symbol,
  text,
  textOf,
  toArray,
  type Check,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { killAllLocalVariables } from "./major-modes";
import { modeVariable } from "./mode-definitions";
import { runModeHooks } from "./mode-hooks";
import { makeSyntaxTable, setSyntaxTable } from "../syntax/tables";

type Comment = [starter: string, ender: string];

const STYLES = ["", "b", "c"];

function delimiterOf(value: Value): string {
  return isCharacter(value) ? textOf([value]) : text(call("concat", value));
}

function commentOf(entry: Value): Comment {
  const [starter, ender] = entry instanceof Cons ? [entry.car, entry.cdr] : [entry, NIL];
  if (delimiterOf(starter) === "") signal("args-out-of-range", starter, 0);
  return [delimiterOf(starter), delimiterOf(ender) || "\n"];
}

/** Comments with the same ender share a style. Only a delimiter's first two characters count. */
function installCommentSyntax(comments: Comment[]): void {
  const enders = [...new Set(comments.map(([, ender]) => ender))];
  const table = setSyntaxTable(makeSyntaxTable({}));
  const flags = new Map<number, string>();
  const mark = (delimiter: string, alone: string, inPair: string[]): void => {
    const chars = charsOf(delimiter).slice(0, 2);
    if (chars.length === 1) call("modify-syntax-entry", chars[0], str(alone), table);
    else chars.forEach((char, index) => flags.set(char, (flags.get(char) ?? "") + inPair[index]));
  };
  for (const [starter, ender] of comments) {
    const style = STYLES[enders.indexOf(ender)] ?? "c";
    mark(starter, `< ${style}`, ["1", `2${style}`]);
    mark(ender, `>${style}`, [`3${style}`, "4"]);
  }
  for (const [char, added] of flags) {
    const descriptor = `${textOf([character(call("char-syntax", char))])} ${added}`;
    call("modify-syntax-entry", char, str(descriptor), table);
  }
}

const anyOf = (words: Value[]): string => text(call("regexp-opt", listFrom(words)));

function setCommentVariables(comments: Comment[]): void {
  if (comments.length === 0) return;
  const [starter, ender] = comments[0];
  setLocal("comment-start", str(starter));
  setLocal("comment-end", str(ender === "\n" ? "" : ender));
  setLocal("comment-start-skip", str(`${anyOf(comments.map(([each]) => str(each)))}+[ \t]*`));
  setLocal("comment-end-skip", str(`[ \t]*${anyOf(comments.map(([, each]) => str(each)))}`));
}

const prettyName = (mode: LispSymbol): Value =>
  call("capitalize", str(mode.name.replace(/-mode$/, "")));

const enterGenericMode = primitive(
  "define-generic-mode",
  [symbol, anything, anything, anything, anything],
  (mode, entries, keywords, highlights, functions) => {
    killAllLocalVariables();
    setLocal("major-mode", mode);
    setLocal("mode-name", prettyName(mode));
    const comments = toArray(entries).map(commentOf);
    setCommentVariables(comments);
    installCommentSyntax(comments);
    const keywordRule = keywords === NIL ? [] : [call("regexp-opt", keywords, sym("symbols"))];
    setLocal("generic-font-lock-keywords", listFrom(keywordRule, highlights));
    setLocal("font-lock-defaults", list(sym("generic-font-lock-keywords")));
    for (const setUp of elementsOf(functions)) apply(setUp, []);
    return runModeHooks([modeVariable(mode, "hook")]);
  },
);

/** The mode may be quoted, as it once had to be. */
export const genericModeName: Check<LispSymbol> = (name) =>
  symbol(name instanceof Cons && name.car === sym("quote") ? car(name.cdr) : name);

const defaultDocumentation = (mode: LispSymbol): Value =>
  str(`${text(prettyName(mode))} mode.
This a generic mode defined with \`define-generic-mode'.
It runs \`${mode.name}-hook' as the last thing it does.`);

export function defineGenericMode(
  mode: LispSymbol,
  ...[comments, keywords, highlights, patterns, functions, documentation]: Value[]
): Value {
  const pattern = new LispSymbol("pattern");
  return form`(progn
    (require 'generic)
    (add-to-list 'generic-mode-list ${str(mode.name)})
    (dolist (${pattern} ${patterns}) (add-to-list 'auto-mode-alist (cons ${pattern} ${quote(mode)})))
    (defun ${mode} () ${documentation === NIL ? defaultDocumentation(mode) : documentation}
      (interactive)
      (funcall ${enterGenericMode} ${quote(mode)} ${comments} ${keywords} ${highlights} ${functions})))`;
}

export const genericModes: Definition[] = [
  defvar("comment-start", NIL),
  defvar("comment-end", () => str("")),
  defvar("comment-start-skip", NIL),
  defvar("comment-end-skip", NIL),
  defvar("generic-mode-list", NIL),
  library("generic", [defvar("generic-font-lock-keywords", NIL, { local: "when-set" })]),
  defmacro(
    "define-generic-mode",
    [genericModeName, anything, anything, anything, anything, anything, anythingOrNil],
    defineGenericMode,
  ),
];

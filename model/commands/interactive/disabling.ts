/** (elisp) Disabling Commands */
import { withBuffer } from "../../buffers/buffer-list";
import { insertText } from "../../buffers/changes";
import { buffer } from "../../buffers/parameters";
import { writeFile } from "../../files/contents";
import { fileName } from "../../files/file-names";
import { findFile, isDirectory, parentOf } from "../../files/file-system";
import {
  above,
  anything,
  bool,
  call,
  Cons,
  defproperty,
  defun,
  defvar,
  error,
  flag,
  getProperty,
  getValue,
  isCharacter,
  isSet,
  LispSymbol,
  list,
  NIL,
  optional,
  policy,
  prin1,
  putProperty,
  runHook,
  setValue,
  str,
  sym,
  symbol,
  T,
  text,
  textOf,
  toArray,
  unsupported,
  withBindings,
  type Definition,
  type Value,
} from "../../lisp/kernel";
import { ding } from "../../display/beeping";
import { isCommand } from "./interactive-form";

const DISABLED_BY_DEFAULT = `erase-buffer narrow-to-region narrow-to-page upcase-region
  downcase-region scroll-left set-goal-column dired-find-alternate-file`.split(/\s+/);

/** The variable that says what runs in place of a disabled command. */
export const disabledCommandVariable = policy("disabled-command-function");

/** Whether a `disabled` property of the form `(query VERBOSE QUESTION)` asks that question. */
export const commandsCanQuery = policy(true);

/** Which answer an event stands for, at the question about a disabled command. */
export const eventAsAnswer = policy((event: Value): Value => event);

/** Does what is due when a command is disabled, and tells whether it must not be called now. */
export function interceptsDisabledCommand(command: Value): boolean {
  const disabled = command instanceof LispSymbol ? getProperty(command, "disabled") : NIL;
  if (disabled instanceof Cons && disabled.car === sym("query") && commandsCanQuery()) {
    const [verbose, question] = toArray(disabled.cdr);
    return call(verbose === NIL ? "y-or-n-p" : "yes-or-no-p", question) === NIL;
  }
  if (disabled === NIL || !isSet(disabledCommandVariable())) return false;
  runHook(disabledCommandVariable());
  return true;
}

function initFile(): Value {
  if (isSet("user-init-file")) return getValue("user-init-file");
  const usual = str("~/.emacs");
  if (!findFile(fileName(usual))) return usual;
  return error('Saving settings from "emacs -q" would overwrite existing customizations');
}

/** Drops the first line of the buffer that puts a property on the command, and adds one. */
function rewriteSetting(command: LispSymbol, disabled: Value): void {
  const start = `(put '${command.name} `;
  const lines = text(call("buffer-string")).split(/(?<=\n)/);
  const old = lines.findIndex((line) => line.includes(start));
  const kept = lines
    .filter((_, index) => index !== old)
    .join("")
    .replace(/(?<=[^\n])$/, "\n");
  call("erase-buffer");
  insertText(str(`${kept}${start}'disabled ${prin1(disabled)})\n`));
}

function setDisabled(command: LispSymbol, disabled: Value): Value {
  if (!isCommand(command)) error(`Invalid command name ‘${command.name}’`);
  putProperty(command, "disabled", disabled);
  const file = fileName(initFile());
  if (!isDirectory(parentOf(file))) unsupported("an init file in a missing directory");
  const visiting = buffer(
    withBindings({ "auto-mode-alist": NIL }, () => call("find-file-noselect", str(file))),
  );
  withBuffer(visiting, () => {
    rewriteSetting(command, disabled);
    writeFile(file, visiting.plainSubstring().chars);
    visiting.modified = false;
  });
  return NIL;
}

function readAnswer(): string {
  for (;;) {
    const event = call("read-event", str("Use this command? (y, n, ! or SPC): "));
    const key = eventAsAnswer()(event);
    const answer = isCharacter(key) ? textOf([key]) : "";
    if (["y", "n", "!", " "].includes(answer)) return answer;
    ding(false);
  }
}

function enableOnRequest(command: LispSymbol): void {
  const question = str("Enable command for future editing sessions also? ");
  if (isSet("user-init-file") && call(above("y-or-n-p"), question) !== NIL)
    setDisabled(command, NIL);
  else putProperty(command, "disabled", NIL);
}

function confirmDisabledCommand(
  command = symbol(getValue("this-command")),
  keys = call("this-command-keys"),
): Value {
  // Emacs words its question by the first key, so there has to be one.
  call("aref", keys, 0);
  const answer = readAnswer();
  if (answer === "n") return NIL;
  if (answer === "y") enableOnRequest(command);
  if (answer === "!") setValue(disabledCommandVariable(), NIL);
  return call("call-interactively", command);
}

export const disabledCommands: Definition[] = [
  ...DISABLED_BY_DEFAULT.map((name) => defproperty(name, "disabled", T)),
  defvar("user-init-file", NIL),
  defvar("disabled-command-function", sym("disabled-command-function")),
  defun(
    "disabled-command-function",
    [optional(symbol), optional(anything)],
    confirmDisabledCommand,
  ),
  defun("enable-command", [symbol], (command) => setDisabled(command, NIL), {
    interactive: "CEnable command: ",
  }),
  defun("disable-command", [symbol], (command) => setDisabled(command, T), {
    interactive: "CDisable command: ",
  }),
  defun("command-query", [symbol, anything, flag], (command, question, verbose) =>
    call("put", command, sym("disabled"), list(sym("query"), bool(verbose), question)),
  ),
];

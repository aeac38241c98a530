/** (elisp) Intro to Minibuffers: a recursive edit in a buffer of its own. */
import { currentBuffer, ensureBuffer, setBuffer } from "../buffers/buffer-list";
import { insertText } from "../buffers/changes";
import { minibufferWindow, selectedFrame, selectedWindow } from "../frames/frame";
import { selectWindow, setWindowBuffer } from "../windows/window";
import {
  anything,
  asBoolean,
  call,
  Cons,
  defmacro,
  defun,
  defvar,
  error,
  evaluate,
  form,
  getValue,
  Halt,
  isSet,
  LispString,
  LispSymbol,
  listFrom,
  NIL,
  primitive,
  rest,
  runHook,
  setLocal,
  setValue,
  signal,
  str,
  string,
  sym,
  T,
  throwTo,
  toArray,
  unsupported,
  unwindProtect,
  userError,
  withBindings,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { commandKeys } from "../commands/input/records";
import { makeKeymap } from "../keymaps/bindings";
import { recursiveEdit } from "../commands/loop/recursive-edit";
import {
  activeMinibuffers,
  currentMinibuffer,
  minibufferDepth,
  minibufferName,
  plainTypedText,
  typedText,
} from "./state";

export interface Request {
  prompt: LispString;
  keymap: Value;
  initial?: LispString;
  /** Where point starts, from the end of `initial`: zero or less. */
  offset?: number;
  /** Variables that are bound while the user edits. */
  settings: Record<string, Value>;
}

const PROMPT_FIELD = [sym("front-sticky"), T, sym("rear-nonsticky"), T, sym("field"), T];

function quietly(change: () => void): void {
  const settings = { "inhibit-read-only": T, "inhibit-modification-hooks": T };
  withBindings(settings, change);
}

function resetBuffer(mode: string): void {
  quietly(() => call("erase-buffer"));
  call("kill-all-local-variables");
  setValue("major-mode", sym(mode));
  setValue("mark-active", NIL);
}

function prepareBuffer({ prompt, keymap, initial = str(""), offset = 0 }: Request): void {
  const properties = [...PROMPT_FIELD, ...toArray(getValue("minibuffer-prompt-properties"))];
  resetBuffer("minibuffer-mode");
  quietly(() => {
    insertText(prompt);
    call("add-text-properties", 1, currentBuffer().point, listFrom(properties));
    insertText(initial);
  });
  call("forward-char", offset);
  call("use-local-map", keymap);
  setLocal("command-error-function", sym("minibuffer-error-function"));
}

/** Runs `body` in the next minibuffer, then puts back the windows, the buffer and the keys. */
function inMinibuffer(prompt: LispString, body: () => LispString): LispString {
  const [caller, callerWindow, keys] = [currentBuffer(), selectedWindow(), commandKeys().events];
  const [window, directory] = [minibufferWindow(), getValue("default-directory")];
  const [shownBefore, buffer] = [
    window.buffer,
    ensureBuffer(minibufferName(minibufferDepth() + 1)),
  ];
  activeMinibuffers().push({ buffer, prompt });
  commandKeys().events = [];
  setWindowBuffer(window, buffer);
  selectWindow(window);
  setValue("default-directory", directory);
  return unwindProtect(body, () => {
    setBuffer(buffer);
    runHook("minibuffer-exit-hook");
    resetBuffer("minibuffer-inactive-mode");
    activeMinibuffers().pop();
    commandKeys().events = keys;
    setWindowBuffer(window, shownBefore);
    selectWindow(callerWindow.live ? callerWindow : selectedFrame().windows[0]);
    if (caller.live) setBuffer(caller);
  });
}

/** (elisp) Text from Minibuffer: what the user does to the windows meanwhile is undone. */
function restoringWindows(body: () => LispString): LispString {
  if (!isSet("read-minibuffer-restore-windows")) return body();
  const reading = primitive("read-in-minibuffer", [], body);
  return string(evaluate(form`(save-window-excursion (funcall ${reading}))`, undefined));
}

function checkAvailable(): void {
  if (minibufferDepth() > 0 && !isSet("enable-recursive-minibuffers")) {
    if (selectedWindow() !== minibufferWindow()) unsupported("abandoning an active minibuffer");
    userError("Command attempted to use minibuffer while in minibuffer");
  }
  // Batch Emacs would read a line from its standard input.
  if (isSet("noninteractive") && !isSet("executing-kbd-macro")) throw new Halt("waits-for-input");
}

/** The text that the user leaves in the minibuffer. */
export function editInMinibuffer(request: Request): LispString {
  checkAvailable();
  const prefix = getValue("current-prefix-arg");
  const edit = (): LispString => {
    const buffer = currentBuffer();
    prepareBuffer(request);
    runHook("minibuffer-setup-hook");
    setValue("current-prefix-arg", NIL);
    recursiveEdit();
    setBuffer(buffer);
    return isSet("minibuffer-allow-text-properties") ? typedText() : plainTypedText();
  };
  return unwindProtect(
    () =>
      withBindings(request.settings, () =>
        restoringWindows(() => inMinibuffer(request.prompt, edit)),
      ),
    () => setValue("current-prefix-arg", prefix),
  );
}

export function exitMinibuffer(): never {
  setValue("deactivate-mark", NIL);
  return throwTo(sym("exit"), NIL);
}

function abortMinibuffer(): Value {
  if (!currentMinibuffer()) error("Not in a minibuffer");
  return throwTo(
    sym("exit"),
    primitive("minibuffer-quit", [], () => signal("minibuffer-quit")),
  );
}

/** The function runs for the first minibuffer that the body opens, and for no other. */
function withSetupHook(fn: Value, body: Value[]): Value {
  if (fn instanceof Cons && fn.car === sym(":append")) unsupported("appending a setup function");
  const [setup, once] = [new LispSymbol("setup"), new LispSymbol("once")];
  const remove = form`(remove-hook 'minibuffer-setup-hook ${once})`;
  return form`(let ((${setup} ${fn}) ${once})
    (setq ${once} (lambda () ${remove} (funcall ${setup})))
    (add-hook 'minibuffer-setup-hook ${once})
    (unwind-protect (progn ${body}) ${remove}))`;
}

const localMap = (): Value =>
  makeKeymap({
    "M-n": "next-history-element",
    "M-p": "previous-history-element",
    "M-r": "previous-matching-history-element",
    "M-s": "next-matching-history-element",
    "M-<": "minibuffer-beginning-of-buffer",
    "<down>": "next-line-or-history-element",
    "<up>": "previous-line-or-history-element",
    "<next>": "next-history-element",
    "<prior>": "previous-history-element",
    TAB: "self-insert-command",
    "C-g": "abort-minibuffers",
    "C-j": "exit-minibuffer",
    RET: "exit-minibuffer",
  });

export const editingInput: Definition[] = [
  defvar("minibuffer-local-map", localMap),
  defvar("minibuffer-prompt-properties", () => form`(read-only t face minibuffer-prompt)`),
  defvar("read-minibuffer-restore-windows", T, { coerce: asBoolean }),
  defvar("minibuffer-setup-hook", NIL),
  defvar("minibuffer-exit-hook", NIL),
  defvar("minibuffer-allow-text-properties", NIL, { coerce: asBoolean }),
  defvar("enable-recursive-minibuffers", NIL, { coerce: asBoolean }),
  defmacro("minibuffer-with-setup-hook", [anything, rest(anything)], withSetupHook),
  defun("exit-minibuffer", [], exitMinibuffer, { interactive: "" }),
  defun("abort-minibuffers", [], abortMinibuffer, { interactive: "" }),
  defun("minibuffer-error-function", [anything, anything, anything], () => call("discard-input")),
];

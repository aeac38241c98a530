/** (elisp) Minibuffer Contents, (elisp) Recursive Mini */
import { Buffer } from "../buffers/buffer";
import { currentBuffer, findBuffer } from "../buffers/buffer-list";
import { deleteText, insertText } from "../buffers/changes";
import { buffer } from "../buffers/parameters";
import { setPoint } from "../buffers/point";
import { propertyAt } from "../buffers/property-lists";
import { minibufferWindow } from "../frames/frame";
import {
  anythingOrNil,
  bool,
  defun,
  flag,
  LispString,
  NIL,
  sessionState,
  str,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { fieldAround } from "../text/fields";

interface ActiveMinibuffer {
  buffer: Buffer;
  prompt: LispString;
  /** What was typed before the history commands replaced it. */
  freshInput?: LispString;
  historyPoint?: number;
  listsCompletions?: boolean;
}

/** Innermost last. */
export const activeMinibuffers = sessionState((): ActiveMinibuffer[] => []);
export const minibufferDepth = (): number => activeMinibuffers().length;
export const minibufferName = (depth: number): string => ` *Minibuf-${depth}*`;

export const currentMinibuffer = (): ActiveMinibuffer | undefined =>
  activeMinibuffers().find(({ buffer }) => buffer === currentBuffer());

export function promptEnd(): number {
  const buffer = currentBuffer();
  const hasPrompt = currentMinibuffer() && propertyAt(buffer, buffer.pointMin, "field") !== NIL;
  return hasPrompt ? fieldAround(buffer.pointMin).end : buffer.pointMin;
}

export const typedText = (): LispString =>
  currentBuffer().substring(promptEnd(), currentBuffer().pointMax);

export const plainTypedText = (): LispString => new LispString(typedText().chars, true);

/** Leaves point at the end. */
export function setTypedText(text: LispString): Value {
  deleteText(promptEnd(), currentBuffer().pointMax);
  setPoint(currentBuffer().pointMax);
  insertText(text);
  return NIL;
}

function isMinibuffer(buffer: Buffer, activeOnly: boolean): boolean {
  if (activeOnly) return activeMinibuffers().some((active) => active.buffer === buffer);
  return /^ \*Minibuf-\d+\*$/.test(buffer.name.text);
}

export const minibufferState: Definition[] = [
  defun("minibuffer-depth", [], minibufferDepth),
  defun("minibufferp", [anythingOrNil, flag], (which, activeOnly) => {
    const asked =
      which instanceof LispString
        ? findBuffer(which.text)
        : which === NIL
          ? currentBuffer()
          : buffer(which);
    return bool(!!asked && isMinibuffer(asked, activeOnly));
  }),
  defun("active-minibuffer-window", [], () => (minibufferDepth() > 0 ? minibufferWindow() : NIL)),
  defun("minibuffer-prompt", [], () => activeMinibuffers().at(-1)?.prompt ?? NIL),
  defun("minibuffer-prompt-end", [], promptEnd),
  defun("minibuffer-contents", [], typedText),
  defun("minibuffer-contents-no-properties", [], plainTypedText),
  defun("delete-minibuffer-contents", [], () => setTypedText(str("")), { interactive: "" }),
];

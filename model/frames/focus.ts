/** (elisp) Input Focus, (elisp) Mouse Tracking: where the user's input goes, and what counts as input. */
import {
  anything,
  defmacro,
  defun,
  defvar,
  form,
  instanceOf,
  NIL,
  optional,
  rest,
  sessionState,
  type Definition,
} from "../lisp/kernel";
import { Frame } from "./frame";
import { anyFrame } from "./frames";

const redirections = sessionState(() => new Map<Frame, Frame | undefined>());

/** The frame that gets the keys typed at this one. */
export const focusOf = (frame: Frame): Frame => redirections().get(frame) ?? frame;

export const inputFocus: Definition[] = [
  defun(
    "redirect-frame-focus",
    [anyFrame, optional(instanceOf("frame-live-p", Frame))],
    (frame, focus) => {
      redirections().set(frame, focus);
      return NIL;
    },
  ),
  defvar("track-mouse", NIL),
  defmacro("track-mouse", [rest(anything)], (body) => form`(let ((track-mouse t)) ${body})`),
];

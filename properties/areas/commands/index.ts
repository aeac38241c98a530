import fc from "fast-check";
import type { Area } from "../../area";
import { LOOP_NAMES, loopProgram } from "./command-loop";
import { choosingProgram, CHOOSING_NAMES, modesProgram } from "./choosing";
import { classifyingProgram, eventInvariants, keymapProgram } from "./events";
import { adjustmentProgram, editingProgram } from "./everyday-keys";
import { callingInvariants, callingProgram } from "./interactive-calls";
import { minibufferProgram } from "./minibuffer-input";
import { readingInvariants, readingProgram, readingSetup } from "./key-reading";

const CALLING_NAMES = `interactive-form commandp call-interactively command-execute read-variable
  prefix-arg current-prefix-arg command-history disable-point-adjustment enable-command
  disable-command disabled-command-function`.split(/\s+/);

export const commands: Area = {
  name: "commands",
  names: [...CALLING_NAMES, ...LOOP_NAMES, ...CHOOSING_NAMES],
  setup: [
    // Emacs would pause to show a message, and would keep each kill in a menu.
    "(setq minibuffer-message-timeout 0)",
    "(defalias 'menu-bar-update-yank-menu 'ignore)",
    "(defvar my-calls nil)",
    ...readingSetup,
  ],
  program: fc.oneof(
    callingProgram,
    editingProgram,
    minibufferProgram,
    adjustmentProgram,
    classifyingProgram,
    keymapProgram,
    readingProgram,
    loopProgram,
    choosingProgram,
    modesProgram,
  ),
  finalState: [
    "(list (save-restriction (widen) (buffer-substring-no-properties 1 (point-max))) (point))",
    "(list (mark t) mark-active transient-mark-mode kill-ring)",
    "(list my-calls command-history)",
  ],
  invariants: [...callingInvariants, ...eventInvariants, ...readingInvariants],
};

import type { Definition } from "../lisp/kernel";
import { minibufferCompletion } from "./completion";
import { completionTables } from "./completion-tables";
import { editingInput } from "./editing-input";
import { readingFileNames } from "./file-names";
import { minibufferHistory } from "./history";
import { readingNames } from "./names";
import { queries } from "./queries";
import { readingInput } from "./reading";
import { minibufferState } from "./state";
import { extendedCommands } from "./extended-commands";

export const minibuffers: Definition[] = [
  ...minibufferState,
  ...minibufferHistory,
  ...editingInput,
  ...readingInput,
  ...queries,
  ...completionTables,
  ...minibufferCompletion,
  ...readingNames,

  ...readingFileNames,
  ...extendedCommands,
];

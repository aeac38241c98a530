import {
  anything,
  anythingOrNil,
  call,
  defun,
  library,
  str,
  type Definition,
} from "../../lisp/kernel";
import { hashTableListing } from "../policies";
import { namedLet } from "../../variables/named-let";
import { subrXDefinitions } from "../../libraries/subr-x";

export const delta: Definition[] = [
  library(
    "subr-x",
    [
      ...subrXDefinitions,
      namedLet,
      defun("string-lines", [anything, anythingOrNil], (text, omitEmpty) =>
        call("split-string", text, str("\n"), omitEmpty),
      ),
    ],
    { autoloads: ["string-lines", "string-clean-whitespace"] },
  ),
  hashTableListing.set((entries) => entries),
];

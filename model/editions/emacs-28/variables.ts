import { anything, defun, library, type Definition } from "../../lisp/kernel";
import { connectionDefinitions } from "../../variables/connection-local";
import { ownSource } from "../../variables/file-local/directories";
import {
  aliasComplaint,
  constantsCanBeObsolete,
  killedBindingsShadow,
  localizingSets,
  malformedListError,
  profileSettersReturn,
} from "../policies";

const OLD_WORDS: Record<string, string | undefined> = {
  "a built-in variable": "an internal variable",
  "a buffer-local variable": "a localized variable",
};

export const delta: Definition[] = [
  aliasComplaint.set((opening, kind) => `${opening} ${OLD_WORDS[kind] ?? kind} an alias`),
  constantsCanBeObsolete.set(true),
  killedBindingsShadow.set(true),
  localizingSets.set(true),
  profileSettersReturn.set(true),
  malformedListError.set("error"),
  defun("hack-dir-local--get-variables", [anything], ownSource),
  library("files-x", connectionDefinitions, {
    autoloads: [
      "connection-local-set-profile-variables",
      "connection-local-set-profiles",
      "hack-connection-local-variables-apply",
      "with-connection-local-variables",
    ],
  }),
];

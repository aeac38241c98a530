import { count, defun, optional, type Definition } from "../../lisp/kernel";
import { emptyGroupsSpanReplacement, hooksMayAddGroups, mergesAlternativeSets } from "../policies";
import { matchingWithoutInhibitModify } from "../../searching/matching";
import { lookingAtWithoutInhibitModify } from "../../searching/buffer-search";
import { moveBySentences } from "../../searching/sentence-end";

export const delta: Definition[] = [
  ...matchingWithoutInhibitModify,
  mergesAlternativeSets.set(false),

  ...lookingAtWithoutInhibitModify,
  defun("forward-sentence", [optional(count)], moveBySentences, { interactive: "^p" }),
  emptyGroupsSpanReplacement.set(false),
  hooksMayAddGroups.set(false),
];

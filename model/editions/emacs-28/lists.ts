import { anything, defun, elementsOf, equal, type Definition } from "../../lisp/kernel";
import { copyAssociations } from "../../lists/associations";
import { plistGet, plistMember } from "../../lists/property-lists";
import { deletionExpects, treesIncludeRecords } from "../policies";

export const delta: Definition[] = [
  deletionExpects.set("listp"),
  treesIncludeRecords.set(false),
  defun("copy-alist", [elementsOf], copyAssociations),
  // It rejects a malformed list, as `plist-member` does.
  defun("lax-plist-get", [anything, anything], (plist, key) =>
    plistGet(plistMember(plist, key, equal), key, equal),
  ),
];

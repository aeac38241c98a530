import {
  isList,
  anything,
  cellsOf,
  defun,
  elementsOf,
  equal,
  NIL,
  wrongType,
  type Definition,
} from "../../lisp/kernel";
import { copyAssociations } from "../../lists/associations";
import { plistGet, plistMember } from "../../lists/property-lists";
import { deletionExpects, treesIncludeRecords } from "../policies";
import { refusing } from "../checking";

export const delta: Definition[] = [
  deletionExpects.set("listp"),
  treesIncludeRecords.set(false),
  defun("copy-alist", [elementsOf], copyAssociations),
  // It rejects a malformed list, as `plist-member` does.
  defun("lax-plist-get", [anything, anything], (plist, key) => {
    const found = plistMember(plist, key, equal);
    const cells = cellsOf(plist);
    const lastKey = cells.length % 2 === 1 ? cells.at(-1) : undefined;
    if (lastKey && (found === NIL || found === lastKey)) wrongType("plistp", plist);
    return plistGet(found, key, equal);
  }),
  refusing("butlast", ([whole]) => !isList(whole)),
];

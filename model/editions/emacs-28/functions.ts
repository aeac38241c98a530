import { sym, type Definition } from "../../lisp/kernel";
import {
  definedAdviceIsNamed,
  unknownDeclarations,
  unknownTypes,
  valueOfDefgeneric,
} from "../policies";

export const delta: Definition[] = [
  definedAdviceIsNamed.set(false),
  unknownDeclarations.set(["important-return-value", "safety", "ftype", "interactive-args"]),
  unknownTypes.set(["fixnum", "bignum", "boolean", "integer-or-marker", "record", "obarray"]),
  valueOfDefgeneric.set(sym(":autoload-end")),
];

import { sym, type Definition } from "../../lisp/kernel";
import {
  lineageOfNil,
  definedAdviceIsNamed,
  unknownDeclarations,
  unknownTypes,
  valueOfDefgeneric,
} from "../policies";

export const delta: Definition[] = [
  lineageOfNil.set(["null", "symbol", "list", "sequence", "atom"]),
  definedAdviceIsNamed.set(false),
  unknownDeclarations.set(["important-return-value", "safety", "ftype", "interactive-args"]),
  unknownTypes.set(["fixnum", "bignum", "boolean", "integer-or-marker", "record", "obarray"]),
  valueOfDefgeneric.set(sym(":autoload-end")),
];

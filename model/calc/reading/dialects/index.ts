/** (calc) Language Modes: how the language in force is read. */
import { refuseMode } from "../../vocabulary/display-modes";
import { isForeignLanguage, languageName, vocabulary } from "../../vocabulary/selection";
import { lookUp, type Table } from "../../vocabulary/vocabulary";
import type { Dialect, Grammar, Surface } from "../dialect";
import { leftToRight, rightToLeft } from "../operators";
import { maple, mathematica } from "./algebra-systems";
import { eqn } from "./eqn";
import { c, fortran, pascal } from "./programming";
import { tex } from "./tex";

const FOREIGN: Table<Dialect> = { c, pascal, fortran, tex, eqn, math: mathematica, maple };
const NATIVE = ["nil", "flat", "big", "unform"];

const normal: Grammar = {
  operators: {
    infix: { "**": rightToLeft("^", 200), "==": leftToRight("calcFunc-eq", 160) },
    postfix: { "=>": leftToRight("calcFunc-evalto", 40) },
  },
};

export function surface(): Surface {
  const name = languageName();
  if (NATIVE.includes(name)) return {};
  const dialect = lookUp(FOREIGN, name) ?? refuseMode("calc-language");
  return isForeignLanguage(name) ? dialect : {};
}

const grammarOf = (name: string): Grammar => lookUp(FOREIGN, name) ?? normal;

export function grammar(): Grammar {
  const { name, operatorsFrom = name } = vocabulary();
  return { ...grammarOf(name), operators: grammarOf(operatorsFrom).operators };
}

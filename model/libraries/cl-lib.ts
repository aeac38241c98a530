/** The names of `cl-lib` that everyday code uses. */
import { clControl } from "./cl/control";
import { clLoop } from "./cl/loop";
import { clSequences } from "./cl/sequences";
import { car, cdr, toArray } from "../lisp/conses";
import type { Definition } from "../lisp/catalog";
import { defalias, defmacro, defun, library } from "../lisp/define";
import { withPlace, type Place } from "../variables/places";
import { compareNumbers } from "../lisp/numbers";
import {
  anything,
  integerOrMarker,
  numberOrMarker,
  optional,
  properList,
  rest,
} from "../lisp/parameters";
import { session } from "../lisp/session";
import { form } from "../lisp/template";
import { bool, LispSymbol, list, sym, type Value } from "../lisp/values";

const stepping = (name: string, operator: string): Definition =>
  defmacro(name, [anything, optional(anything)], (target, step) => {
    session().loadLibrary("cl-lib");
    return withPlace(target, ({ get, set }) =>
      set(step === undefined ? list(sym(`1${operator}`), get) : list(sym(operator), get, step)),
    );
  });

/** Evaluates every new value, then sets the places for as long as the body runs. */
function letPlaces(bindings: Value[], forms: Value[]): Value {
  const within = (index: number, body: Value): Value => {
    if (index === bindings.length) return body;
    const [target, ...value] = toArray(bindings[index]);
    const [fresh, saved] = [new LispSymbol("new"), new LispSymbol("old")];
    const rebinding = ({ get, set }: Place): Value =>
      target instanceof LispSymbol
        ? form`(let ((${target} ${fresh})) ${body})`
        : form`(let ((${saved} ${get})) (unwind-protect (progn ${set(fresh)} ${body}) ${set(saved)}))`;
    return withPlace(target, (place) => {
      return form`(let ((${fresh} ${value[0] ?? place.get})) ${within(index + 1, rebinding(place))})`;
    });
  };
  return within(0, form`(progn ${forms})`);
}

const definitions = [
  ...clControl,
  ...clSequences,
  clLoop,
  stepping("cl-decf", "-"),
  defmacro("cl-letf", [properList, rest(anything)], letPlaces),
  defmacro("cl-letf*", [anything, rest(anything)], (bindings, forms) =>
    toArray(bindings).length < 2
      ? form`(cl-letf ${bindings} ${forms})`
      : form`(cl-letf (${car(bindings)}) (cl-letf* ${cdr(bindings)} ${forms}))`,
  ),
  defun("cl-evenp", [integerOrMarker], (value) => bool(BigInt(value) % 2n === 0n)),
  defun("cl-oddp", [integerOrMarker], (value) => bool(BigInt(value) % 2n !== 0n)),
  defun("cl-plusp", [numberOrMarker], (value) => bool(compareNumbers(value, 0) > 0)),
  defun("cl-minusp", [numberOrMarker], (value) => bool(compareNumbers(value, 0) < 0)),
  defalias("cl-first", "car"),
  defalias("cl-second", "cadr"),
  defalias("cl-third", "caddr"),
  defalias("cl-rest", "cdr"),
];

export const clLib = [stepping("cl-incf", "+"), library("cl-lib", definitions)];

/** Programs that write a formula in a language and read it back, or read that language's tokens. */
import fc from "fast-check";
import type { Invariant } from "../../area";
import { anyOf, lisp, type Lisp } from "../../generators";
import { inLispString, separated } from "./calculations";
import { readFormula, type Text } from "./formulas";
import { LANGUAGES } from "./writing";

const OWN_TOKENS: Record<string, string> = {
  c: "% & | ~ ! << >> == != && || ? : a[ 0x1f 010 M_PI asin( j0( a_b",
  pascal: "mod div and or xor not shl in <> := a[ $1F a_b",
  fortran: "/ / / ** .LT. .ge. .AND. .NOT. log( a_b X",
  tex: String.raw`_ | & ! \over \times \choose \pm \leq \to \bar \lfloor \rfloor \ldots \sin \pi \foo \sqrt{ \sum_{k=1}^ \matrix{ \cr \\ \hbox{ab} \left \right \, \{ \} pt`,
  eqn: 'sup sub over times sqrt prime dot above matrix{ ccol{ left right floor arc sin roman down ~ " | <- -> +- inf',
  math: "f[ Sin[ [[ ]] -> :> == != ! !! && Pi I 16^^f",
  maple: "** .. <> := ! mod and not union matrix irem( a[ Pi infinity a_b",
};

const oneOf = (spaced: string): Text => anyOf(...spaced.split(" "));

function readsTokens([language, own]: [string, string]): Lisp {
  const token = fc.oneof(oneOf("a b 1 2 1.5"), oneOf("( ) [ ] { } , + - * / ^ ="), oneOf(own));
  const text = fc.oneof(separated(token, "", 7), separated(token, " ", 7));
  return lisp`(unwind-protect
    (progn (calc-set-language '${anyOf(language)} ${anyOf("nil", "nil", "1", "-1")} t)
           (${anyOf("math-read-expr", "math-read-exprs")} ${inLispString(text)}))
    (calc-set-language nil nil t))`;
}

/** Gives the text too, so that a difference shows on which side it lies. */
const roundTrip: Lisp = lisp`(let ((formula ${readFormula}))
  (in-language '${anyOf(...LANGUAGES.filter((language) => language !== "big"))}
    (lambda () (let ((text (math-format-value formula))) (list text (math-read-expr text))))))`;

const operand = oneOf("0 2 7 -3 1.5 1:2 x");

const unformatted: Lisp = lisp`(calc-eval '("${oneOf("add sub mul div pow mod")}(${operand}, ${operand})"
  calc-language ${oneOf("c pascal fortran tex eqn maple")}) ${anyOf("nil", "'raw", "'num")})`;

export const languageForm: Lisp = fc.oneof(
  { weight: 4, arbitrary: roundTrip },
  { weight: 1, arbitrary: unformatted },
  { weight: 4, arbitrary: fc.oneof(...Object.entries(OWN_TOKENS).map(readsTokens)) },
);

/** Arithmetic on whole numbers, which every language has. */
const { arithmetic } = fc.letrec<{ arithmetic: string }>((tie) => ({
  arithmetic: fc.oneof(
    { maxDepth: 3 },
    anyOf("1", "2", "7", "30"),
    lisp`(${anyOf("+", "-", "*")} ${tie("arithmetic")} ${tie("arithmetic")})`,
  ),
}));

export const languageInvariants: Invariant[] = [
  {
    name: "arithmetic keeps its value when it is written in a language and read back",
    program: lisp`(let ((formula '${arithmetic}))
      (equal (math-normalize formula)
             (in-language '${anyOf(...LANGUAGES)}
               (lambda () (math-normalize (math-read-expr (math-format-value formula)))))))`.map(
      (form) => [form],
    ),
  },
];

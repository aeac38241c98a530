/** Source text, sound and broken, as Lisp string literals. */
import fc from "fast-check";
import { anyOf, between, joined, lisp, type Lisp } from "../../generators";

const words = (text: string): Lisp => anyOf(...text.trim().split(/\s+/));
const literal = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;

const escape = words(
  String.raw`\n \t \e \d \\ \" \0 \101 \351 \x41 \xe9 \x3bb \u00e9 \C-a \^? \M-a \q`,
);
const character = lisp`?${anyOf("", "", "\\C-", "\\M-", "\\S-", "\\H-", "\\s-")}${fc.oneof(escape, words("a Z 1 % λ"))}`;
const string = lisp`"${joined(fc.oneof(escape, words("z 7 é 😀 ; ("), anyOf(" ", "\n", "\\ ")), 4)}"`;
const number = fc.oneof(
  between(-3, 130),
  words(
    "+1 1. -0 1.5 -0.0 .5 1e3 1e21 1.e-7 1234.567 1.0e+INF #x1f #b-11 #24r1k 99999999999999999999",
  ),
);
const symbol = words(
  String.raw`a b nil t :k quote function 1+ - a.b a? \1 a\ b \? é ## #:g #_a s-a`,
);
const atom = fc.oneof(number, symbol, symbol, string, character, words('#&3"a" #&16"ab"'));

function object(depth: number): Lisp {
  if (depth === 0) return atom;
  const part = object(depth - 1);
  const parts = joined(lisp`${part}${anyOf(" ", " ", "\n", " ;c\n")}`, 4);
  return fc.oneof(
    atom,
    lisp`(${parts})`,
    lisp`(${part} ${parts}. ${part} )`,
    lisp`[${parts}]`,
    lisp`#s(r ${parts})`,
    lisp`${words("' #' ` , ,@")}${part}`,
    lisp`#("abc" ${between(0, 1)} ${between(2, 3)} (p ${atom}))`,
  );
}

const labelled = fc.oneof(
  lisp`(#1=(x ${object(1)} ) ${atom} #1#)`,
  lisp`#1=(${atom} #2=[${atom} #1#] #2#)`,
  lisp`(${atom} . #1=(${atom} . #1#))`,
);
const noise = joined(
  fc.oneof(words(String.raw`( ) [ ] . ' " a 1 e + - ? #x #1= ; #:`), anyOf(" ")),
  6,
);

export const soundText = object(2).map(literal);
export const sharingText = labelled.map(literal);
export const anyText = fc.oneof(soundText, noise.map(literal));

/** Nested forms that always end, and that note what they do. */
import fc from "fast-check";
import { anyOf, between, lisp, type Lisp } from "../../generators";

/** `my-s` is special. The others are bound as the program's kind of binding has it. */
const variable = anyOf("my-a", "my-b", "my-s");
const tag = anyOf("'one", "'two");
const condition = anyOf("error", "arith-error", "(no-catch wrong-type-argument)", "t", "quit");

const atom = fc.oneof(
  variable,
  variable,
  between(0, 3),
  anyOf("nil", "t", "'(1 2)", "'(0 . 1)", "[1 2]"),
);

const pattern: Lisp = fc.letrec<{ pattern: string }>((tie) => ({
  pattern: fc.oneof(
    { maxDepth: 2 },
    anyOf("_", "0", "1", "'nil", "my-p", "my-q", "(pred consp)", "(pred (not integerp))"),
    lisp`(${anyOf("and", "or")} ${tie("pattern")} ${tie("pattern")})`,
    lisp`(app car-safe ${tie("pattern")})`,
    fc
      .tuple(tie("pattern"), anyOf(" ", " . "), tie("pattern"))
      .map(([first, gap, second]) => `\`(,${first}${gap},${second})`),
  ),
})).pattern;

function control(part: Lisp, body: Lisp): Lisp[] {
  return [
    lisp`(note ${part})`,
    lisp`(${anyOf("list", "cons", "xor", "+", "eq")} ${part} ${part})`,
    lisp`(${anyOf("progn", "and", "or", "prog1", "when", "unless", "unwind-protect")} ${part} ${body})`,
    lisp`(${anyOf("if", "prog2")} ${part} ${part} ${body})`,
    lisp`(cond (${part} ${body}) (${part} ${body}))`,
    lisp`(setq ${variable} ${part})`,
    lisp`(${anyOf("let", "let*")} ((my-a ${part}) (${anyOf("my-b", "my-s")} ${part})) ${body} (my-peek))`,
    lisp`(let ((${variable} ${part})) ${part})`,
    lisp`(catch ${tag} ${part} ${body})`,
    lisp`(throw ${tag} ${part})`,
    lisp`(signal '${anyOf("arith-error", "overflow-error", "error")} (list ${part}))`,
    lisp`(condition-case ${anyOf("nil", "my-a", "my-s")} ${part} (${condition} ${body}) (${condition} ${part}))`,
    lisp`(dolist (${variable} (list ${body})) ${part})`,
    lisp`(dotimes (my-i ${between(0, 2)}) ${part} (note my-i))`,
  ];
}

function others(part: Lisp, body: Lisp): Lisp[] {
  return [
    lisp`(condition-case ${variable} ${part} (:success ${body}) (${condition} ${body}))`,
    lisp`(ignore-errors ${part} ${body})`,
    lisp`(funcall (let ((${variable} ${part})) (lambda (&optional my-b) ${body} ${part})) ${part})`,
    lisp`(let ((my-f (lambda () ${part}))) (let ((${variable} ${part})) (list (funcall my-f) (funcall my-f))))`,
    lisp`(mapcar (lambda (${anyOf("my-a", "my-b")}) ${part}) (list ${body}))`,
    lisp`(my-twice ${part})`,
    lisp`(${anyOf("if-let*", "when-let*", "and-let*")} ((${variable} ${part}) (${part})) ${part} ${body})`,
    lisp`(pcase ${part} (${pattern} (list my-p my-q ${body})) (${pattern} ${part}))`,
    fc.tuple(part, part).map(([item, items]) => `\`(a ,${item} [,@(list ${items})] . b)`),
  ];
}

function nested(leaf: Lisp, kinds: (part: Lisp, body: Lisp) => Lisp[]): Lisp {
  const deeper = (part: Lisp): Lisp =>
    fc.oneof(
      leaf,
      leaf,
      leaf,
      ...kinds(
        part,
        fc.array(part, { maxLength: 2 }).map((forms) => forms.join(" ")),
      ),
    );
  const shallow = fc.oneof(leaf, deeper(leaf));
  return deeper(fc.oneof(shallow, deeper(shallow)));
}

const notedAtom = fc.oneof(atom, lisp`(note ${atom})`);

export const expression = nested(notedAtom, (part, body) => [
  ...control(part, body),
  ...others(part, body),
]);

/** Only what a generator can pause in. A cleanup cannot pause, so the cleanups are plain. */
export const pausingExpression = nested(
  fc.oneof(notedAtom, lisp`(iter-yield ${atom})`),
  (part, body) => [
    lisp`(unwind-protect ${part} (note 'cleanup))`,
    ...control(part, body).map((kind) =>
      kind.map((text) => text.replace(/^\(unwind-protect/, "(progn")),
    ),
  ],
);

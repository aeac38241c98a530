/** What a script is made of. Each part is the best that the implementation turned out to have. */
import { lispString } from "../../support/lisp-text";
import { lispFile } from "../emacs/driver";
import { SHOW_EMPTY_BUFFER, type Program } from "../target";
import { listPrinter } from "./list-printer";

export interface Dialect {
  /** Prints the object that a variable holds. */
  print(variable: string): string;
  /** Lisp that `print` relies on. */
  definitions?: string;
  /** Whether the printer's options can be bound, so that the scenario's have no say. */
  bindsOptions?: boolean;
  /** Whether it can run the driver of GNU Emacs, which then does all but set the stage. */
  runsDriver?: boolean;
  /** The conditions that a handler names, or nothing where errors cannot be caught. */
  conditions?: string;
  evaluate(form: string): string;
  /** Makes the empty buffer current, where it has buffers. */
  stage?: string;
  /** Whether it can set the default of `lexical-binding`, which `eval-buffer` and its kind consult. */
  setsDefault?: boolean;
}

export interface Choice {
  part: Partial<Dialect>;
  /** A form to try it with, and the outcome that shows that it works. */
  probe: [form: string, outcome: string | RegExp];
  /** What a reader of the report must know when this choice is made. */
  remark?: string;
}

const CLOSURE = "(funcall (let ((x 1)) (lambda () x)))";
const STRING_PROBE: Choice["probe"] = ['\'(a "b")', '(a "b")'];
const CONSTANTS_PROBE: Choice["probe"] = ['\'(a "b" () t)', '(a "b" nil t)'];
const DRIVER_PROBE: Choice["probe"] = [
  `(signal 'error (list (string-to-multibyte "\\377") "\\377" (string #xd800) (make-symbol "a") ${CLOSURE}))`,
  'signal (error "\\x3fffff\\ " "\\377" "\\xd800\\ " #:a 1)',
];
/** An implementation may well catch errors before it has `signal`, and the other way round. */
const ERROR_PROBES: Choice["probe"][] = [
  ["(signal 'error '(1))", /^signal \(error 1\)$/],
  ["(conformance--undefined)", /^signal \(/],
  ["(car 1)", /^signal \(/],
];
const LEXICAL_PROBE: Choice["probe"] = [CLOSURE, "1"];
/** `read-from-string` may know less syntax than the reader that loads files. */
const SYNTAX_PROBE: Choice["probe"] = [`(progn ?a ?\\n 1.5 [a] #'car \`(a ,1) ${CLOSURE})`, "1"];
const ANY_PROBE: Choice["probe"] = ["1", "1"];

const inline = (form: string): string => form;
const reading = (form: string): string => `(car (read-from-string ${lispString(form)}))`;
const inHome = (home: string): string => `(setq default-directory ${lispString(`${home}/`)})`;
const DYNAMIC = "It has no lexical binding, so the scenarios that depend on it fail.";

const PLAIN_OPTIONS =
  "(standard-output t) (print-escape-newlines t) (print-length nil) (print-level nil) (float-output-format nil)";
const LOSSLESS_OPTIONS = `${PLAIN_OPTIONS} (print-circle t) (print-gensym t) (print-quoted nil)`;

const printingLists = (primitive: string, reason: string): Choice[] =>
  [true, false].map((vectors) => {
    const datum = `(a "b" nil t ${vectors ? "[1 2]" : "(1 2)"} . 3)`;
    return {
      part: {
        definitions: listPrinter(primitive, vectors),
        print: (variable) => `(conformance--print ${variable})`,
      },
      probe: [`'${datum}`, datum],
      remark: `${reason}, so the script prints lists${vectors ? " and vectors" : ""}, and leaves the rest to its ${primitive}.`,
    };
  });

/** The probe repeats the stage, because a loader may go on after an error at the top level. */
const staging = (stage: string): Choice => ({
  part: { stage },
  probe: [`(progn ${stage} 1)`, "1"],
});

export const BAREST: Dialect = {
  print: (variable) => `(prin1 ${variable})`,
  evaluate: inline,
};

/** For each part, the choices from best to worst. */
export const CHOICES: Choice[][] = [
  [
    { part: {}, probe: CONSTANTS_PROBE },
    ...printingLists("prin1", "Its prin1 has another notation for nil or t"),
    {
      part: {},
      probe: STRING_PROBE,
      remark: "Its prin1 has another notation for nil or t, so the scenarios that give them fail.",
    },
    ...printingLists("print", "It has no prin1"),
    {
      // Whatever notation `print` has, nil must not pass for something else.
      part: {
        print: (variable) =>
          `(if (eq ${variable} t) (princ "t") (if ${variable} (print ${variable}) (princ "nil")))`,
      },
      probe: STRING_PROBE,
      remark: "It has no prin1, so values are shown as its print shows them.",
    },
  ],
  [
    { part: { bindsOptions: true }, probe: STRING_PROBE },
    { part: {}, probe: ANY_PROBE },
  ],
  [
    ...ERROR_PROBES.flatMap((probe) =>
      ["t", "(error quit)", "error"].map((conditions) => ({ part: { conditions }, probe })),
    ),
    {
      part: {},
      probe: ANY_PROBE,
      remark: "It has no working condition-case, so every signal counts as a crash.",
    },
  ],
  [
    ...[SYNTAX_PROBE, LEXICAL_PROBE].flatMap((probe) => [
      { part: { evaluate: (form: string) => `(eval ${reading(form)} t)` }, probe },
      { part: { evaluate: inline }, probe },
    ]),
    { part: { evaluate: (form) => `(eval ${reading(form)})` }, probe: ANY_PROBE, remark: DYNAMIC },
    { part: { evaluate: inline }, probe: ANY_PROBE, remark: DYNAMIC },
  ],
  [
    staging(SHOW_EMPTY_BUFFER),
    {
      ...staging('(set-buffer (get-buffer-create "scenario"))'),
      remark:
        "It cannot show a buffer in a window, so scenarios start in a buffer that is not shown.",
    },
    { part: {}, probe: ANY_PROBE, remark: "It has no buffers, which many scenarios need." },
  ],
  [
    { part: { setsDefault: true }, probe: ANY_PROBE },
    { part: {}, probe: ANY_PROBE },
  ],
  [
    { part: { runsDriver: true }, probe: DRIVER_PROBE },
    { part: {}, probe: ANY_PROBE },
  ],
];

/** One form, so that what a scenario redefines cannot affect how the rest of the file is loaded. */
function stepsByDriver({ forms, lossless }: Program, id: string): string[] {
  const sources = forms.map(lispString).map((text) => (lossless ? text : `(${text})`));
  const send = (...texts: string[]): string =>
    `(conformance/send-string-to-terminal (conformance/concat ${texts.join(" ")}))`;
  const reply = send(`"\n${id} "`, "kind", '"\n"', "text", `"\n${id} end\n"`);
  return [
    lispFile("emacs", "outcome.el"),
    `(let ((conformance--reply (lambda (kind text) ${reply})))`,
    ...sources.map((source) => `  (conformance--report '${source} conformance--reply)`),
    `  ${send(`"\n${id} done\n"`)})`,
  ];
}

function stepsOf(dialect: Dialect, { forms, lossless }: Program, id: string): string[] {
  const options = lossless ? LOSSLESS_OPTIONS : PLAIN_OPTIONS;
  const printing = (body: string): string =>
    dialect.bindsOptions ? `(let (${options}) ${body})` : body;
  const mark = (word: string): string => `(princ "\n${id} ${word}\n")`;
  const framed = (kind: string): string =>
    printing(`${mark(kind)} ${dialect.print("conformance--result")} ${mark("end")}`);
  const steps = forms.map((form) => {
    const step = `(let ((conformance--result ${dialect.evaluate(form)})) ${framed("value")})`;
    if (!dialect.conditions) return step;
    return `(condition-case conformance--result\n  ${step}\n  (${dialect.conditions} ${framed("signal")}))`;
  });
  return [mark("begun"), dialect.definitions ?? "", ...steps, printing(mark("done"))];
}

export function scriptOf(dialect: Dialect, program: Program, id: string, home: string): string {
  const header = ";;; -*- lexical-binding: t; coding: utf-8 -*-";
  const steps = dialect.runsDriver ? stepsByDriver(program, id) : stepsOf(dialect, program, id);
  const stage = dialect.stage ? [dialect.stage, inHome(home)] : [];
  if (dialect.setsDefault) stage.push("(setq-default lexical-binding t)");
  return [header, ...stage, ...steps, ""].join("\n");
}

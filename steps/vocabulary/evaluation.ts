import { LEFT_OPEN } from "../../runner/case";
import { TOLERANCE } from "../../support/lisp-data/equal";
import { holds, returns, returnsAbout, signals, signalsAnError, type Step } from "./step";

const comparing = (left: string, right: string): string =>
  `(let ((conformance--a ${left}) (conformance--b ${right}))
  (if (equal conformance--a conformance--b) t (list conformance--a 'is-not conformance--b)))`;

export const evaluation: Step[] = [
  {
    sentence: "{form} is {form}",
    meaning: "Sets a variable. Under Then, both sides are evaluated and must be `equal`.",
    example: "Given `b` is `(current-buffer)`\nThen `(window-buffer)` is `b`",
    arrange: (variable, form) => `(setq ${variable} ${form})`,
    recordsForm: true,
    check: (left, right) =>
      right === LEFT_OPEN ? returns(left, right) : returns(comparing(left, right), "t"),
  },
  {
    sentence: "the definitions:",
    block: "forms",
    meaning: "Evaluates any number of forms.",
    example:
      'Given the definitions:\n  """\n  (defun twice (n) (* 2 n))\n  """\nThen `(twice 4)` returns `8`',
    arrange: (forms) => forms,
  },
  {
    sentence: "I evaluate {form}",
    meaning: "Evaluates a form. A signal fails the scenario, unless `it signals` expects it.",
    example: "When I evaluate `(+ 1 2)`\nThen it returns `3`",
    arrange: (form) => form,
  },
  {
    sentence: "I evaluate:",
    block: "forms",
    meaning: "The same for forms on several lines.",
    example: 'When I evaluate:\n  """\n  `(1 ,(+ 1 1))\n  """\nThen it returns `(1 2)`',
    arrange: (forms) => forms,
  },
  {
    sentence: "{form} returns {datum}",
    meaning: "The value is `equal` to this data, which is not evaluated.",
    example: 'Then `(list 1 "a")` returns `(1 "a")`',
    check: returns,
  },
  {
    sentence: "{form} returns:",
    block: "datum",
    meaning: "The same for data on several lines.",
    example: 'Then `(list 1 2)` returns:\n  """\n  (1\n   2)\n  """',
    check: returns,
  },
  {
    sentence: "{form} returns the text:",
    block: "text",
    meaning: "The value is a string with exactly these lines.",
    example: 'Then `(concat "a" "\\n b")` returns the text:\n  """\n  a\n   b\n  """',
    check: returns,
  },
  {
    sentence: "{form} returns about {datum}",
    meaning: `As \`returns\`, but each float may be off by ${TOLERANCE} of its size, and any NaN matches any other.`,
    example: "Then `(list (exp 1) 2)` returns about `(2.718281828459045 2)`",
    check: returnsAbout,
  },
  {
    sentence: "{form} returns non-nil",
    meaning: "The value is anything but nil.",
    example: "Then `(memq 2 '(1 2))` returns non-nil",
    check: holds,
  },
  {
    sentence: "{form} signals {datum}",
    meaning: "It signals this very error symbol, or this whole error object. A quit counts.",
    example:
      "Then `(car 1)` signals `wrong-type-argument`\nAnd `(car 1)` signals `(wrong-type-argument listp 1)`",
    check: signals,
  },
  {
    sentence: "{form} signals an error",
    meaning:
      "It signals, with any symbol and data. A quit does not count, nor does a sign that the implementation lacks something, such as `void-function`.",
    example: "Then `(car 1)` signals an error",
    check: signalsAnError,
  },
  {
    sentence: "it returns {datum}",
    meaning: "As above, about the last When.",
    example: "When I evaluate `(cons 1 2)`\nThen it returns `(1 . 2)`",
    check: (datum) => returns(undefined, datum),
  },
  {
    sentence: "it returns:",
    block: "datum",
    meaning: "As above, about the last When.",
    example: 'When I evaluate `(list 1 2)`\nThen it returns:\n  """\n  (1 2)\n  """',
    check: (datum) => returns(undefined, datum),
  },
  {
    sentence: "it returns the text:",
    block: "text",
    meaning: "As above, about the last When.",
    example: 'When I evaluate `"a\\nb"`\nThen it returns the text:\n  """\n  a\n  b\n  """',
    check: (text) => returns(undefined, text),
  },
  {
    sentence: "it returns about {datum}",
    meaning: "As above, about the last When.",
    example: "When I evaluate `(+ 0.1 0.2)`\nThen it returns about `0.3`",
    check: (datum) => returnsAbout(undefined, datum),
  },
  {
    sentence: "it returns non-nil",
    meaning: "As above, about the last When.",
    example: "When I evaluate `(current-buffer)`\nThen it returns non-nil",
    check: () => holds(),
  },
  {
    sentence: "it signals {datum}",
    meaning: "As above, about the last When.",
    example: "When I evaluate `(/ 1 0)`\nThen it signals `arith-error`",
    check: (datum) => signals(undefined, datum),
  },
  {
    sentence: "it signals an error",
    meaning: "As above, about the last When.",
    example: "When I evaluate `(/ 1 0)`\nThen it signals an error",
    check: () => signalsAnError(),
  },
];

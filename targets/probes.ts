/** What `check` tries: small programs, each of which shows one thing about a target. */
import { isSameDatum, isSameSignal } from "../support/lisp-data";
import { describeOutcome, type Outcome, type Target } from "./target";

export interface Probe {
  title: string;
  /** Run first, in an editor that the target should then forget. */
  earlier?: string[];
  forms: string[];
  /** Another way to show the same, for a target that lacks a function of `forms`. */
  otherwise?: Pick<Probe, "forms" | "expected">;
  /** Of the last form. */
  expected: Outcome;
}

const UNDEFINED = "(no-such-thing)";

const returning = (title: string, form: string, value: string): Probe => ({
  title,
  forms: [form],
  expected: { value },
});

/** When one of these fails, no verdict on the target can be trusted. */
export const TALKING: Probe[] = [
  returning("returns an integer", "42", "42"),
  returning("tells nil from other values", "nil", "nil"),
  returning("prints lists, symbols and strings as prin1 does", `'(a "b" . 1)`, '(a "b" . 1)'),
  returning("keeps quotes, backslashes and newlines", '"\\"\\\\\n"', '"\\"\\\\\\n"'),
  returning("carries text beyond ASCII", '"é€😀"', '"é€😀"'),
  {
    title: "reports a signal",
    forms: [`(signal 'error '("x"))`],
    expected: { signal: '(error "x")' },
    otherwise: { forms: [UNDEFINED], expected: { signal: "void-function" } },
  },
  {
    title: "goes on after a signal",
    forms: ["(signal 'error nil)", "1"],
    expected: { value: "1" },
  },
  {
    title: "keeps state from form to form",
    forms: ["(setq probe 7)", "probe"],
    expected: { value: "7" },
  },
  {
    title: "starts each program afresh",
    earlier: ["(setq probe 7)"],
    forms: ["(boundp 'probe)"],
    expected: { value: "nil" },
  },
];

/** These show how far the implementation has come. */
export const ABILITIES: Probe[] = [
  { title: "has signal", forms: ["(signal 'error '(1))"], expected: { signal: "(error 1)" } },
  {
    title: "survives an error in a primitive",
    forms: ["(car 1)"],
    expected: { signal: "wrong-type-argument" },
  },
  {
    title: "names a missing function",
    forms: [UNDEFINED],
    expected: { signal: "(void-function no-such-thing)" },
  },
  returning("keeps its own output apart from results", '(progn (princ "noise") 1)', "1"),
  returning("binds lexically", "(funcall (let ((x 1)) (lambda () x)))", "1"),
  returning("counts characters, not bytes", '(length "é😀")', "2"),
  returning("starts in an empty buffer", "(buffer-size)", "0"),
  returning(
    "shows that buffer in the selected window",
    "(eq (current-buffer) (window-buffer))",
    "t",
  ),
  returning("has markers", '(progn (insert "ab") (marker-position (point-marker)))', "3"),
  returning(
    "runs keyboard macros",
    '(progn (execute-kbd-macro (kbd "a b")) (buffer-string))',
    '"ab"',
  ),
];

/** What went wrong, if anything. */
export async function tryProbe(
  { earlier, forms, expected, otherwise }: Omit<Probe, "title">,
  target: Target,
): Promise<string | undefined> {
  if (earlier) await target.run({ forms: earlier, shareable: true });
  const { outcomes, fault } = await target.run({ forms, lossless: true, shareable: true });
  const actual = outcomes[forms.length - 1];
  const holds =
    !fault &&
    ("value" in expected
      ? "value" in actual && isSameDatum(expected.value, actual.value)
      : "signal" in actual && isSameSignal(expected.signal, actual.signal));
  if (holds) return undefined;
  const lacksFunction =
    !fault && "signal" in actual && isSameSignal("void-function", actual.signal);
  if (otherwise && lacksFunction) return tryProbe(otherwise, target);
  return [
    `sent:     ${forms.join(" ")}`,
    `expected: ${describeOutcome(expected)}`,
    `got:      ${fault?.message ?? describeOutcome(actual)}`,
  ].join("\n");
}

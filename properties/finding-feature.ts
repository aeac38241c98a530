/** Writes a finding as a feature file that fails on the target. */
import { lispString } from "../support/lisp-text";
import { indent, printable } from "../support/text";
import { isSameDatum } from "../support/lisp-data";
import { describeOutcome, type Outcome, type TargetInfo } from "../targets/target";
import type { Area } from "./area";
import type { Finding } from "./findings";
import { textOf } from "./sameness";

const fitsInline = (lisp: string): boolean => !/[`\n]/.test(lisp);
const docString = (lisp: string): string => indent(`"""\n${lisp}\n"""`, "  ");

const evaluating = (form: string): string =>
  fitsInline(form) ? `When I evaluate \`${form}\`` : `When I evaluate:\n${docString(form)}`;

const returning = (datum: string): string =>
  fitsInline(datum) ? `Then it returns \`${datum}\`` : `Then it returns:\n${docString(datum)}`;

function leadingSteps(form: string, outcome: Outcome): string[] {
  if ("value" in outcome) return [evaluating(form)];
  return [evaluating(form), `Then it signals \`${/^\(([^\s)]+)/.exec(outcome.signal)?.[1]}\``];
}

function lastSteps(form: string, expected: Outcome, { actual }: Finding): string[] {
  const text = textOf(expected);
  const equalAsData = !("fault" in actual) && isSameDatum(text, textOf(actual));
  if (isSameDatum(text, text) && !equalAsData) {
    if ("value" in expected) return [evaluating(form), returning(text)];
    if (fitsInline(text)) return [evaluating(form), `Then it signals \`${text}\``];
  }
  // Only the printed text can tell these two apart.
  const result = "value" in expected ? form : `(condition-case e (list 'no-signal ${form}) (t e))`;
  const printing = `(let ((result ${result}) (print-escape-newlines t)) (prin1-to-string result))`;
  return [evaluating(printing), returning(lispString(text))];
}

export function describeFinding({ expected, actual }: Finding): string[] {
  return [
    `Expected: ${describeOutcome(expected[expected.length - 1])}`,
    `Actual:   ${"fault" in actual ? actual.fault : describeOutcome(actual)}`,
  ];
}

export function findingAsFeature(
  finding: Finding,
  area: Area,
  target: TargetInfo,
  seed: number,
): string {
  const { forms, expected, invariant } = finding;
  const steps = forms.flatMap((form, index) =>
    index < forms.length - 1
      ? leadingSteps(form, expected[index])
      : lastSteps(form, expected[index], finding),
  );
  const comments = [
    `Found on ${target.name} ${target.version} with seed ${seed}.`,
    `Cause:    ${finding.cause}`,
    ...describeFinding(finding),
  ];
  return [
    printable(comments.join("\n")).replace(/^/gm, "# "),
    ...(area.needs ?? []).map((need) => `@needs:${need}`),
    `Feature: A finding in the area ${area.name}`,
    "",
    `  Rule: ${invariant ?? "The target answers as the model does"}`,
    "",
    "    Scenario: The smallest program that shows otherwise",
    indent(steps.join("\n"), "      "),
    "",
  ].join("\n");
}

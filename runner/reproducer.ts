import { indent } from "../support/text";
import { QUITS, type CaseStep } from "./case";

/** A young implementation may know no list of conditions, so `quit` is named only where it comes. */
function survivingItsSignal({ form, checks }: CaseStep): string {
  const signals = checks.filter((check) => check.kind === "signal" || check.kind === "error");
  if (signals.length === 0) return form;
  const isQuit = signals.some(
    (check) => check.kind === "signal" && QUITS.includes(/[^\s()]+/.exec(check.datum)?.[0] ?? ""),
  );
  return `(condition-case nil ${form} (${isQuit ? "quit" : "error"} nil))`;
}

/** One form that gives the last step's result. `stage` is how the target began the scenario. */
export function reproducerOf(steps: readonly CaseStep[], expected: string, stage?: string): string {
  const forms = [
    ...(stage ? [stage] : []),
    ...steps.map(
      (step, index) =>
        step.shown ?? (index < steps.length - 1 ? survivingItsSignal(step) : step.form),
    ),
  ];
  // Indenting a string's later lines would change the string.
  const body = forms.map((form) => (form.includes('"') ? `  ${form}` : indent(form, "  ")));
  const whole = forms.length === 1 ? forms[0] : `(progn\n${body.join("\n")})`;
  return `${whole}\n;; expected: ${expected.replace(/\n\s*/g, " ")}`;
}

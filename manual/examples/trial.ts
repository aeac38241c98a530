/** The forms that try an example's claims on a target. */
import type { Outcome } from "../../targets/target";
import type { ClaimKind, Example } from "./example";

/** The forms by their part, in the order in which they are sent. */
export type Trial = Map<Part, string>;
export type Answers = Map<Part, Outcome>;

/** A number is the place among the claims of an equivalent form. */
export type Part =
  "expanded once" | "expanded fully" | "form" | "printed" | "logged" | "message" | number;

const LOG = '(with-current-buffer (get-buffer-create "*Messages*")';

const keepingOutput = (form: string): string => `(progn
  (setq conformance-printed nil conformance-logged ${LOG} (point-max)))
  (let ((standard-output (lambda (char) (setq conformance-printed (cons char conformance-printed)))))
    ${form}))`;

const keepingError = (form: string): string => `(condition-case conformance-caught
    (progn (setq conformance-error nil) ${form})
  ((error t) (setq conformance-error conformance-caught)
   (signal (car conformance-caught) (cdr conformance-caught))))`;

const ERROR_MESSAGE =
  "(and conformance-error (append (error-message-string conformance-error) nil))";

/** Text comes back as a list of characters, which every implementation prints alike. */
export const textIn = (outcome: Outcome | undefined): string | undefined =>
  outcome && "value" in outcome && /^(?:nil|\([\d ]*\))$/.test(outcome.value)
    ? (outcome.value.match(/\d+/g) ?? [])
        .map((code) => String.fromCodePoint(Math.min(Number(code), 0x10ffff)))
        .join("")
    : undefined;

/** A form with only a value to show is sent as it is printed, and asks nothing more of the target. */
export function trialOf({ form = "", claims }: Example): Trial {
  const states = (kind: ClaimKind): boolean => claims.some((claim) => claim.kind === kind);
  const trial: Trial = new Map();
  if (states("expansion")) {
    trial.set("expanded once", `(macroexpand-1 '${form})`);
    trial.set("expanded fully", `(macroexpand-all '${form})`);
    if (claims.every(({ kind }) => kind === "expansion")) return trial;
  }
  // A value that nobody looks at is not printed: it may be huge, or circular.
  let sent =
    states("value") || states("equivalent") || states("error") ? form : `(progn ${form} nil)`;
  if (states("output")) sent = keepingOutput(sent);
  trial.set("form", states("error") ? keepingError(sent) : sent);
  if (states("output")) {
    trial.set("printed", "(reverse conformance-printed)");
    trial.set("logged", `${LOG} (append (buffer-substring conformance-logged (point-max)) nil))`);
  }
  if (states("error")) trial.set("message", ERROR_MESSAGE);
  for (const [index, { kind, data }] of claims.entries()) {
    if (kind === "equivalent" && data.length > 0) trial.set(index, data[0]);
  }
  return trial;
}

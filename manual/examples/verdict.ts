/** From a target's answers to the verdict on one stated result. */
import { describeOutcome, type MissingName, type Outcome } from "../../targets/target";
import { isEllipsis, type Claim } from "./example";
import { matchesMessage, matchesOutput, matchesValue, type Blur } from "./match";
import { reasonNotAskedFor, refusedReach } from "./reach";
import { textIn, type Answers } from "./trial";

export type Finding =
  | { status: "passed" }
  | { status: "skipped"; reason: string }
  | { status: "failed" | "crashed" | "timed-out"; actual: string; missing?: MissingName };

/** What a verdict needs to know beyond the example. */
export interface Setting {
  /** Whether a manual defines the name, so that an implementation ought to have it. */
  isDefined(name: MissingName): boolean;
  /** The forms of the node, which spell out the names and the buffers of its own making. */
  source: string;
}

export const skipped = (reason: string): Finding => ({ status: "skipped", reason });
const PASSED: Finding = { status: "passed" };

const BUFFER_NAME = /(?<=^#<(?:buffer|marker .*?\d in|window .*?on|overlay .*?\d in) ).*(?=>$)/;

const inCaretNotation: Blur = (atom) =>
  atom.replace(/\p{Cc}/gu, (char) => `^${String.fromCharCode(char.charCodeAt(0) ^ 64)}`);

/** A result that differs only in what the manual cannot have meant is neither right nor wrong. */
function doubtAbout(shown: string, value: string, { source }: Setting): string | undefined {
  if (matchesValue(shown, value, inCaretNotation)) {
    return "the result shows control characters as they are displayed";
  }
  const anyBuffer: Blur = (atom) =>
    atom.replace(BUFFER_NAME, (name) => (source.includes(`"${name}"`) ? name : "any"));
  return matchesValue(shown, value, anyBuffer)
    ? "the result names a buffer that the examples do not make"
    : undefined;
}

const undefinedName = ({ kind, name }: MissingName): Finding =>
  skipped(`it uses the ${kind} ${name}, which neither the node nor the manual defines`);

/** The finding for an outcome that is not the one stated. */
function mismatch(outcome: Outcome, setting: Setting, actual = describeOutcome(outcome)): Finding {
  const signal = "signal" in outcome ? outcome.signal : "";
  const reach = refusedReach(signal);
  if (reach) return skipped(reasonNotAskedFor(reach));
  const [, kind, name] = /^\(void-(function|variable) (\S{1,200})\)$/.exec(signal) ?? [];
  const missing = kind ? ({ kind, name } as MissingName) : undefined;
  const isMadeUp = missing && setting.source.includes(name) && !setting.isDefined(missing);
  return isMadeUp ? undefinedName(missing) : { status: "failed", actual, missing };
}

function onValue({ data }: Claim, outcome: Outcome, setting: Setting): Finding {
  if ("signal" in outcome) return mismatch(outcome, setting);
  if (data.some((shown) => matchesValue(shown, outcome.value))) return PASSED;
  const doubt = doubtAbout(data[0], outcome.value, setting);
  return doubt ? skipped(doubt) : mismatch(outcome, setting);
}

function onError({ text }: Claim, outcome: Outcome, answers: Answers, setting: Setting): Finding {
  if ("value" in outcome || refusedReach(outcome.signal)) return mismatch(outcome, setting);
  const message = textIn(answers.get("message"));
  const holds =
    text === ""
      ? !/^\((?:void-|model-unsupported)/.test(outcome.signal)
      : matchesValue(text, outcome.signal) || matchesMessage(text, message ?? "");
  return holds ? PASSED : mismatch(outcome, setting, message && `error→ ${message}`);
}

function onOutput({ text }: Claim, outcome: Outcome, answers: Answers, setting: Setting): Finding {
  const output = (textIn(answers.get("printed")) ?? "") + (textIn(answers.get("logged")) ?? "");
  if (matchesOutput(text, output)) return PASSED;
  if ("signal" in outcome) return mismatch(outcome, setting);
  const doubt = text.startsWith("#<") && doubtAbout(text, output.trim(), setting);
  return doubt ? skipped(doubt) : mismatch(outcome, setting, output.trim() || "no output");
}

function onExpansion(claim: Claim, form: string, answers: Answers, setting: Setting): Finding {
  const [once, fully] = [answers.get("expanded once"), answers.get("expanded fully")] as Outcome[];
  if (onValue(claim, fully, setting) === PASSED) return PASSED;
  const name = /^\(([^\s()]+)/.exec(form)?.[1];
  const isNoMacro = name && "value" in once && matchesValue(form, once.value);
  const macro = { kind: "function", name: name ?? "" } as const;
  if (isNoMacro && !setting.isDefined(macro)) return undefinedName(macro);
  return onValue(claim, once, setting);
}

function onEquivalence(outcome: Outcome, other: Outcome, setting: Setting): Finding {
  if ("signal" in other && "value" in outcome) return mismatch(other, setting);
  if ("signal" in outcome) return mismatch(outcome, setting);
  const value = describeOutcome(other);
  if (value === outcome.value) return PASSED;
  return mismatch(outcome, setting, `${outcome.value}, and the other form gives ${value}`);
}

/** Why a claim says nothing that can be checked, if it does not. */
export function vagueness({ kind, text, data }: Claim): string | undefined {
  if (isEllipsis(text) || data.some(isEllipsis)) return "the result is left out";
  const isText = kind === "error" || kind === "output";
  return isText || data.length > 0 ? undefined : "the result is not Lisp data";
}

export function findingOn(
  { form, claims }: { form: string; claims: Claim[] },
  index: number,
  answers: Answers,
  setting: Setting,
): Finding {
  const claim = claims[index];
  const outcome = answers.get("form") as Outcome;
  const findings = {
    value: () => onValue(claim, outcome, setting),
    error: () => onError(claim, outcome, answers, setting),
    output: () => onOutput(claim, outcome, answers, setting),
    expansion: () => onExpansion(claim, form, answers, setting),
    equivalent: () => onEquivalence(outcome, answers.get(index) as Outcome, setting),
  };
  return findings[claim.kind]();
}

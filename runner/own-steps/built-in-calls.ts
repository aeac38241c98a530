/**
 * Built-in steps that the project's Lisp calls, as in (When "I type \"%s\"" word). Only we can
 * translate them, so that is done ahead, with a number standing in for each argument.
 */
import type { PickleStep } from "@cucumber/messages";
import { sentenceOf } from "../../steps/matching";
import { readDatum } from "../../support/lisp-data";
import { MAX_UNICODE } from "../../support/lisp-data/datum";
import { lispString } from "../../support/lisp-text";
import { isOpen, type CaseStep } from "../case";
import { ScenarioError, translate } from "../translate";

const CALL = /\((Given|When|Then|And|But)\s+("(?:[^"\\]|\\[^])*")/g;
const FIRST_STAND_IN = 918273000;
const TYPES: Record<string, string> = { Given: "Context", When: "Action", Then: "Outcome" };

const endsInString = (text: string): boolean => text.replace(/\\.|[^"]/g, "").length % 2 === 1;

function stepsOf(keyword: string, text: string, block: string): CaseStep[] {
  const sentence = sentenceOf(text);
  if (!sentence || (sentence.phrase.step.block ?? "text") !== "text") return [];
  const type = TYPES[keyword] ?? "Unknown";
  const pickleStep = { text, type, argument: { docString: { content: block } } } as PickleStep;
  try {
    return translate([{ ...sentence, text, line: 1, pickleStep }], { line: 1, tags: [] }, false);
  } catch (problem) {
    if (problem instanceof ScenarioError) return [];
    throw problem;
  }
}

/** Undefined where only the runner can judge. */
function selfChecking({ form, checks: [check] }: CaseStep): string | undefined {
  if (!check) return form;
  if (check.kind === "non-nil") return `(conformance--expect (and ${form} t) t)`;
  if (check.kind !== "value" || check.approximate || isOpen(check)) return undefined;
  // `equal` would not look at the properties.
  return check.datum.includes("#(") ? undefined : `(conformance--expect ${form} '${check.datum})`;
}

function entryFor(keyword: string, literal: string): string[] {
  const datum = readDatum(literal);
  if (datum?.type !== "string" || datum.chars.some((char) => char > MAX_UNICODE)) return [];
  const template = datum.chars.map((char) => String.fromCodePoint(char)).join("");
  const places: string[] = [];
  const standIn = (directive: string, isInString: boolean): string => {
    const number = String(FIRST_STAND_IN + places.length);
    places.push(`("${number}" "${directive}" ${isInString ? "t" : "nil"})`);
    return number;
  };
  const text = template.replace(/%[%sSd]/g, (directive, at: number) =>
    directive === "%%" ? "%" : standIn(directive, endsInString(template.slice(0, at))),
  );
  const steps = stepsOf(keyword, text, text.endsWith(":") ? standIn("%s", true) : "");
  const form = steps.length === 1 && selfChecking(steps[0]);
  return form ? [`((${keyword} . ${literal}) ${lispString(form)} ${places.join(" ")})`] : [];
}

/** The form that tells steps.el of them, if the code has any. */
export function builtInCalls(code: string): string | undefined {
  const entries = new Set([...code.matchAll(CALL)].flatMap((call) => entryFor(call[1], call[2])));
  return entries.size > 0
    ? `(setq conformance--built-in '(${[...entries].join("\n")}))`
    : undefined;
}

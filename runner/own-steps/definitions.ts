/** The steps that a project defines in Lisp. Their regexps are Emacs's, so a target does the matching. */
import { existsSync } from "node:fs";
import { readDatum } from "../../support/lisp-data";
import { elementsOf, type Datum } from "../../support/lisp-data/datum";
import { lispString } from "../../support/lisp-text";
import { shownPath } from "../../support/paths";
import { readText } from "../../support/read-text";
import { lineAt } from "../../support/text";
import { UsageError } from "../../support/usage-error";
import type { Target } from "../../targets/target";
import type { CaseStep } from "../case";
import { evaluateAfter } from "../prelude";

export interface Definition {
  regexp: string;
  file?: string;
}

export interface OwnSteps {
  all: Definition[];
  /** By the text of a step, the latest definition first. */
  matches: ReadonlyMap<string, Definition[]>;
  /** The features are read as ecukes reads them. */
  ecukes: boolean;
}

const listOf = (datum: Datum | undefined): Datum[] => (datum && elementsOf(datum)) ?? [];

const textOf = (datum: Datum | undefined): string | undefined =>
  datum?.type === "string" ? String.fromCodePoint(...datum.chars) : undefined;

function definitionOf(datum: Datum): Definition {
  const [regexp = "", file] = listOf(datum).map(textOf);
  return { regexp, file };
}

export async function surveySteps(
  texts: readonly string[],
  prelude: readonly CaseStep[],
  target: Target,
): Promise<Omit<OwnSteps, "ecukes">> {
  const form = `(conformance--survey '(${texts.map(lispString).join(" ")}))`;
  const answer = await evaluateAfter(prelude, form, "matching the steps", target);
  const [all, ...found] = listOf(readDatum(answer)).map((each) => listOf(each).map(definitionOf));
  if (found.length !== texts.length) {
    throw new UsageError(`${target.info.name} cannot match the steps that are defined in Lisp`);
  }
  return { all, matches: new Map(texts.map((text, index) => [text, found[index]])) };
}

/** As FILE:LINE: "REGEXP". The line is the file's first where the regexp is computed. */
export function describeDefinition({ regexp, file }: Definition): string {
  const literal = lispString(regexp);
  if (!file) return literal;
  const path = [file.replace(/\.elc$/, ".el"), file].find(existsSync);
  const source = path?.endsWith(".el") ? readText(path) : "";
  return `${shownPath(path ?? file)}:${lineAt(source, Math.max(source.indexOf(literal), 0))}: ${literal}`;
}

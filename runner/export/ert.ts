import { readFileSync } from "node:fs";
import { asciiLispString, lispString } from "../../support/lisp-text";
import { TOLERANCE } from "../../support/lisp-data/equal";
import { packagePath } from "../../support/package-root";
import { BOOTSTRAP } from "../../targets/emacs/batch";
import { driverDefinitions, isolationDefinitions } from "../../targets/emacs/driver";
import { footprintOf, leadingRequires, needsOwnProcess } from "../../targets/emacs/footprint";
import { plainSpelling } from "../../support/lisp-data";
import type { Case, CaseStep, Check } from "../case";
import { formToSend, isShareable } from "../run-case";

const symbolFor = (name: string): string => name.replace(/^[\d+.?-]|[\s"';()[\]#`,\\]/g, "\\$&");

/** The datum is respelt, because Emacs 28 reads some characters otherwise than the runner does. */
function checkAsLisp(check: Check): string {
  if (check.kind === "non-nil") return `(${check.line} non-nil)`;
  if (check.kind === "error") return `(${check.line} error (${check.unless.join(" ")}))`;
  const kind = "approximate" in check ? "about" : check.kind;
  return `(${check.line} ${kind} ${lispString(plainSpelling(check.datum) ?? check.datum)})`;
}

const stepAsLisp = (step: CaseStep): string =>
  `(${[lispString(formToSend(step)), ...step.checks.map(checkAsLisp)].join(" ")})`;

function testOf(scenario: Case, hasPrelude: boolean): string {
  const { id, rule, name, file, line, tags, steps } = scenario;
  const forms = steps.map(formToSend);
  const source = forms.join("\n");
  const tagList = `'(${tags.map(symbolFor).join(" ")})`;
  const isAlone = hasPrelude || !isShareable(scenario) || needsOwnProcess(source);
  const libraries = isAlone ? "'alone" : `'(${leadingRequires(forms).join(" ")})`;
  const stepList = `'(${steps.map(stepAsLisp).join("\n     ")})`;
  return `(ert-deftest ${symbolFor(id)} ()
  ${lispString(`${name}\n${rule}\n${file}:${line}`)}
  :tags ${tagList}
  (conformance-ert-run ${tagList} ${libraries}
   '${footprintOf(source, asciiLispString)}
   ${hasPrelude ? `(append conformance-ert--prelude ${stepList})` : stepList}))
`;
}

/** One file that holds the tests and all that they need. */
export function casesAsErt(cases: readonly Case[], prelude: readonly CaseStep[] = []): string {
  const driver = driverDefinitions();
  return [
    ";;; Conformance tests for Emacs Lisp  -*- lexical-binding: t; coding: utf-8 -*-",
    ";; Written by elisp-conformance export.  Run with:",
    ";;   emacs -Q --batch -l THIS-FILE -f ert-run-tests-batch-and-exit\n",
    `(defconst conformance-ert--bootstrap ${lispString(BOOTSTRAP)})`,
    `(defconst conformance-ert--driver ${lispString(driver)})\n`,
    driver,
    isolationDefinitions(),
    `(defconst conformance-ert--tolerance ${TOLERANCE})`,
    readFileSync(packagePath("runner", "export", "ert-checks.el"), "utf8"),
    readFileSync(packagePath("runner", "export", "ert-support.el"), "utf8"),
    `(defconst conformance-ert--prelude '(${prelude.map(stepAsLisp).join("\n")}))\n`,
    ...cases.map((scenario) => testOf(scenario, prelude.length > 0)),
  ].join("\n");
}

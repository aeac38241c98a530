import fc from "fast-check";
import type { Area } from "../../area";
import { calculationForm, calculationInvariants } from "./calculations";
import { languageForm, languageInvariants } from "./languages";
import { readingForm, readingNames } from "./reading";
import { writingForm, writingInvariants, writingNames, writingSetup } from "./writing";

export const calc: Area = {
  name: "calc",
  needs: ["calc"],
  names: ["calc-eval", ...readingNames, ...writingNames],
  // Emacs would pause two seconds over each entry that it rejects.
  setup: [...writingSetup, "(fset 'sit-for #'ignore)"],
  program: fc.array(
    fc.oneof(readingForm, calculationForm, writingForm, writingForm, languageForm, languageForm),
    {
      minLength: 1,
      maxLength: 4,
    },
  ),
  finalState: ["calc-language"],
  invariants: [...calculationInvariants, ...writingInvariants, ...languageInvariants],
};

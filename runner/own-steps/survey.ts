import { readText } from "../../support/read-text";
import { withFirstTarget } from "../../targets";
import type { CaseStep } from "../case";
import type { FeatureFile } from "../features/find";
import { hasOwnSteps } from "../prelude";
import type { Settings } from "../project/settings";
import { surveySteps, type OwnSteps } from "./definitions";

/** Asks the first target which of the project's steps match those in the files, if it has any. */
export async function ownStepsFor(
  files: readonly FeatureFile[],
  prelude: readonly CaseStep[],
  settings: Settings,
): Promise<OwnSteps | undefined> {
  if (!hasOwnSteps(prelude)) return undefined;
  const { ecukes = false, targets = ["model"] } = settings;
  const { stepTextsIn } = await import("../features/compile");
  const texts = new Set(files.flatMap(({ path }) => stepTextsIn(readText(path), ecukes)));
  const survey = await withFirstTarget(targets, settings, (target) =>
    surveySteps([...texts], prelude, target),
  );
  return { ...survey, ecukes };
}

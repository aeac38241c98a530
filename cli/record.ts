import { checkPrelude, readPrelude } from "../runner/prelude";
import { recordFeature } from "../runner/record";
import { count } from "../support/text";
import { UsageError } from "../support/usage-error";
import { withFirstTarget } from "../targets";
import { EXIT, say, warn } from "./output";
import { settingsOf, type ProjectFlags } from "./settings";

export async function record(file: string, flags: ProjectFlags): Promise<number> {
  const settings = await settingsOf(flags, [file]);
  // What is recorded will be trusted, so the model is no default here.
  if (!settings.targets) throw new UsageError("record needs a --target, such as emacs");
  const prelude = readPrelude(settings);
  return withFirstTarget(settings.targets, settings, async (target) => {
    await checkPrelude(prelude, target);
    const { filled, problems } = await recordFeature(file, target, prelude, settings.ecukes);
    problems.forEach((problem) => warn(problem));
    say(
      `Recorded ${count(filled, "value")} from ${target.info.name} ${target.info.version} in ${file}`,
    );
    return problems.length > 0 ? EXIT.failure : EXIT.expected;
  });
}

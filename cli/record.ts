import { checkPrelude, readPrelude } from "../runner/prelude";
import { recordFeature } from "../runner/record";
import { count } from "../support/text";
import { withTargets } from "../targets";
import { openOptions, type TargetFlags } from "./option-values";
import { EXIT, say, warn } from "./output";

interface RecordFlags extends TargetFlags {
  target: string;
  load?: string[];
}

export function record(file: string, flags: RecordFlags): Promise<number> {
  const prelude = readPrelude(flags.load ?? []);
  return withTargets([flags.target], openOptions(flags), async ([target]) => {
    await checkPrelude(prelude, target);
    const { filled, problems } = await recordFeature(file, target, prelude);
    for (const problem of problems) warn(`left open: ${problem}`);
    say(
      `Recorded ${count(filled, "value")} from ${target.info.name} ${target.info.version} in ${file}`,
    );
    return problems.length > 0 ? EXIT.failure : EXIT.expected;
  });
}

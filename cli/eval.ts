import { setImmediate } from "node:timers/promises";
import { checkPrelude, readPrelude, withPrelude } from "../runner/prelude";
import { formsIn } from "../support/lisp-file";
import { readText } from "../support/read-text";
import { UsageError } from "../support/usage-error";
import { withTargets } from "../targets";
import { describeOutcome } from "../targets/target";
import { EXIT, say, warn } from "./output";
import { settingsOf, type ProjectFlags } from "./settings";

interface EvalFlags extends ProjectFlags {
  file?: string;
  json?: boolean;
}

function formsToEvaluate(source: string | undefined, file: string | undefined): string[] {
  const forms = [
    ...(file === undefined ? [] : formsIn(readText(file), file)),
    ...formsIn(source ?? "", "FORM"),
  ];
  if (forms.length > 0) return forms;
  throw new UsageError("there is no form to evaluate: give one, or --file FILE");
}

export async function evaluate(source: string | undefined, flags: EvalFlags): Promise<number> {
  const forms = formsToEvaluate(source, flags.file);
  const settings = await settingsOf(flags);
  const prelude = readPrelude(settings);
  return withTargets(settings.targets ?? ["model"], settings, async (bare) => {
    for (const target of bare) await checkPrelude(prelude, target);
    const targets = bare.map((target) => withPrelude(prelude, target));
    let status = EXIT.expected;
    for (const form of forms) {
      if (!flags.json && forms.length > 1) say(form);
      for (const target of targets) {
        const { name } = target.info;
        const { outcomes, fault } = await target.run({ forms: [form] });
        const label = `${forms.length > 1 ? "  " : ""}${targets.length > 1 ? `${name}: ` : ""}`;
        const answer = fault ? { fault: fault.kind, message: fault.message } : outcomes[0];
        if (flags.json) say(JSON.stringify({ target: name, form, ...answer }));
        else if (fault) warn(`${label}${fault.kind}: ${fault.message}`);
        else say(label + describeOutcome(outcomes[0]));
        if (fault) status = EXIT.failure;
      }
      // The model never waits, and Ctrl-C needs a turn.
      await setImmediate();
    }
    return status;
  });
}

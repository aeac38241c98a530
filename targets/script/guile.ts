import { lispString } from "../../support/lisp-text";
import { packagePath } from "../../support/package-root";
import { Channel } from "../process/channel";
import { startChild } from "../process/children";
import { greet } from "../process/conversation";
import { Pool } from "../process/pool";
import type { Execution, Program, Target, TargetSettings } from "../target";
import { openScriptMode, type Loader } from "./script-target";

function forkers(guile: string[], settings: TargetSettings): Pool {
  const words = [...guile, "-s", packagePath("targets", "script", "guile-loader.scm")];
  const environment = { LC_ALL: "C.UTF-8", ...settings.environment };
  return new Pool(async (watch) => {
    const channel = new Channel(await startChild(words, environment, settings.directory));
    watch(channel);
    // The greeting keeps Guile's start out of the first scenario's time.
    await greet(channel, { text: (id) => `"${id}"\n`, parse: () => ({ last: true }) }, settings);
    return channel;
  });
}

function forkingLoader(pool: Pool): Loader {
  return async ({ file, home, transcript, seconds }) => {
    const request = `(${[transcript.id, file, home].map(lispString).join(" ")})\n`;
    const execution = await pool.use(async (channel) => {
      const fault = await channel.exchange(request, seconds, (line) =>
        transcript.take(line, channel),
      );
      return { execution: { outcomes: [], fault }, reusable: channel.isAlive };
    });
    return execution.fault;
  };
}

/** Guile has no `void-function`: it names what is missing as it dies. */
function withMissingName(execution: Execution, { forms }: Program): Execution {
  const { fault } = execution;
  const name = fault && /Unbound variable: (\S+)/.exec(fault.message)?.[1];
  if (!name) return execution;
  const isCalled = forms.some((form) => form.includes(`(${name}`) || form.includes(`'${name}`));
  return {
    ...execution,
    fault: { ...fault, missing: { kind: isCalled ? "function" : "variable", name } },
  };
}

export async function openGuile(settings: TargetSettings): Promise<Target> {
  const guile = [...(settings.command ?? ["guile"]), "--no-auto-compile"];
  const pool = forkers(guile, settings);
  const plain = { ...settings, command: [...guile, "--language=elisp", "-s"] };
  const target = await openScriptMode(plain, forkingLoader(pool));
  const [version] = (await target.run({ forms: ["(funcall (@ (guile) version))"] })).outcomes;
  if (version && "value" in version) target.info.version = version.value.replaceAll('"', "");
  return {
    ...target,
    run: async (program) => withMissingName(await target.run(program), program),
    close: async () => void (await Promise.all([pool.close(), target.close()])),
  };
}

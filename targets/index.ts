import { UsageError } from "../support/usage-error";
import { MODEL_PRESETS, PROGRAM_PRESETS } from "./presets";
import {
  DEFAULT_TIMEOUT_SECONDS,
  remarkOnEdition,
  type Edition,
  type Target,
  type TargetSettings,
} from "./target";

export interface OpenOptions {
  /** Replaces the executable of the targets that start one: one for all, or one for each in turn. */
  command?: string | readonly string[];
  /** Overrides the edition that the target reports. */
  edition?: Edition;
  timeoutSeconds?: number;
}

const PRESETS = { ...MODEL_PRESETS, ...PROGRAM_PRESETS };
export const PRESET_NAMES = Object.keys(PRESETS);

async function open(settings: TargetSettings): Promise<Target> {
  const { name } = settings;
  if (Object.hasOwn(PRESETS, name)) return PRESETS[name](settings);
  if (/\.json$/i.test(name)) return (await import("./target-file")).openTargetFile(name, settings);
  throw new UsageError(
    `there is no target "${name}"; give ${PRESET_NAMES.join(", ")}, or a target file NAME.json`,
  );
}

/** Starts a preset, or the target that a file describes. The caller closes it. */
export async function openTarget(
  name: string,
  options: OpenOptions & { command?: string } = {},
): Promise<Target> {
  const { edition, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  const command =
    options.command === undefined
      ? undefined
      : (await import("./command-words")).commandWords(options.command);
  const target = await open({ name, command, timeoutSeconds });
  if (edition !== undefined) target.info.edition = edition;
  remarkOnEdition(target.info);
  return target;
}

/** A preset or a target file, alone or with a command of its own, or a started target. */
export type WantedTarget = string | { target: string; command: string } | Target;

const nameOf = (wanted: WantedTarget): string | Target =>
  typeof wanted !== "string" && "target" in wanted ? wanted.target : wanted;

const startsProgram = (name: string | Target): boolean =>
  typeof name === "string" && !Object.hasOwn(MODEL_PRESETS, name);

/** No command is passed over: a lone target that is given several runs once with each. */
function withCommands(
  wanted: readonly (string | Target)[],
  commands: readonly string[],
): [string | Target, string?][] {
  const takers = wanted.filter(startsProgram).length;
  if (commands.length > 0 && takers === 0) {
    throw new UsageError("--command needs a target that starts a program, such as --target emacs");
  }
  if (commands.length <= 1) return wanted.map((each) => [each, commands[0]]);
  if (takers > 1 && takers !== commands.length) {
    throw new UsageError(
      `there are ${commands.length} commands for ${takers} targets that start a program: give one --command for all, or one for each`,
    );
  }
  const waiting = [...commands];
  return wanted.flatMap((each): [string | Target, string?][] =>
    startsProgram(each)
      ? waiting.splice(0, commands.length / takers).map((command) => [each, command])
      : [[each]],
  );
}

/** A command in the options takes the place of those that come with the targets. */
function pairsOf(
  wanted: readonly WantedTarget[],
  options: OpenOptions,
): [string | Target, string?][] {
  const commands = [options.command ?? []].flat();
  const hasOwn = wanted.some((each) => each !== nameOf(each));
  const names = wanted.map(nameOf);
  if (commands.length > 0) return withCommands(hasOwn ? [...new Set(names)] : names, commands);
  return wanted.map((each) =>
    typeof each !== "string" && "target" in each ? [each.target, each.command] : [each],
  );
}

async function withOpened<Result>(
  pairs: readonly [string | Target, string?][],
  options: OpenOptions,
  work: (targets: Target[]) => Promise<Result>,
): Promise<Result> {
  const targets: Target[] = [];
  try {
    for (const [each, command] of pairs) {
      targets.push(
        typeof each === "string" ? await openTarget(each, { ...options, command }) : each,
      );
    }
    return await work(targets);
  } finally {
    await Promise.all(targets.map((target) => target.close()));
    if (pairs.some(([each]) => startsProgram(each)))
      (await import("./process/children")).killSurvivors();
  }
}

/** Starts every target before any work begins, and closes them all after it. */
export const withTargets = async <Result>(
  wanted: readonly WantedTarget[],
  options: OpenOptions,
  work: (targets: Target[]) => Promise<Result>,
): Promise<Result> => withOpened(pairsOf(wanted, options), options, work);

/** A target that was started already stays open. */
export async function withFirstTarget<Result>(
  wanted: readonly WantedTarget[],
  options: OpenOptions,
  work: (target: Target) => Promise<Result>,
): Promise<Result> {
  const [first] = pairsOf(wanted, options);
  if (typeof first[0] !== "string") return work(first[0]);
  return withOpened([first], options, ([target]) => work(target));
}

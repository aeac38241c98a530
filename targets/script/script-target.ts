/** Script mode: for an implementation that can only load a file and print. */
import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { removeFolder, scratchFolder } from "../../support/scratch-folder";
import { causeOf, UsageError } from "../../support/usage-error";
import { Channel } from "../process/channel";
import { startChild } from "../process/children";
import { startupSeconds } from "../process/conversation";
import {
  crashed,
  CURRENT_EDITION,
  describeOutcome,
  type Execution,
  type Fault,
  type Program,
  type Target,
  type TargetSettings,
} from "../target";
import { BAREST, CHOICES, scriptOf, type Choice, type Dialect } from "./dialect";
import { Transcript } from "./transcript";

export interface Script {
  file: string;
  home: string;
  transcript: Transcript;
  seconds: number;
}

/** Has the implementation load a script, and feeds what it prints to the transcript. */
export type Loader = (script: Script) => Promise<Fault | undefined>;

const FIRST_LEXICAL_EDITION = 24;
const FILE_PLACEHOLDER = "{file}";

function processLoader(
  { command = [], environment, directory }: TargetSettings,
  running: Set<Channel>,
): Loader {
  const words = command.some((word) => word.includes(FILE_PLACEHOLDER))
    ? command
    : [...command, FILE_PLACEHOLDER];
  return async ({ file, home, transcript, seconds }) => {
    const filled = words.map((word) => word.replaceAll(FILE_PLACEHOLDER, () => file));
    const variables = { HOME: home, TMPDIR: join(file, ".."), LC_ALL: "C.UTF-8", ...environment };
    const channel = new Channel(await startChild(filled, variables, directory));
    running.add(channel);
    const ended = channel.exchange("", seconds, (line) => transcript.take(line, channel));
    channel.endInput();
    const fault = await ended;
    await channel.stop();
    running.delete(channel);
    return fault;
  };
}

async function loadScript(
  load: Loader,
  dialect: Dialect,
  program: Program,
  seconds: number,
): Promise<Execution & { hasBegun: boolean }> {
  const [folder, home] = [scratchFolder(), scratchFolder()];
  const file = join(folder, "scenario.el");
  const transcript = new Transcript(randomUUID(), program);
  try {
    writeFileSync(file, scriptOf(dialect, program, transcript.id, home));
    const fault = await load({ file, home, transcript, seconds });
    return {
      outcomes: transcript.outcomes,
      fault,
      hasBegun: !!dialect.runsDriver || transcript.hasBegun,
    };
  } finally {
    [folder, home].forEach(removeFolder);
  }
}

/**
 * An implementation that compiles a whole file first refuses all of it for one form. Nothing has run
 * by then, so a shorter script can show which form that is, and what those before it give.
 */
async function runScript(
  load: Loader,
  dialect: Dialect,
  program: Program,
  seconds: number,
): Promise<Execution> {
  const { hasBegun, ...whole } = await loadScript(load, dialect, program, seconds);
  const { forms } = program;
  if (whole.fault?.kind !== "crashed" || hasBegun || forms.length < 2) return whole;
  const rest = await runScript(load, dialect, { ...program, forms: forms.slice(0, -1) }, seconds);
  return { outcomes: rest.outcomes, fault: rest.fault ?? whole.fault };
}

type Attempt = (dialect: Dialect, forms: string[]) => Promise<Execution>;

async function firstThatWorks(
  choices: Choice[],
  dialect: Dialect,
  attempt: Attempt,
): Promise<Choice | undefined> {
  for (const choice of choices) {
    const [form, wanted] = choice.probe;
    const { outcomes, fault } = await attempt({ ...dialect, ...choice.part }, [form]);
    if (fault) continue;
    const got = describeOutcome(outcomes[0]);
    if (typeof wanted === "string" ? got === wanted : wanted.test(got)) return choice;
  }
  return undefined;
}

/** Each probe gets a process of its own, because a missing function may end one. */
async function discover(
  load: Loader,
  { name, timeoutSeconds }: TargetSettings,
): Promise<{ dialect: Dialect; version: string; remarks: string[] }> {
  const attempt: Attempt = (dialect, forms) =>
    runScript(load, dialect, { forms, lossless: true }, startupSeconds(timeoutSeconds));
  const { fault } = await attempt(BAREST, []);
  if (fault) {
    throw new UsageError(
      `the target ${name} did not run a script that only calls princ: ${fault.message}`,
    );
  }
  let dialect = BAREST;
  const remarks: string[] = [];
  for (const choices of CHOICES) {
    const choice = await firstThatWorks(choices, dialect, attempt);
    if (!choice)
      throw new UsageError(
        `the target ${name} cannot print a value: script mode needs let and prin1`,
      );
    dialect = { ...dialect, ...choice.part };
    if (choice.remark) remarks.push(choice.remark);
  }
  const { outcomes } = await attempt(dialect, ["(car 1)", "emacs-version"]);
  if (outcomes.length === 0)
    remarks.push("An error in a primitive, such as (car 1), ends its process.");
  const version = outcomes[1] && /^"([\d.]+)/.exec(describeOutcome(outcomes[1]))?.[1];
  return { dialect, version: version ?? "unknown", remarks };
}

export async function openScriptMode(
  settings: TargetSettings,
  quickLoader?: Loader,
): Promise<Target> {
  const running = new Set<Channel>();
  const loadInNewProcess = processLoader(settings, running);
  const load = quickLoader ?? loadInNewProcess;
  const { dialect, version, remarks } = await discover(load, settings);
  const major = parseInt(version);
  // A lower number belongs to another line of Emacs, whose goal is today's.
  const edition = major >= FIRST_LEXICAL_EDITION ? major : CURRENT_EDITION;
  return {
    info: { name: settings.name, version, edition, capabilities: [], remarks },
    stage: dialect.stage,
    startsProcessPerProgram: true,
    run: (program) =>
      runScript(
        program.isolated ? loadInNewProcess : load,
        dialect,
        program,
        settings.timeoutSeconds,
      ).catch((problem: unknown) => ({ outcomes: [], fault: crashed(causeOf(problem)) })),
    close: async () => running.forEach((channel) => channel.kill()),
  };
}

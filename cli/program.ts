import { Command, Option } from "commander";
import { VERSION } from "../support/version";
import { PRESET_NAMES } from "../targets";
import { DEFAULT_TIMEOUT_SECONDS } from "../targets/target";
import { collect, edition, integerBetween, once, seconds, shard } from "./option-values";
import { print } from "./output";

const TARGETS = `${PRESET_NAMES.join(", ")}, or a target file NAME.json`;
const MOST_JOBS = 256;

type Action = (...args: never[]) => Promise<number>;

/** A subcommand's code is loaded only when it runs, which keeps `eval` quick. */
const lazily =
  (load: () => Promise<Action>) =>
  async (...args: unknown[]): Promise<void> => {
    process.exitCode = await (await load())(...(args as never[]));
  };

function startingTargets(command: Command, howMany: "one" | "several", mandatory = true): Command {
  const target =
    howMany === "one"
      ? new Option("--target <target>", TARGETS).argParser(once).makeOptionMandatory(mandatory)
      : new Option("--target <target>", `${TARGETS}; repeatable (default: model)`).argParser(
          collect,
        );
  return command
    .addOption(target)
    .option(
      "--command <command>",
      `a program and its arguments, in place of the target's own${howMany === "one" ? "" : "; one for all targets, or one for each"}`,
      howMany === "one"
        ? (text: string, earlier?: string[]) => [once(text, earlier?.[0])]
        : collect,
    )
    .option(
      "--timeout <seconds>",
      `the time for one program (default: ${DEFAULT_TIMEOUT_SECONDS})`,
      seconds,
    );
}

const selecting = (command: Command): Command =>
  command
    .argument(
      "[path...]",
      "feature files, FILE:LINE, or folders (default: the project's, or the bundled suite)",
    )
    .option("--tags <expression>", 'only these tags, such as "not @observed"')
    .option("--name <text>", "only scenarios whose name, Rule, Feature or id holds this text");

const loadOption = (): Option =>
  new Option("--load <file>", "Lisp to evaluate before each scenario; repeatable").argParser(
    collect,
  );

const inProject = (command: Command): Command =>
  command
    .addOption(loadOption())
    .option(
      "-L, --load-path <folder>",
      "a folder to put in front of load-path; repeatable",
      collect,
    )
    .option("--ecukes", "load features/support and features/step-definitions, as ecukes does")
    .option("--project <file>", "the project file (default: the nearest elisp-conformance.json)")
    .option("--no-project", "use no project file");

export function createProgram(): Command {
  const program = new Command("elisp-conformance")
    .description("A conformance suite for Emacs Lisp.")
    .configureOutput({ writeOut: print })
    .version(VERSION)
    .showHelpAfterError("(--help shows the usage)")
    .exitOverride();

  inProject(startingTargets(selecting(program.command("run")), "several"))
    .description("run feature files on targets, and write a report")
    .option("--out <folder>", "where the report goes", "conformance-report")
    .option("--edition <n>", "hold the target to this edition, whatever its version", edition)
    .option("--baseline <file>", "a list of known failures; only a change from it exits 1")
    .option("--update-baseline", "write the failures into the baseline")
    .option("--isolate", "give each scenario a process of its own")
    .addOption(
      new Option(
        "--one-process",
        "run your scenarios one after another in one Emacs, as ecukes does",
      ).conflicts(["isolate", "jobs", "allEditions"]),
    )
    .option("--jobs <n>", "how many scenarios run at once", integerBetween(1, MOST_JOBS))
    .option("--shard <i/n>", "run part I of N", shard)
    .option("--fail-fast", "stop at the first new failure")
    .option("--resume", "keep the results in --out, and run the scenarios that it lacks")
    .addOption(
      new Option("--only-failed", "run again what failed in the report in --out").conflicts(
        "resume",
      ),
    )
    .option("--all-editions", "also try what is skipped for its edition, to compare releases")
    .addOption(
      new Option("--watch", "run again what a saved feature or Lisp file affects").conflicts([
        "updateBaseline",
        "resume",
        "onlyFailed",
      ]),
    )
    .action(lazily(async () => (await import("./run")).run));

  inProject(startingTargets(selecting(program.command("list")), "one", false))
    .description("show the selected scenarios, or the sentences that a step can use")
    .option("--steps", "show the sentences, the project's own included")
    .action(lazily(async () => (await import("./list")).list));

  program
    .command("init")
    .description("write a project file, a first feature and a CI workflow; no file is replaced")
    .action(lazily(async () => (await import("./init")).init));

  inProject(startingTargets(program.command("eval"), "several"))
    .description("evaluate each top-level form in a fresh editor")
    .argument("[form]", "Lisp to evaluate")
    .option("--file <file>", "a file of forms; - is standard input")
    .option("--json", "print a JSON line for each form and target")
    .action(lazily(async () => (await import("./eval")).evaluate));

  startingTargets(program.command("fuzz"), "one")
    .description("compare the target with the model on generated programs, and check invariants")
    .option("--area <area>", "one area; repeatable (default: all that the target can run)", collect)
    .option("--seed <n>", "replays an earlier run", integerBetween(-(2 ** 31), 2 ** 31 - 1))
    .option("--runs <n>", "programs for each area", integerBetween(1, 10 ** 9), 1000)
    .option("--out <folder>", "where findings go", "conformance-findings")
    .addOption(loadOption())
    .option("--baseline <file>", "a list of known causes; only a new one exits 1")
    .option("--update-baseline", "add the causes found to the baseline")
    .action(lazily(async () => (await import("./fuzz")).fuzz));

  program
    .command("report")
    .description("join shards and partial runs, and set runs side by side with what changed")
    .argument("<report...>", "report.json files, oldest first")
    .option("--out <folder>", "where the report goes", "conformance-report")
    .action(lazily(async () => (await import("./report")).report));

  inProject(startingTargets(selecting(program.command("export")), "one", false))
    .description("write the scenarios as ERT tests, or as data")
    .addOption(new Option("--format <format>").choices(["ert", "json"]).makeOptionMandatory())
    .option("--out <folder>", "where the file goes", "conformance-export")
    .action(lazily(async () => (await import("./export")).exportCases));

  inProject(startingTargets(program.command("record"), "one", false))
    .description("fill in the expected values that a feature file leaves open as ?")
    .argument("<file>", "a feature file")
    .action(lazily(async () => (await import("./record")).record));

  startingTargets(program.command("check"), "one")
    .description("show what a target can do, and where talking to it breaks")
    .action(lazily(async () => (await import("./check")).check));

  program
    .command("coverage")
    .description("show which nodes and definitions of the manual have Rules")
    .argument("[name]", "a chapter or its folder, a node, a function or a variable")
    .option("--manual <file>", "another manual, to set against your own features")
    .option("--features <path>", "a feature file or folder of your own; repeatable", collect)
    .option("--json", "print it as JSON")
    .action(lazily(async () => (await import("./coverage")).coverage));

  startingTargets(program.command("examples"), "several")
    .description("run the examples of a manual as they are printed, and write a report")
    .argument("<manual>", "an Info file, compressed or not, or a Texinfo file")
    .option("--out <folder>", "where the report goes", "conformance-report")
    .option("--node <name>", "only this node or chapter; repeatable", collect)
    .option("--load <file>", "Lisp to evaluate before each node; repeatable", collect)
    .option(
      "--allow <what>",
      "files, processes or network: run what touches it; repeatable",
      collect,
    )
    .action(lazily(async () => (await import("./examples")).examples));

  return program;
}

import { CommanderError } from "commander";
import { trace } from "../support/trace";
import { causeOf, UsageError } from "../support/usage-error";
import { HELPER_FLAG } from "../targets/process/helpers";
import { runHelper } from "./helper";
import { exitOnSignals } from "./interrupts";
import { EXIT, failOnLostOutput, warn } from "./output";
import { createProgram } from "./program";

function fail(problem: unknown): void {
  if (problem instanceof CommanderError) {
    process.exitCode = problem.exitCode === 0 ? EXIT.expected : EXIT.couldNotRun;
    return;
  }
  warn(
    problem instanceof UsageError
      ? `error: ${problem.message}`
      : `internal error: ${causeOf(problem)}`,
  );
  trace("%O", problem);
  process.exit(EXIT.couldNotRun);
}

failOnLostOutput();
process.on("uncaughtException", fail);
exitOnSignals();
const [flag, ...rest] = process.argv.slice(2);
(flag === HELPER_FLAG ? runHelper(rest) : createProgram().parseAsync()).catch(fail);

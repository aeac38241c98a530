import { EXIT } from "./output";

/** What a shell reports for a process that SIGQUIT ended. */
const EXIT_ON_QUIT = 131;

let graceful: AbortController | undefined;

/** Exiting by choice, not by the signal, lets the handlers run that kill our children. */
export function exitOnSignals(): void {
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => {
      if (graceful && !graceful.signal.aborted) graceful.abort();
      else process.exit(EXIT.interrupted);
    });
  }
  process.on("SIGQUIT", () => process.exit(EXIT_ON_QUIT));
}

/** From now on the first Ctrl-C only asks the work to stop. A second one still exits. */
export const interruption = (): AbortSignal => (graceful ??= new AbortController()).signal;

/** Undoes `interruption`. */
export function exitAtOnce(): void {
  if (graceful?.signal.aborted) process.exit(EXIT.interrupted);
  graceful = undefined;
}

/** `emacs-tty`: Emacs on a pseudo-terminal, which util-linux's `script` provides. */
import { openEmacs } from "../emacs/emacs-target";
import { startChild } from "../process/children";
import type { Target, TargetSettings } from "../target";
import { DIES_WITH_PARENT, EMACS_REMEDY, requirePrograms } from "./programs";
import { launchOnScreen, listen, type StartOnScreen } from "./side-channel";

const shellWord = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

function onTerminal(command: readonly string[], directory?: string): StartOnScreen {
  return async (args, environment) => {
    // `script` gives Emacs a session of its own, where killing our process group misses it.
    const words = [...DIES_WITH_PARENT, ...command, "--no-window-system", ...args];
    const line = `stty rows 25 columns 80; exec ${words.map(shellWord).join(" ")}`;
    const [keyboard, server] = await listen((socket) => {
      socket.setEncoding("utf8").on("data", (request: string) => {
        const [seconds, ...bytes] = request.split(" ").map(Number);
        setTimeout(() => child.stdin.write(Buffer.from(bytes)), seconds * 1000);
      });
    });
    const child = await startChild(
      ["script", "--quiet", "--return", "--command", line, "/dev/null"],
      {
        ...environment,
        CONFORMANCE_KEYBOARD: keyboard,
        SHELL: "/bin/sh",
        TERM: "vt100",
      },
      directory,
    );
    child.once("exit", () => server.close());
    return child;
  };
}

export function openTerminalEmacs(settings: TargetSettings): Promise<Target> {
  const command = settings.command ?? ["emacs"];
  requirePrograms(settings.name, {
    [command[0]]: EMACS_REMEDY,
    script: "install util-linux's (Debian: bsdutils)",
    setpriv: "install util-linux",
  });
  const start = onTerminal(command, settings.directory);
  return openEmacs((watch) => launchOnScreen(start, settings, watch), settings, ["terminal"]);
}

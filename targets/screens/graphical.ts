/** `emacs-gui`: each Emacs on an X display of its own, so that none shares the pointer. */
import { randomBytes } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../support/scratch-folder";
import { UsageError } from "../../support/usage-error";
import { openEmacs } from "../emacs/emacs-target";
import { Channel } from "../process/channel";
import { killChild, startChild } from "../process/children";
import { startupSeconds } from "../process/conversation";
import type { Target, TargetSettings } from "../target";
import { DIES_WITH_PARENT, EMACS_REMEDY, requirePrograms } from "./programs";
import { launchOnScreen, type StartOnScreen } from "./side-channel";

/** It picks a free display number and prints it. Listening on no file leaves nothing to remove. */
const XVFB =
  "Xvfb -displayfd 1 -screen 0 1280x1024x24 -nolisten tcp -nolisten unix -noreset -extension GLX";

/**
 * The frame lies under the pointer, which gives it the keyboard. The font is built into the
 * X server, and loads far faster than one of fontconfig's.
 */
const FRAME = ["--geometry", "80x36+400+300", "--xrm", "*fontBackend: x", "--font", "6x13"];

/** An Xauthority file with one new secret for any display, which keeps other users out. */
function writeAuthority(): string {
  const field = (bytes: Buffer): Buffer => Buffer.concat([Buffer.of(0, bytes.length), bytes]);
  const anyAddress = Buffer.of(0xff, 0xff, 0, 0, 0, 0);
  const secret = [Buffer.from("MIT-MAGIC-COOKIE-1"), randomBytes(16)].map(field);
  const path = join(scratchFolder(), "authority");
  writeFileSync(path, Buffer.concat([anyAddress, ...secret]));
  return path;
}

function onDisplay(command: readonly string[], settings: TargetSettings): StartOnScreen {
  return async (args, environment) => {
    const XAUTHORITY = writeAuthority();
    const server = await startChild([...DIES_WITH_PARENT, ...XVFB.split(" "), "-auth", XAUTHORITY]);
    const announcement = new Channel(server);
    let DISPLAY = "";
    const fault = await announcement.exchange(
      "",
      startupSeconds(settings.timeoutSeconds),
      (line) => {
        DISPLAY = `:${line}`;
        announcement.finish();
      },
    );
    if (fault) throw new UsageError(`Xvfb did not start: ${fault.message}`);
    try {
      const words = [...command, ...FRAME, ...args];
      const child = await startChild(
        words,
        { ...environment, DISPLAY, XAUTHORITY },
        settings.directory,
      );
      return child.once("exit", () => killChild(server));
    } catch (problem) {
      killChild(server);
      throw problem;
    }
  };
}

export function openGraphicalEmacs(settings: TargetSettings): Promise<Target> {
  const command = settings.command ?? ["emacs"];
  requirePrograms(settings.name, {
    [command[0]]: EMACS_REMEDY,
    Xvfb: "install it (Debian: xvfb)",
    xdotool: "install it (Debian: xdotool)",
    setpriv: "install util-linux",
  });
  const start = onDisplay(command, settings);
  return openEmacs((watch) => launchOnScreen(start, settings, watch), settings, [
    "terminal",
    "gui",
  ]);
}

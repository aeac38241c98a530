import { basename } from "node:path";
import { asciiLispString } from "../../support/lisp-text";
import { scratchFolder } from "../../support/scratch-folder";
import { Channel } from "../process/channel";
import { startChild } from "../process/children";
import { greet } from "../process/conversation";
import type { Target, TargetSettings } from "../target";
import { driverSource, parseReply } from "./driver";
import { openEmacs, type Launch } from "./emacs-target";

/** The driver arrives as a string on the first line of input, so the target needs no file of ours. */
export const BOOTSTRAP = '(eval (read (read (read-from-minibuffer ""))) t)';

export function openBatchEmacs(settings: TargetSettings): Promise<Target> {
  const command = settings.command ?? ["emacs"];
  // ssh hands its arguments to a shell on the other side.
  const overSsh = command.some((word) => basename(word) === "ssh");
  const words = [...command, "-Q", "--batch", "--eval", overSsh ? `'${BOOTSTRAP}'` : BOOTSTRAP];
  const environment = { LC_ALL: "C.UTF-8", TMPDIR: scratchFolder(), ...settings.environment };
  const launch: Launch = async (watch) => {
    const channel = new Channel(await startChild(words, environment, settings.directory));
    watch?.(channel);
    const text = (id: string): string =>
      `${asciiLispString(driverSource("conformance--serve-standard-input", id))}\n`;
    return { channel, greeting: await greet(channel, { text, parse: parseReply }, settings) };
  };
  return openEmacs(launch, settings);
}

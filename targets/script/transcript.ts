import { isUtf8 } from "node:buffer";
import { LIMITS, MEGABYTE } from "../../support/limits";
import type { Channel } from "../process/channel";
import { NOT_UTF8, SECONDS_ONCE_SETTLED } from "../process/conversation";
import { crashed, type Outcome, type Program } from "../target";

/** Picks the results out of what a script prints. Each stands between two lines that hold the id. */
export class Transcript {
  readonly outcomes: Outcome[] = [];
  /** False while the implementation may still be reading or compiling the script. */
  hasBegun = false;
  private open?: { kind: string; lines: string[]; bytes: number };

  constructor(
    readonly id: string,
    private readonly program: Program,
  ) {}

  take(bytes: Buffer, channel: Channel): void {
    const line = bytes.toString().replace(/\r$/, "");
    if (line.startsWith(`${this.id} `))
      return this.takeMark(line.slice(this.id.length + 1), channel);
    if (!this.open) return channel.remember(bytes, "\n");
    if (!isUtf8(bytes)) return channel.finish(NOT_UTF8);
    this.open.lines.push(line);
    this.open.bytes += bytes.length + 1;
    if (this.open.bytes <= LIMITS.replyBytes) return;
    channel.finish(crashed(`the result is past the limit of ${LIMITS.replyBytes / MEGABYTE} MB`));
  }

  private takeMark(word: string, channel: Channel): void {
    const { open, outcomes, program } = this;
    const complete = outcomes.length === program.forms.length;
    this.open = undefined;
    if (word === "begun") return void (this.hasBegun = true);
    if (word === "done" && complete) return channel.finish();
    if (word.startsWith("exited")) {
      // Only a loader that forks says so, and it outlives the script.
      return channel.finish(crashed(channel.withLastWords(`the target ${word}`)), true);
    }
    if (word === "unprintable")
      return channel.finish(crashed("the target cannot print the result"));
    if ((word === "value" || word === "signal") && !open && !complete) {
      this.open = { kind: word, lines: [], bytes: 0 };
    } else if (word === "end" && open) {
      // `print` puts newlines around a value, but an escaped one ends a symbol's name.
      const text = open.lines.join("\n").replace(/^\n+|(?<!\\)\n+$/g, "");
      outcomes.push(open.kind === "value" ? { value: text } : { signal: text });
      const index = outcomes.length - 1;
      if (program.isSettledBy?.(outcomes[index], index)) channel.allow(SECONDS_ONCE_SETTLED);
    } else {
      channel.finish(
        crashed(channel.withLastWords("the target did not print a result for each form")),
      );
    }
  }
}

import type { Readable, Writable } from "node:stream";
import { LIMITS, MEGABYTE } from "../../support/limits";
import { crashed, timedOut, type Fault } from "../target";
import { killChild, type Child } from "./children";

const NEWLINE = 10;
const REMEMBERED_BYTES = 600;
/** How long a pipe may stay open after the exit, held by a process that left the group. */
const DRAIN_MILLISECONDS = 500;

/** Lines to and from one child process, within the limits on time and size. */
export class Channel {
  private partial: Buffer[] = [];
  private partialBytes = 0;
  private receivedBytes = 0;
  private lastWords: Buffer = Buffer.alloc(0);
  private ending?: string;
  private listener?: { onLine(line: Buffer): void; finish(fault?: Fault): void };
  private timer?: NodeJS.Timeout;
  readonly closed: Promise<void>;

  /** `output` and `input` are the child's own, unless it talks over a side channel. */
  constructor(
    private readonly child: Child,
    output: Readable = child.stdout,
    private readonly input: Writable = child.stdin,
  ) {
    output.on("data", (chunk: Buffer) => this.receive(chunk));
    child.stderr.on("data", (chunk: Buffer) => this.admits(chunk) && this.remember(chunk));
    this.closed = new Promise((resolve) => {
      child.once("exit", () => setTimeout(() => this.hangUp(), DRAIN_MILLISECONDS).unref());
      child.once("close", (status, signal) => {
        if (this.partialBytes > 0) this.receive(Buffer.of(NEWLINE));
        this.ending = signal ? `was killed by ${signal}` : `exited with status ${status}`;
        this.finish(this.death());
        resolve();
      });
    });
  }

  get isAlive(): boolean {
    return !this.input.destroyed && this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Sends the text and hands over each line, until `finish` is called or a fault occurs. */
  exchange(
    text: string,
    seconds: number,
    onLine: (line: Buffer) => void,
  ): Promise<Fault | undefined> {
    if (this.ending) return Promise.resolve(this.death());
    this.receivedBytes = 0;
    this.lastWords = Buffer.alloc(0);
    return new Promise((finish) => {
      this.listener = { onLine, finish };
      this.allow(seconds);
      this.input.write(text);
    });
  }

  /** Sets the time left for the exchange. */
  allow(seconds: number): void {
    const { listener } = this;
    // Output that is already in the pipe gets its turn first.
    const expire = (): unknown =>
      setImmediate(() => this.listener === listener && this.finish(timedOut(seconds)));
    clearTimeout(this.timer);
    this.timer = setTimeout(expire, seconds * 1000);
  }

  /** Ends the exchange. After a fault the process is of no more use, unless it is said to be. */
  finish(fault?: Fault, processIsSound: boolean = !fault): void {
    const { listener } = this;
    this.listener = undefined;
    clearTimeout(this.timer);
    if (!processIsSound) this.kill();
    listener?.finish(fault);
  }

  /** Keeps the end of what was not a reply, to explain a death. */
  remember(output: Buffer, separator: string = ""): void {
    const parts = [this.lastWords, output.subarray(-REMEMBERED_BYTES), Buffer.from(separator)];
    this.lastWords = Buffer.concat(parts).subarray(-REMEMBERED_BYTES);
  }

  withLastWords(message: string): string {
    const words = this.lastWords.toString().trim();
    return words ? `${message}; its last output was:\n${words}` : message;
  }

  endInput(): void {
    this.input.end();
  }

  /** Lets the process clean up after itself, and kills it if it does not. */
  async stop(): Promise<void> {
    this.endInput();
    const timer = setTimeout(() => this.kill(), DRAIN_MILLISECONDS);
    await this.closed;
    clearTimeout(timer);
  }

  kill(): void {
    killChild(this.child);
    this.hangUp();
  }

  private hangUp(): void {
    for (const stream of [this.input, this.child.stdout, this.child.stderr]) stream.destroy();
  }

  private death(): Fault {
    return crashed(this.withLastWords(`the target ${this.ending}`));
  }

  private admits(chunk: Buffer): boolean {
    this.receivedBytes += chunk.length;
    if (this.receivedBytes <= LIMITS.outputBytesPerProgram) return true;
    const limit = LIMITS.outputBytesPerProgram / MEGABYTE;
    this.finish(crashed(`the target flooded its output, past the limit of ${limit} MB`));
    return false;
  }

  private receive(chunk: Buffer): void {
    if (!this.admits(chunk)) return;
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(NEWLINE, start);
      const piece = chunk.subarray(start, end < 0 ? undefined : end);
      this.partial.push(piece);
      this.partialBytes += piece.length;
      if (this.partialBytes > LIMITS.replyBytes) {
        const limit = LIMITS.replyBytes / MEGABYTE;
        return this.finish(crashed(`the target printed a line past the limit of ${limit} MB`));
      }
      if (end < 0) return;
      const line = this.partial.length === 1 ? piece : Buffer.concat(this.partial);
      this.partial = [];
      this.partialBytes = 0;
      this.listener?.onLine(line);
      start = end + 1;
    }
  }
}

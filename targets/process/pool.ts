import { availableParallelism } from "node:os";
import { causeOf } from "../../support/usage-error";
import { crashed, type Execution } from "../target";
import type { Channel } from "./channel";

/** A spare that nobody takes is wasted, so a pool earns each by handing out this many. */
const TAKEN_FOR_EACH_SPARE = 3;

/** Starts a process and gets it ready. It calls `watch` first, so that closing can end the wait. */
export type Start = (watch: (channel: Channel) => void) => Promise<Channel>;

export interface Turn {
  execution: Execution;
  reusable: boolean;
}

interface Waiter {
  resolve(channel: Channel): void;
  reject(problem: unknown): void;
}

/** Processes that can stand in for each other. Whoever waits gets the first that is ready. */
export class Pool {
  private idle: Channel[] = [];
  private readonly waiters: Waiter[] = [];
  private readonly living = new Set<Channel>();
  private readonly retired = new WeakSet<Channel>();
  private readonly starting = new Set<Promise<void>>();
  private taken = 0;
  private isClosed = false;

  /** With `startsAhead`, spare processes start before they are asked for. */
  constructor(
    private readonly start: Start,
    private readonly startsAhead: boolean = false,
  ) {}

  /** Takes in a process that is ready for a program. */
  add(channel: Channel): void {
    this.watch(channel);
    const waiter = this.waiters.shift();
    if (waiter) waiter.resolve(channel);
    else this.idle.push(channel);
  }

  /** The caller adds the process again, retires it, or has another pool watch it. */
  take(): Promise<Channel> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw new Error("the target is closed");
      this.idle = this.idle.filter((channel) => channel.isAlive);
      const ready = this.idle.pop();
      if (ready) resolve(ready);
      else this.waiters.push({ resolve, reject });
      const earned = Math.floor(++this.taken / TAKEN_FOR_EACH_SPARE);
      const spares = this.startsAhead ? Math.min(earned, availableParallelism()) : 0;
      while (this.starting.size + this.idle.length < this.waiters.length + spares) this.startOne();
    });
  }

  async use(work: (channel: Channel) => Promise<Turn>): Promise<Execution> {
    let channel: Channel;
    try {
      channel = await this.take();
    } catch (problem) {
      // The target did start once, so this costs one program and not the run.
      return { outcomes: [], fault: crashed(causeOf(problem)) };
    }
    const { execution, reusable } = await work(channel);
    if (reusable) this.add(channel);
    else this.retire(channel);
    return execution;
  }

  /** Ends the processes that have nothing to do. */
  trim(): void {
    for (const channel of this.idle.splice(0)) this.retire(channel);
  }

  /** Ends every process, those that are starting or at work included. */
  async close(): Promise<void> {
    this.isClosed = true;
    this.trim();
    for (const channel of this.living) if (!this.retired.has(channel)) channel.kill();
    await Promise.all(this.starting);
    await Promise.all([...this.living].map((channel) => channel.closed));
  }

  private startOne(): void {
    const started: Promise<void> = this.start((channel) => this.watch(channel)).then(
      (channel) => {
        this.starting.delete(started);
        this.add(channel);
      },
      (problem: unknown) => {
        this.starting.delete(started);
        if (this.waiters.length > this.starting.size) this.waiters.shift()?.reject(problem);
      },
    );
    this.starting.add(started);
  }

  private watch(channel: Channel): void {
    if (this.isClosed) channel.kill();
    if (this.living.has(channel)) return;
    this.living.add(channel);
    void channel.closed.then(() => this.living.delete(channel));
  }

  private retire(channel: Channel): void {
    this.retired.add(channel);
    void channel.stop();
  }
}

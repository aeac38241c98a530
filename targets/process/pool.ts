import { availableParallelism } from "node:os";
import { causeOf } from "../../support/usage-error";
import { crashed, type Execution } from "../target";
import type { Channel } from "./channel";

/** A spare that nobody takes is wasted, so a pool earns each by handing out this many. */
const TAKEN_FOR_EACH_SPARE = 3;

/** About as long as a start takes. A shorter queue is cheaper to sit out. */
const MILLISECONDS_OF_PATIENCE = 150;

/**
 * When a process starts: `ahead` of need; `on-demand`, for each who waits; or `sparingly`, when
 * there is none or the queue has lasted.
 */
export type Policy = "ahead" | "on-demand" | "sparingly";

/** Starts a process and gets it ready. It calls `watch` first, so that closing can end the wait. */
export type Start = (watch: (channel: Channel) => void) => Promise<Channel>;

const CLOSED = new Error("the target is closed");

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
  /** Handed over, and not yet back from `use`. */
  private atWork = 0;
  private patience?: NodeJS.Timeout;
  private isClosed = false;

  constructor(
    private readonly start: Start,
    private readonly policy: Policy = "on-demand",
  ) {}

  /** Takes in a process that is ready for a program. */
  add(channel: Channel): void {
    this.watch(channel);
    const waiter = this.waiters.shift();
    if (waiter) this.handOver(channel, waiter);
    else this.idle.push(channel);
  }

  /** Hands a process over for good. */
  take(): Promise<Channel> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw CLOSED;
      this.idle = this.idle.filter((channel) => channel.isAlive);
      const ready = this.idle.pop();
      if (ready) this.handOver(ready, { resolve, reject });
      else this.waiters.push({ resolve, reject });
      this.taken++;
      this.provide();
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
    this.atWork--;
    if (reusable) this.add(channel);
    else this.retire(channel);
    this.provide();
    return execution;
  }

  /** Ends the processes that have nothing to do. */
  trim(): void {
    for (const channel of this.idle.splice(0)) this.retire(channel);
  }

  /** Ends every process, those that are starting or at work included. */
  async close(): Promise<void> {
    this.isClosed = true;
    clearTimeout(this.patience);
    for (const waiter of this.waiters.splice(0)) waiter.reject(CLOSED);
    this.trim();
    for (const channel of this.living) if (!this.retired.has(channel)) channel.kill();
    await Promise.all(this.starting);
    await Promise.all([...this.living].map((channel) => channel.closed));
  }

  private handOver(channel: Channel, waiter: Waiter): void {
    this.atWork++;
    waiter.resolve(channel);
  }

  private provide(): void {
    if (this.isClosed) return;
    if (this.policy === "sparingly") return this.provideSparingly();
    const earned = Math.floor(this.taken / TAKEN_FOR_EACH_SPARE);
    const spares = this.policy === "ahead" ? Math.min(earned, availableParallelism()) : 0;
    while (this.starting.size + this.idle.length < this.waiters.length + spares) this.startOne();
  }

  private provideSparingly(): void {
    if (this.waiters.length === 0 || this.starting.size > 0) return;
    if (this.atWork === 0) {
      this.patience = void clearTimeout(this.patience);
      return this.startOne();
    }
    this.patience ??= setTimeout(() => {
      this.patience = undefined;
      while (this.starting.size < Math.min(this.waiters.length, this.atWork)) this.startOne();
    }, MILLISECONDS_OF_PATIENCE);
  }

  private startOne(): void {
    const started: Promise<void> = this.start((channel) => this.watch(channel)).then(
      (channel) => {
        this.starting.delete(started);
        this.add(channel);
        if (this.waiters.length > 0) this.provide();
      },
      (problem: unknown) => {
        this.starting.delete(started);
        if (this.waiters.length > this.starting.size) this.waiters.shift()?.reject(problem);
        if (this.waiters.length > 0) this.provide();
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

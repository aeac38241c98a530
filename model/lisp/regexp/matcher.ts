/**
 * A backtracking matcher. A pattern becomes a graph of steps, each of which returns the next step
 * or fails. Choices wait on an explicit stack, so long text never deepens the host's.
 */
import { canonicalChar } from "../case";
import { session } from "../session";
import { error } from "../signals";
import type { Subject } from "./assertions";
import type { Group, Node } from "./parser";
import type { CharTest } from "./char-classes";

type Step = (machine: Machine) => Step | undefined;

/** A register of a group that has not matched. */
export const UNSET = -1;
const CHARS_PER_TICK = 64;
const MAX_CHOICES = 1 << 21;

const ACCEPT: Step = () => undefined;

class Machine {
  position = 0;

  private readonly choices: { step: Step; position: number; trail: number }[] = [];
  /** Pairs of a register and its earlier value, to be put back on backtracking. */
  private readonly trail: number[] = [];

  constructor(
    readonly subject: Subject,
    readonly limit: number,
    readonly registers: number[],
  ) {}

  store(register: number, value: number): void {
    this.trail.push(register, this.registers[register]);
    this.registers[register] = value;
  }

  /** Goes on with `first`, and comes back to `second` should that fail. */
  choose(first: Step, second: Step): Step {
    this.choices.push({ step: second, position: this.position, trail: this.trail.length });
    return this.choices.length > MAX_CHOICES ? error("Stack overflow in regexp matcher") : first;
  }

  backtrack(): Step | undefined {
    const choice = this.choices.pop();
    while (this.trail.length > (choice?.trail ?? 0)) {
      const value = this.trail.pop() as number;
      this.registers[this.trail.pop() as number] = value;
    }
    if (choice) this.position = choice.position;
    return choice?.step;
  }
}

/** A greedy loop over one character needs no registers, and at the very end no way back. */
function runOfChars(test: CharTest, { min, max }: { min: number; max: number }, next: Step): Step {
  return (machine) => {
    const { subject, limit } = machine;
    let count = 0;
    for (
      ;
      count < max && machine.position < limit && test(subject.charAt(machine.position));
      count++
    ) {
      if (count >= min && next !== ACCEPT) machine.choose(next, next);
      if (++machine.position % CHARS_PER_TICK === 0) session().tick();
    }
    return count >= min ? next : undefined;
  };
}

/** A test that the first character of every match passes, where the pattern plainly has one. */
function openingTest(node: Node | undefined): CharTest | undefined {
  if (node?.kind === "char") return node.test;
  if (node?.kind === "repeat") return node.min > 0 ? openingTest(node.body) : undefined;
  if (node?.kind !== "group") return undefined;
  const tests = node.alternatives.map((nodes) =>
    openingTest(nodes.find(({ kind }) => kind !== "assertion")),
  );
  if (!tests.every((test) => test !== undefined)) return undefined;
  return tests.length === 1 ? tests[0] : (char) => tests.some((test) => test(char));
}

export class Matcher {
  private readonly entry: Step;
  private readonly unsetRegisters: number[];
  private readonly opening: CharTest | undefined;
  /** The bounds of the groups come first; loops and open groups take registers after them. */
  private registerCount: number;

  constructor(
    pattern: Group,
    private readonly groups: number,
    private readonly fold: boolean,
  ) {
    this.registerCount = 2 * (groups + 1);
    this.entry = this.alternatives(pattern.alternatives, ACCEPT);
    this.unsetRegisters = Array.from({ length: this.registerCount }, () => UNSET);
    this.opening = openingTest(pattern);
  }

  /** The bounds of the groups for the first match that starts on the way from `from` to `to`. */
  search(
    subject: Subject,
    from: number,
    to: number,
    limit: number,
    longest: boolean,
  ): number[] | undefined {
    const machine = new Machine(subject, limit, this.unsetRegisters.slice());
    const { opening } = this;
    const step = to < from ? -1 : 1;
    for (let at = from; ; at += step) {
      if (at % CHARS_PER_TICK === 0) session().tick();
      const mayStart = !opening || (at < limit && opening(subject.charAt(at)));
      const bounds = mayStart ? this.matchAt(machine, at, longest) : undefined;
      if (bounds || at === to) return bounds;
    }
  }

  private matchAt(machine: Machine, at: number, longest: boolean): number[] | undefined {
    const running = session();
    let best: number[] | undefined;
    machine.position = at;
    for (let step: Step | undefined = this.entry; step;) {
      running.tick();
      if (step === ACCEPT && (!best || machine.position > best[1])) {
        best = machine.registers.slice(0, 2 * (this.groups + 1));
        best[0] = at;
        best[1] = machine.position;
        if (!longest) break;
      }
      step = step(machine) ?? machine.backtrack();
    }
    return best;
  }

  private compile(node: Node, next: Step): Step {
    if (node.kind === "group") return this.group(node, next);
    if (node.kind === "repeat") {
      const { body, greedy } = node;
      return greedy && body.kind === "char"
        ? runOfChars(body.test, node, next)
        : this.repeat(node, next);
    }
    if (node.kind === "backreference") return this.backreference(node.group, next);
    if (node.kind === "assertion") {
      return ({ subject, position }) => (node.holds(subject, position) ? next : undefined);
    }
    return (m) =>
      m.position < m.limit && node.test(m.subject.charAt(m.position++)) ? next : undefined;
  }

  private alternatives(alternatives: Node[][], next: Step): Step {
    return alternatives
      .map((nodes) => nodes.reduceRight<Step>((after, node) => this.compile(node, after), next))
      .reduceRight((others, first) => (machine) => machine.choose(first, others));
  }

  private group({ group, alternatives }: Group, next: Step): Step {
    if (group === undefined) return this.alternatives(alternatives, next);
    const opened = this.registerCount++;
    const body = this.alternatives(alternatives, (machine) => {
      machine.store(2 * group, machine.registers[opened]);
      machine.store(2 * group + 1, machine.position);
      return next;
    });
    return (machine) => {
      machine.store(opened, machine.position);
      return body;
    };
  }

  private repeat({ body, min, max, greedy }: Node & { kind: "repeat" }, next: Step): Step {
    const [count, began] = [this.registerCount++, this.registerCount++];
    const iterate: Step = (machine) => {
      machine.store(count, machine.registers[count] + 1);
      machine.store(began, machine.position);
      return once;
    };
    const decide: Step = (machine) => {
      const done = machine.registers[count];
      if (done < min) return iterate;
      // An iteration that consumed nothing is the last, even if the loop is entered anew.
      const isStuck = (done > 0 || max > 1) && machine.registers[began] === machine.position;
      if (done >= max || isStuck) return next;
      return greedy ? machine.choose(iterate, next) : machine.choose(next, iterate);
    };
    const once = this.compile(body, decide);
    return (machine) => {
      machine.store(count, 0);
      return decide;
    };
  }

  private backreference(group: number, next: Step): Step {
    const canonical = this.fold ? canonicalChar : (char: number): number => char;
    return (machine) => {
      const { subject, registers, limit } = machine;
      const [start, end] = registers.slice(2 * group);
      if (start === UNSET || machine.position + end - start > limit) return undefined;
      for (let at = start; at < end; at++) {
        const char = subject.charAt(machine.position++);
        if (canonical(subject.charAt(at)) !== canonical(char)) return undefined;
      }
      return next;
    };
  }
}

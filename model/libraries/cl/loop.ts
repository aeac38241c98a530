/** (cl) Loop Facility: the common iteration, accumulation and conditional clauses. */
import { defmacro } from "../../lisp/define";
import { body } from "../../control/control";
import { unsupported } from "../../lisp/signals";
import { form } from "../../lisp/template";
import { Cons, LispSymbol, list, NIL, sym, T, type Value } from "../../lisp/values";
import { inBlock } from "./control";

const ARITHMETIC_WORDS = "from upfrom downfrom to upto downto below above by".split(" ");

/** How each accumulation starts, and how it takes in a value. */
const ACCUMULATIONS: Record<string, [Value, (total: Value, item: Value) => Value] | undefined> = {
  collect: [NIL, (total, item) => form`(nconc ${total} (list ${item}))`],
  append: [NIL, (total, item) => form`(append ${total} ${item} nil)`],
  nconc: [NIL, (total, item) => form`(nconc ${total} ${item})`],
  sum: [0, (total, item) => form`(+ ${total} ${item})`],
  count: [0, (total, item) => form`(if ${item} (1+ ${total}) ${total})`],
  maximize: [NIL, (total, item) => form`(apply #'max ${item} (and ${total} (list ${total})))`],
  minimize: [NIL, (total, item) => form`(apply #'min ${item} (and ${total} (list ${total})))`],
};

/** Each clause adds tests that run in order, and the loop ends at the first that gives nil. */
class Loop {
  private readonly bindings: Value[] = [];
  private readonly tests: Value[] = [];
  private readonly steps: Value[] = [];
  private readonly epilogue: Value[] = [];
  private readonly totals = new Set<Value>();
  private readonly total = new LispSymbol("total");
  private result: Value = NIL;

  constructor(private readonly words: Value[]) {}

  expansion(): Value {
    while (this.words.length > 0) this.clause();
    const repetition = form`(while (and ${this.tests}) ${this.steps})`;
    return inBlock(NIL, [
      form`(let* (${this.bindings}) ${repetition} ${this.epilogue} ${this.result})`,
    ]);
  }

  private refuse(): never {
    return unsupported("this clause of cl-loop");
  }

  private next(): Value {
    return this.words.shift() ?? this.refuse();
  }

  /** Consumes the next word if it is one of these. */
  private take(...names: string[]): string | undefined {
    const name = names.find((candidate) => this.words[0] === sym(candidate));
    if (name) this.next();
    return name;
  }

  private forms(): Value[] {
    const end = this.words.findIndex((word) => !(word instanceof Cons));
    return this.words.splice(0, end < 0 ? Infinity : end);
  }

  private variable(initial: Value, name: Value = new LispSymbol("loop")): Value {
    if (!(name instanceof LispSymbol)) this.refuse();
    this.bindings.push(list(name, initial));
    return name;
  }

  private run(...forms: Value[]): void {
    this.tests.push(form`(progn ${forms} t)`);
  }

  private assign(pattern: Value, value: Value): void {
    if (pattern instanceof Cons) {
      const whole = new LispSymbol("whole");
      this.assign(whole, value);
      this.assign(pattern.car, form`(car ${whole})`);
      this.assign(pattern.cdr, form`(cdr ${whole})`);
    } else if (pattern !== NIL) this.run(form`(setq ${this.variable(NIL, pattern)} ${value})`);
  }

  private clause(): void {
    if (this.take("for", "as")) this.iteration(this.next());
    else if (this.take("repeat")) {
      const left = this.variable(this.next());
      this.tests.push(form`(>= (setq ${left} (1- ${left})) 0)`);
    } else if (this.take("with")) {
      const name = this.next();
      this.variable(this.take("=") ? this.next() : NIL, name);
    } else if (this.take("while")) this.tests.push(this.next());
    else if (this.take("until")) this.tests.push(form`(not ${this.next()})`);
    else if (this.take("finally")) {
      if (this.take("return")) this.epilogue.push(form`(cl-return ${this.next()})`);
      else this.epilogue.push(...this.forms());
    } else this.run(this.action());
  }

  private action(): Value {
    if (this.take("do")) return form`(progn ${this.forms()})`;
    if (this.take("return")) return form`(cl-return ${this.next()})`;
    if (this.take("thereis")) {
      const found = new LispSymbol("found");
      return form`(let ((${found} ${this.next()})) (if ${found} (cl-return ${found})))`;
    }
    const quantifier = this.take("always", "never");
    if (quantifier) {
      this.result = T;
      return form`(${sym(quantifier === "always" ? "unless" : "when")} ${this.next()} (cl-return))`;
    }
    const condition = this.take("if", "when", "unless");
    return condition ? this.conditional(condition === "unless") : this.accumulation();
  }

  private conditional(negated: boolean): Value {
    const actions = (): Value => {
      const all = [this.action()];
      while (this.take("and")) all.push(this.action());
      return form`(progn ${all})`;
    };
    if (this.words.includes(sym("it"))) this.refuse();
    const test = this.next();
    const branches = [actions(), this.take("else") ? actions() : NIL];
    this.take("end");
    return form`(if ${test} ${negated ? branches.reverse() : branches})`;
  }

  private accumulation(): Value {
    const [initial, add] =
      ACCUMULATIONS[this.take(...Object.keys(ACCUMULATIONS)) ?? ""] ?? this.refuse();
    const item = this.next();
    const total = this.take("into") ? this.next() : (this.result = this.total);
    if (!this.totals.has(total)) this.totals.add(this.variable(initial, total));
    return form`(setq ${total} ${add(total, item)})`;
  }

  private iteration(pattern: Value): void {
    const kind = this.take("in", "on", "across", "=");
    if (!kind) return this.counting(pattern);
    const source = this.next();
    if (kind === "=") {
      const isFirst = this.variable(T);
      this.steps.push(form`(setq ${isFirst} nil)`);
      const value = this.take("then") ? form`(if ${isFirst} ${source} ${this.next()})` : source;
      return this.assign(pattern, value);
    }
    const tail = this.variable(kind === "across" ? form`(append ${source} nil)` : source);
    const step = this.take("by") ? this.next() : form`#'cdr`;
    if (kind === "on" && pattern instanceof LispSymbol) this.assign(pattern, tail);
    this.tests.push(form`(consp ${tail})`);
    if (kind !== "on") this.assign(pattern, form`(car ${tail})`);
    else if (pattern instanceof Cons) this.assign(pattern, tail);
    this.steps.push(form`(setq ${tail} (funcall ${step} ${tail}))`);
  }

  private counting(name: Value): void {
    const parts = new Map<string, Value>();
    for (let word; (word = this.take(...ARITHMETIC_WORDS));) parts.set(word, this.next());
    if (parts.size === 0) this.refuse();
    const isDown = ["downfrom", "downto", "above"].some((word) => parts.has(word));
    const first = (...words: string[]): Value | undefined =>
      words.map((word) => parts.get(word)).find((part) => part !== undefined);
    this.variable(first("from", "upfrom", "downfrom") ?? 0, name);
    const [inclusive, exclusive] = [first("to", "upto", "downto"), first("below", "above")];
    const limit = inclusive ?? exclusive;
    const comparison = sym((isDown ? ">" : "<") + (inclusive === undefined ? "" : "="));
    if (limit !== undefined) this.tests.push(list(comparison, name, this.variable(limit)));
    const step = this.variable(first("by") ?? 1);
    this.steps.push(form`(setq ${name} (${sym(isDown ? "-" : "+")} ${name} ${step}))`);
  }
}

export const clLoop = defmacro("cl-loop", [body], (words) =>
  words.every((word) => word instanceof Cons)
    ? inBlock(NIL, [form`(while t ${words})`])
    : new Loop([...words]).expansion(),
);

/** (elisp) Read and Print: from objects to text. It needs no session. */
import { bytesAsLatin1 } from "./characters";
import { CycleDetector } from "./conses";
import { allocatable } from "./limits";
import {
  printFloat,
  printLispFloat,
  printStringContents,
  printStringLiteral,
  printSymbolName,
  type Escapes,
} from "./print-atoms";
import { policy, tickIfRunning } from "./session";
import { error } from "./signals";
import {
  Cons,
  LispFloat,
  LispObject,
  LispString,
  LispSymbol,
  LispVector,
  listFrom,
  NIL,
  sym,
  type LispNumber,
  type PrintContext,
  type TextProperties,
  type Value,
} from "./values";

export { printFloat };

export interface PrintOptions extends Escapes {
  /** True for `prin1`, false for `princ`. */
  readably: boolean;
  spellOutQuotes?: boolean;
  circle?: boolean;
  gensym?: boolean;
  length?: number;
  level?: number;
  /** Stands in for the usual way of writing a number. */
  number?: (value: LispNumber) => string | undefined;
  /** Stands in for the `#<…>` of an object. */
  unreadable?: (value: LispObject) => string | undefined;
  hidesCharset?: (string: LispString) => boolean;
  /** Labels that last from one call to the next. */
  numbering?: Numbering;
}

/** The label of each shared object, negative until the object has been written. */
export interface Numbering {
  labels: Map<Value, number>;
  /** Whether an uninterned symbol is labelled even if it occurs once. */
  labelsEveryGensym?: boolean;
}

/** Each abbreviation, with how it changes the depth of backquotes. */
const PREFIXES = new Map<Value, [text: string, nesting: number]>([
  [sym("quote"), ["'", 0]],
  [sym("function"), ["#'", 0]],
  [sym("`"), ["`", 1]],
  [sym(","), [",", -1]],
  [sym(",@"), [",@", -1]],
]);
const MAX_DEPTH = 200;
const CHARSET = sym("charset");

/** What stands for the elements of a vector when none is shown. */
export const elidedElements = policy("...");

const withoutCharset = (plist: TextProperties): TextProperties =>
  plist.filter((_, index) => plist[index - (index % 2)] !== CHARSET);

/** The order in which the properties of a string are written. */
export const printedProperties = policy((plist: TextProperties): TextProperties => plist);

/** The number after the `#` that ends a circular list. */
export const circularTailLabel = policy((cycle: CycleDetector) => cycle.landmarkIndex);

/** Whether a shared string with no properties shows its label even at the first level of nesting. */
export const labelsPlainStrings = policy(true);

/** Whether the list behind `'x` counts in the depth of `x`. */
export const abbreviationsAreLevels = policy(false);

/** Whether a list is checked for a cycle even when `print-length` is used up. */
export const seeksCycleAtLimit = policy(false);

function childrenOf(value: Value): readonly Value[] | undefined {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (value instanceof LispVector) return value.items;
  if (value instanceof LispString) return [...new Set(value.properties)].flat();
  return value instanceof LispObject ? value.children?.() : undefined;
}

/** Numbers the objects that occur twice, in the order in which they recur. */
function labelShared(root: Value, { gensym, numbering }: PrintOptions): Map<Value, number> {
  const [seen, labels] = [new Set<Value>(), numbering?.labels ?? new Map<Value, number>()];
  const pending = [root];
  for (let value; (value = pending.pop()) !== undefined;) {
    const isGensym = gensym && value instanceof LispSymbol && !value.interned;
    const children = isGensym ? [] : childrenOf(value);
    if (!children || labels.has(value)) continue;
    if (seen.has(value) || (isGensym && numbering?.labelsEveryGensym))
      labels.set(value, -(labels.size + 1));
    else for (const child of children.toReversed()) pending.push(child);
    seen.add(value);
  }
  return labels;
}

class Printer implements PrintContext {
  private readonly enclosing: Value[] = [];
  private backquotes = 0;
  private objects = 0;

  constructor(
    private readonly options: PrintOptions,
    private readonly labels?: Map<Value, number>,
  ) {}

  print = (value: Value): string => {
    allocatable(this.objects++);
    tickIfRunning();
    const label = this.labels?.get(value);
    if (label === undefined || this.hidesLabel(value)) return this.printObject(value);
    if (label > 0) return `#${label}#`;
    this.labels?.set(value, -label);
    return `#${-label}=${this.printObject(value)}`;
  };

  private hidesLabel(value: Value): boolean {
    const isPlainString = value instanceof LispString && childrenOf(value)?.length === 0;
    return isPlainString && this.enclosing.length <= 1 && !labelsPlainStrings();
  }

  private printObject(value: Value): string {
    if (typeof value !== "object") return this.options.number?.(value) ?? String(value);
    if (value instanceof LispFloat) return this.options.number?.(value) ?? printLispFloat(value);
    if (value instanceof LispSymbol) return this.printSymbol(value);
    const depth = this.enclosing.indexOf(value);
    if (depth >= 0) return `#${depth}`;
    if (this.enclosing.push(value) > MAX_DEPTH && !this.labels) {
      error("Apparently circular structure being printed");
    }
    const text = this.printCompound(value);
    this.enclosing.pop();
    return text;
  }

  private printCompound(value: Cons | LispString | LispVector | LispObject): string {
    if (value instanceof Cons) return this.printList(value);
    if (value instanceof LispString) return this.printString(value);
    if (value instanceof LispVector) return `[${this.elements(value.items)}]`;
    return this.options.unreadable?.(value) ?? value.print(this.print, this.options.readably, this);
  }

  elements(values: readonly Value[]): string {
    const parts = values.slice(0, this.options.length).map(this.print);
    if (parts.length === values.length) return parts.join(" ");
    return parts.length > 0 ? `${parts.join(" ")} ...` : elidedElements();
  }

  bytes(bytes: number[]): string {
    const shown = new LispString(bytes.slice(0, this.options.length), false);
    const literal = printStringLiteral(shown, { ...this.options, bytes: "escaped" });
    return shown.chars.length < bytes.length ? `${literal.slice(0, -1)} ..."` : literal;
  }

  private printSymbol(symbol: LispSymbol): string {
    const name = this.options.bytes ? bytesAsLatin1(symbol.name) : symbol.name;
    const text = this.options.readably ? printSymbolName(name) : name;
    return this.options.gensym && !symbol.interned ? `#:${text}` : text || "##";
  }

  private printAbbreviation({ car: head, cdr: tail }: Cons): string | undefined {
    const [prefix, nesting = 0] = PREFIXES.get(head) ?? [];
    if (!prefix || this.options.spellOutQuotes || this.backquotes + nesting < 0) return undefined;
    if (!(tail instanceof Cons && tail.cdr === NIL)) return undefined;
    this.backquotes += nesting;
    const own = abbreviationsAreLevels() ? [] : this.enclosing.splice(-1);
    const text = prefix + this.print(tail.car);
    this.enclosing.push(...own);
    this.backquotes -= nesting;
    return text;
  }

  private printList(first: Cons): string {
    if (this.enclosing.length > (this.options.level ?? Infinity)) return "...";
    return this.printAbbreviation(first) ?? `(${this.printElements(first).join(" ")})`;
  }

  private printElements(first: Cons): string[] {
    const cycle = new CycleDetector(first);
    const parts: string[] = [];
    for (let cell = first; parts.length !== this.options.length;) {
      parts.push(this.print(cell.car));
      const tail = cell.cdr;
      if (tail === NIL) return parts;
      if (!(tail instanceof Cons) || this.labels?.has(tail))
        return [...parts, ".", this.print(tail)];
      const isAtLimit = parts.length === this.options.length;
      if ((!isAtLimit || seeksCycleAtLimit()) && cycle.closesAt(tail)) {
        return [...parts, `. #${circularTailLabel()(cycle)}`];
      }
      cell = tail;
    }
    return [...parts, "..."];
  }

  private printString(string: LispString): string {
    if (!this.options.readably) return printStringContents(string, this.options);
    const { chars, properties } = string;
    const literal = printStringLiteral(string, this.options);
    const runs: string[] = [];
    const hidesCharset = properties && this.options.hidesCharset?.(string);
    for (let start = 0, end = 1; properties && start < chars.length; start = end++) {
      while (properties[end] === properties[start]) end++;
      const plist = printedProperties()(
        hidesCharset ? withoutCharset(properties[start]) : properties[start],
      );
      if (plist.length > 0) runs.push([start, end, listFrom(plist)].map(this.print).join(" "));
    }
    return runs.length > 0 ? `#(${literal} ${runs.join(" ")})` : literal;
  }
}

export function print(value: Value, options: PrintOptions): string {
  const labels = options.circle ? labelShared(value, options) : undefined;
  return new Printer(options, labels).print(value);
}

export const prin1 = (value: Value): string => print(value, { readably: true });
export const princ = (value: Value): string => print(value, { readably: false });

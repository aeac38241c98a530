/** (elisp) Parser State, (elisp) Motion via Parsing */
import { currentBuffer } from "../buffers/buffer-list";
import { checkRegion } from "../buffers/parameters";
import { setPoint } from "../buffers/point";
import {
  anything,
  bool,
  car,
  defun,
  error,
  fixnum,
  flag,
  list,
  listFrom,
  NIL,
  optional,
  policy,
  position,
  T,
  unsupported,
  type Definition,
  type Value,
} from "../lisp/kernel";
import { hasFlag } from "./descriptors";
import {
  classAt,
  commentStarterAt,
  hidesNext,
  isEscape,
  scanComment,
  scanString,
  type Delimiter,
} from "./scanner";
import { syntaxAfter } from "./tables";

export const escapesCountInComments = policy(true);

const SYMBOL_CLASSES = "w_'\\/";

/** A list being parsed, or the top level. */
interface Level {
  opener?: number;
  lastExpression?: number;
}

class Parser {
  private readonly levels: Level[] = [{}];
  private depth = 0;
  private leastDepth = 0;
  private quoted = false;
  /** Whether the last character is spoken for, and so cannot begin a two-character delimiter. */
  private lastIsUsed = true;
  private open?: { start: number; comment?: Delimiter };

  constructor(
    private at: number,
    private readonly limit: number,
  ) {}

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  parse(): Value {
    while (this.at < this.limit) this.advance();
    const { open } = this;
    const openers = this.levels.flatMap(({ opener }) => opener ?? []);
    return list(
      this.depth,
      this.level.opener ?? NIL,
      this.level.lastExpression ?? NIL,
      open && !open.comment ? (currentBuffer().charAfter(open.start) as number) : NIL,
      bool(open?.comment !== undefined),
      bool(this.quoted),
      this.leastDepth,
      open?.comment?.style || NIL,
      open?.start ?? NIL,
      listFrom(openers),
      this.pendingSyntax(),
    );
  }

  /** The code of a last character that the next one could pair with. */
  private pendingSyntax(): Value {
    const last = syntaxAfter(this.limit - 1);
    const mayPair = hasFlag(last, "3") || (hasFlag(last, "1") && !this.open?.comment);
    return this.quoted || (mayPair && !this.lastIsUsed) ? car(last) : NIL;
  }

  private advance(): void {
    const start = this.at;
    const [comment, designator] = [commentStarterAt(start, this.limit), classAt(start)];
    this.lastIsUsed = false;
    if (comment) return this.passComment(comment);
    if (designator === '"') return this.passString();
    if (hasFlag(syntaxAfter(start), "p")) return void this.at++;
    if ("w_\\/".includes(designator)) return this.passSymbol();
    this.at++;
    if (designator === "(") this.enterList(start);
    if (designator === ")") this.leaveList();
  }

  private passComment(comment: Delimiter): void {
    const { start, end, closed } = scanComment(this.at, comment, this.limit);
    this.at = end;
    this.lastIsUsed = closed || (comment.length === 2 && end === start + 2);
    if (closed) return;
    this.open = { start, comment };
    this.quoted = escapesCountInComments() && isEscape(end - 1);
  }

  private passString(): void {
    const { start, end, closed } = scanString(this.at, this.limit);
    if (closed) this.level.lastExpression = start;
    else this.open = { start };
    for (this.at++; this.at < end;) this.passCharacter(isEscape(this.at));
  }

  private passCharacter(escapes: boolean): void {
    this.at += escapes ? 2 : 1;
    this.quoted = this.at > this.limit;
  }

  private passSymbol(): void {
    const start = this.at;
    do this.passCharacter(hidesNext(this.at, this.limit));
    while (
      this.at < this.limit &&
      SYMBOL_CLASSES.includes(classAt(this.at)) &&
      !commentStarterAt(this.at, this.limit)
    );
    const endsInEscape =
      isEscape(this.at - 1) && commentStarterAt(this.at, this.limit)?.length === 2;
    const runsIntoComment =
      this.at < this.limit && (SYMBOL_CLASSES.includes(classAt(this.at)) || endsInEscape);
    if (!this.quoted && !runsIntoComment) this.level.lastExpression = start;
  }

  private enterList(opener: number): void {
    this.depth++;
    this.levels.push({ opener });
  }

  private leaveList(): void {
    this.leastDepth = Math.min(this.leastDepth, --this.depth);
    const { opener } = this.level;
    if (opener === undefined) return;
    this.levels.pop();
    this.level.lastExpression = opener;
  }
}

function parseRegion(from: Value, to: Value, ...options: boolean[]): Value {
  if (options.includes(true)) unsupported("the optional arguments of parse-partial-sexp");
  if (position(to) < position(from)) error("End position is smaller than start position");
  const [start, end] = checkRegion(from, to);
  const state = new Parser(start, end).parse();
  setPoint(end);
  return state;
}

/** Moves over white space and one comment; false when something else comes first. */
function passOneComment(): boolean {
  const buffer = currentBuffer();
  for (let at = buffer.point; ; at++) {
    const starter = commentStarterAt(at, buffer.pointMax);
    if (starter) {
      const { end, closed } = scanComment(at, starter, buffer.pointMax);
      setPoint(end);
      return closed;
    }
    const isBlank = classAt(at) === " " || (classAt(at) === ">" && buffer.charAfter(at) === 10);
    if (isBlank && at < buffer.pointMax) continue;
    setPoint(at);
    return false;
  }
}

export const parsing: Definition[] = [
  defun("parse-partial-sexp", [anything, anything, flag, flag, flag, flag], parseRegion),
  defun("syntax-ppss", [optional(anything)], (to = currentBuffer().point) =>
    parseRegion(currentBuffer().pointMin, to),
  ),
  defun("forward-comment", [fixnum], (count) => {
    if (count < 0) unsupported("moving backward over comments");
    for (let passed = 0; passed < count; passed++) if (!passOneComment()) return NIL;
    return T;
  }),
];

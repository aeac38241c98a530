import type { Catalog, Definition, VariableOptions } from "./catalog";
import { guardCell } from "./names/lacking";
import { StandardObarray, type Preloaded } from "./obarray";
import { Halt, unsupported } from "./signals";
import { setInterner } from "./symbol-table";
import { isKeyword, LispSymbol, listFrom, NIL, sym, T, type Value } from "./values";

/** A symbol's components in one session. `undefined` is a void value. */
export interface Cell extends VariableOptions {
  value: Value | undefined;
  definition: Value;
  plist: Value;
  special: boolean;
  alias?: LispSymbol;
  /** Some buffer has, or has had, a value of its own. */
  localized: boolean;
  /** For a variable local in every buffer: its value in each until it is set there. */
  untouched?: Value;
  /** Told of each change before it is made. `where` is the buffer whose own value changes. */
  watcher?: (value: Value | undefined, operation: Operation, where?: LocalScope) => void;
  /** While this is true, reading `definition` refuses. */
  lacksFunction?: () => boolean;
}

export type Operation = "set" | "let" | "unlet" | "makunbound" | "defvaralias";

/** A form that is being evaluated, or a function that is being called. */
export interface CallFrame {
  callee: Value;
  forms: Value;
  /** Present once they are evaluated. */
  args: Value[] | undefined;
}

/** All that the Lisp kernel knows of a buffer: it holds local variables. */
export interface LocalScope {
  readonly locals: Map<LispSymbol, Value | undefined>;
}

export interface DynamicBinding {
  symbol: LispSymbol;
  saved: Value | undefined;
  /** The scope that was current, and whether its local value was bound or the default one. */
  scope: LocalScope;
  local: boolean;
  /** Whether the variable could have buffer-local values when it was bound. */
  localized: boolean;
}

/** Names the library, not yet loaded, one of whose variables is bound lexically. */
export const SHADOWED_LIBRARY = new LispSymbol("shadowed-library");

const TICKS_BETWEEN_POLLS = 256;

/** One running editor. Everything that Lisp can change lives here. */
export class Session {
  readonly cells = new Map<LispSymbol, Cell>();
  readonly areaStates = new Map<object, unknown>();
  readonly loadedLibraries = new Set<string>();
  readonly bindings: DynamicBinding[] = [];
  readonly catchTags: Value[] = [];
  /** The current buffer. */
  scope: LocalScope = { locals: new Map() };
  readonly obarray = new StandardObarray((name) => this.presenceOf(name));
  /** The first `evalDepth` are in use, outermost first. The rest wait to be used again. */
  readonly frames: CallFrame[] = [];
  evalDepth = 0;
  closureDepth = 0;
  /** Unlike `evalDepth`, counts only the functions that are running. */
  callDepth = 0;
  private ticks = 0;
  private quitFlagCell?: Cell;
  private maxDepthCell?: Cell;

  constructor(
    readonly catalog: Catalog,
    private readonly outOfTime: () => boolean,
  ) {}

  cell(symbol: LispSymbol): Cell {
    return (symbol.cellAtHand as Cell | undefined) ?? this.fetchCell(symbol);
  }

  /** Kept at hand, because every step of evaluation looks at it. */
  get quitFlag(): Cell {
    return (this.quitFlagCell ??= this.cell(sym("quit-flag")));
  }

  get maxDepth(): Cell {
    return (this.maxDepthCell ??= this.cell(sym("max-lisp-eval-depth")));
  }

  /** Any loop that might not end calls this, so that it ends in a time-out. */
  tick(): void {
    if (++this.ticks % TICKS_BETWEEN_POLLS === 0 && this.outOfTime()) throw new Halt("timed-out");
  }

  /** Makes a library's definitions visible. False when the model has no such library. */
  loadLibrary(name: string): boolean {
    const library = this.catalog.libraries.get(name);
    if (!library) return false;
    if (this.loadedLibraries.has(name)) return true;
    if (this.cell(SHADOWED_LIBRARY).value === sym(name)) {
      unsupported(`loading ${name} inside a lexical binding of one of its variables`);
    }
    this.loadedLibraries.add(name);
    for (const required of library.requires) this.loadLibrary(required);
    for (const symbol of library.symbols) {
      const cell = this.cells.get(symbol);
      if (cell) this.install(symbol, cell);
    }
    return true;
  }

  private fetchCell(symbol: LispSymbol): Cell {
    const cell = this.cells.get(symbol) ?? this.createCell(symbol);
    if (this === running) {
      withCellAtHand.push(symbol);
      symbol.cellAtHand = cell;
    }
    return cell;
  }

  private presenceOf(name: string): ReturnType<Preloaded> {
    const facts = this.catalog.names.facts(name);
    const isThere = [facts?.function, facts?.variable].some(
      (part) => part?.presence === "fresh" || part?.presence === "autoload",
    );
    return isThere || name === "nil" || name === "t" ? "yes" : facts ? "perhaps" : "no";
  }

  private createCell(symbol: LispSymbol): Cell {
    const constant = symbol === NIL || symbol === T || isKeyword(symbol);
    const value = constant ? symbol : undefined;
    // Every field is there from the start, so that all cells have one shape for the host's compiler.
    const cell: Cell = {
      value,
      definition: NIL,
      plist: NIL,
      special: constant,
      constant,
      local: undefined,
      localized: false,
      coerce: undefined,
      restrict: undefined,
      alias: undefined,
      untouched: undefined,
      watcher: undefined,
    };
    this.cells.set(symbol, cell);
    try {
      return this.fill(symbol, cell);
    } catch (failure) {
      // The host's stack can run out here, and a half-filled cell would give wrong answers.
      this.cells.delete(symbol);
      symbol.cellAtHand = undefined;
      throw failure;
    }
  }

  private fill(symbol: LispSymbol, cell: Cell): Cell {
    const library = this.catalog.libraryOf.get(symbol);
    if (library === undefined || this.loadedLibraries.has(library)) this.install(symbol, cell);
    guardCell(symbol, cell, this.catalog);
    const properties = this.catalog.properties.get(symbol);
    if (properties) cell.plist = listFrom([...properties].flatMap(([key, make]) => [key, make()]));
    return cell;
  }

  private install(symbol: LispSymbol, cell: Cell): void {
    const definition = this.catalog.functions.get(symbol);
    if (definition !== undefined) cell.definition = definition;
    const variable = this.catalog.variables.get(symbol);
    if (!variable) return;
    cell.special = variable.special ?? true;
    cell.local = variable.local;
    cell.constant = variable.constant;
    cell.coerce = variable.coerce;
    cell.restrict = variable.restrict;
    cell.alias = variable.alias;
    cell.value ??= variable.initial?.();
    if (variable.local === "always") cell.untouched = cell.value;
  }
}

let running: Session | undefined;
let consultations = 0;
const withCellAtHand: LispSymbol[] = [];

/** Symbols are shared, so they must let go of one session's cells before another runs. */
function switchTo(next: Session | undefined): void {
  for (const symbol of withCellAtHand.splice(0)) symbol.cellAtHand = undefined;
  running = next;
  setInterner(next?.obarray);
}

/** The session being evaluated. The model is synchronous, so there is only ever one. */
export function session(): Session {
  if (!running) throw new Error("No Lisp session is running");
  consultations = (consultations + 1) & 0xfffffff;
  return running;
}

/** If this is the same after a computation, the result did not depend on the editor's state. */
export const sessionConsultations = (): number => consultations;

/** For long loops in code that also runs without a session. */
export const tickIfRunning = (): void => running?.tick();

export function withSession<Result>(next: Session, body: () => Result): Result {
  const previous = running;
  switchTo(next);
  try {
    return body();
  } finally {
    switchTo(previous);
  }
}

/** Declares state that each session has its own copy of, created on first use. */
export function sessionState<State extends object>(create: () => State): () => State {
  return () => {
    const states = session().areaStates;
    let state = states.get(create) as State | undefined;
    if (!state) states.set(create, (state = create()));
    return state;
  };
}

/** A point where editions differ inside a primitive. Call it to read; a delta lists `set`. */
export interface Policy<Choice> {
  (): Choice;
  set(choice: Choice): Definition;
}

export function policy<Choice>(current: Choice): Policy<Choice> {
  // Editing reads several policies for each change, and the catalog seldom differs from last time.
  let lastCatalog: Catalog | undefined;
  let chosen = current;
  const read = (): Choice => {
    if (running?.catalog === lastCatalog) return chosen;
    lastCatalog = running?.catalog;
    const policies = lastCatalog?.policies;
    return (chosen = policies?.has(read) ? (policies.get(read) as Choice) : current);
  };
  const set = (choice: Choice): Definition => {
    return (catalog) => void catalog.policies.set(read, choice);
  };
  return Object.assign(read, { set });
}

/**
 * (elisp) Creating Symbols: one object for each name. Editors can share it, because a symbol is
 * only a name: whether it is interned, and its value, function and properties, are an editor's own.
 */

/** The standard obarray of the running editor. */
export interface Interner {
  intern(name: string): LispSymbol;
  wasRemoved(symbol: LispSymbol): boolean;
}

let interner: Interner | undefined;

export const setInterner = (next: Interner | undefined): void => void (interner = next);

export class LispSymbol {
  /** The running session's cell for it, once looked up. Only session.ts uses this. */
  cellAtHand: object | undefined = undefined;

  constructor(
    /** Host text: see characters.ts. */
    readonly name: string,
    private readonly standard: boolean = false,
  ) {}

  /** Whether it is in the standard obarray. */
  get interned(): boolean {
    return this.standard && !interner?.wasRemoved(this);
  }
}

/** The symbols that the model names while it is being defined. */
const permanent = new Map<string, LispSymbol>();
/** All others last only as long as something holds them. */
const transient = new Map<string, WeakRef<LispSymbol>>();
const LEAST_SWEPT = 1024;
let sweepAt = LEAST_SWEPT;

function sweep(): void {
  for (const [name, reference] of transient) if (!reference.deref()) transient.delete(name);
  sweepAt = LEAST_SWEPT + 2 * transient.size;
}

export const findSharedSymbol = (name: string): LispSymbol | undefined =>
  permanent.get(name) ?? transient.get(name)?.deref();

/** The object for a name, without interning it in any editor. */
export function sharedSymbol(name: string): LispSymbol {
  const known = findSharedSymbol(name);
  if (known) return known;
  if (transient.size >= sweepAt) sweep();
  // A copy, because a slice would keep the whole text that it was read from.
  const symbol = new LispSymbol([...name].join(""), true);
  transient.set(symbol.name, new WeakRef(symbol));
  return symbol;
}

function permanentSymbol(name: string): LispSymbol {
  const symbol = findSharedSymbol(name) ?? new LispSymbol(name, true);
  permanent.set(name, symbol);
  return symbol;
}

/** The symbol that the model means by a name. For a name that Lisp supplies, see `intern`. */
export const sym = (name: string): LispSymbol =>
  permanent.get(name) ?? interner?.intern(name) ?? permanentSymbol(name);

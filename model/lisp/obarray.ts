/** (elisp) Creating Symbols: obarrays. */
import { unsupported } from "./signals";
import { findSharedSymbol, sharedSymbol, type Interner } from "./symbol-table";
import { LispObject, LispSymbol } from "./values";

export class Obarray extends LispObject {
  readonly typeName = "obarray";
  private readonly byName = new Map<string, LispSymbol>();

  holds(symbol: LispSymbol): boolean {
    return this.byName.get(symbol.name) === symbol;
  }

  mayHave(name: string): boolean {
    return this.byName.has(name);
  }

  find(name: string): LispSymbol | undefined {
    return this.byName.get(name);
  }

  intern(name: string): LispSymbol {
    let symbol = this.byName.get(name);
    if (!symbol) this.byName.set(name, (symbol = this.create(name)));
    return symbol;
  }

  remove(symbol: LispSymbol): void {
    this.byName.delete(symbol.name);
  }

  symbols(): LispSymbol[] {
    return [...this.byName.values()];
  }

  print(): string {
    return `#<obarray n=${this.symbols().length}>`;
  }

  protected create(name: string): LispSymbol {
    return new LispSymbol(name);
  }
}

/** Whether a fresh Emacs has a symbol. Some come and go with the build, or with a library. */
export type Preloaded = (name: string) => "yes" | "no" | "perhaps";

/** It stores only what its editor has interned or removed, so a new one costs nothing. */
export class StandardObarray extends Obarray implements Interner {
  private readonly removed = new Set<LispSymbol>();

  constructor(private readonly preloaded: Preloaded) {
    super();
  }

  wasRemoved(symbol: LispSymbol): boolean {
    return this.removed.size > 0 && this.removed.has(symbol);
  }

  override holds(symbol: LispSymbol): boolean {
    return symbol.interned;
  }

  override mayHave(name: string): boolean {
    return super.mayHave(name) || (!this.hasLost(name) && this.preloaded(name) !== "no");
  }

  override find(name: string): LispSymbol | undefined {
    if (!this.mayHave(name)) return undefined;
    if (super.mayHave(name) || this.preloaded(name) === "yes") return this.intern(name);
    return unsupported(`whether Emacs has interned ${name}`);
  }

  override remove(symbol: LispSymbol): void {
    super.remove(symbol);
    this.removed.add(symbol);
  }

  override symbols(): LispSymbol[] {
    return unsupported("listing all the symbols of Emacs");
  }

  protected override create(name: string): LispSymbol {
    return this.hasLost(name) ? new LispSymbol(name, true) : sharedSymbol(name);
  }

  private hasLost(name: string): boolean {
    return this.removed.size > 0 && this.removed.has(findSharedSymbol(name) as LispSymbol);
  }
}

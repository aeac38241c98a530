/** The page of scenarios. Its form only ever shows the address, and changes it. */
import { count } from "../../../support/text";
import { listAddress, type Filter } from "../page-data";
import { element, fill, link, quiet, type Child } from "./dom";
import { LEGEND } from "./scenario";
import { ruleKey, select, STATUS_CHOICES } from "./selection";
import type { Store } from "./store";
import { Tree } from "./tree";

const FIELDS = ["q", "status", "run", "kind", "tag"] as const;
const MILLISECONDS_AFTER_TYPING = 200;

export class List {
  private readonly results = element("div", {});
  private readonly total = element("output", {});
  private readonly form: HTMLFormElement;
  readonly page: HTMLElement;
  private filter: Filter = {};
  /** The address that typing last made. More typing replaces it, so that Back undoes the whole search. */
  private typed?: string;
  private pending?: number;

  constructor(private readonly store: Store) {
    const distinct = (values: string[]): string[][] =>
      [...new Set(values)].sort().map((each) => [each, each]);
    const choice = (name: string, title: string, choices: string[][]): Child =>
      element(
        "label",
        {},
        title,
        element(
          "select",
          { name },
          [["", "any"], ...choices].map(([value, text]) => element("option", { value }, text)),
        ),
      );
    this.form = element(
      "form",
      { role: "search", autocomplete: "off" },
      element(
        "label",
        { className: "wide" },
        "Search",
        element("input", {
          type: "search",
          name: "q",
          placeholder: "a function, a Rule, an error",
        }),
      ),
      choice(
        "status",
        "Status",
        Object.entries(STATUS_CHOICES).map(([name, { title }]) => [name, title]),
      ),
      choice(
        "run",
        "Target",
        store.index.runs.map(({ label }, at) => [`${at}`, label]),
      ),
      choice("kind", "Kind", distinct(store.scenarios.map(({ kind }) => kind))),
      choice("tag", "Tag", distinct(store.scenarios.flatMap(({ tags }) => tags))),
    );
    this.form.onsubmit = (event) => event.preventDefault();
    this.form.oninput = ({ target }) => {
      const isTyping = target === this.field("q");
      clearTimeout(this.pending);
      this.pending = window.setTimeout(
        () => this.go(isTyping),
        isTyping ? MILLISECONDS_AFTER_TYPING : 0,
      );
    };
    window.addEventListener(
      "popstate",
      () => location.hash === this.typed || clearTimeout(this.pending),
    );
    this.page = element(
      "div",
      {},
      this.form,
      element("p", {}, this.total),
      this.results,
      quiet(LEGEND),
    );
  }

  async show(filter: Filter): Promise<void> {
    this.filter = filter;
    if (location.hash !== this.typed) {
      this.typed = undefined;
      for (const name of FIELDS) this.field(name).value = filter[name] ?? "";
    }
    const matches = await select(this.store, filter);
    if (this.filter !== filter) return;
    const rules = new Set(matches.filter(({ rule }) => rule.name).map(({ rule }) => ruleKey(rule)));
    this.total.value = `${matches.length} of ${this.store.scenarios.length} scenarios, in ${count(rules.size, "Rule")}`;
    this.results.replaceChildren();
    fill(
      this.results,
      this.otherFilters(),
      matches.length > 0 && new Tree(this.store, matches, filter).render(),
    );
  }

  private field(name: string): HTMLInputElement {
    return this.form.elements.namedItem(name) as HTMLInputElement;
  }

  private go(isTyping: boolean): void {
    const values = Object.fromEntries(
      FIELDS.map((name) => [name, this.field(name).value || undefined]),
    );
    const address = listAddress({ ...this.filter, ...values, open: undefined });
    const goesOn = isTyping && location.hash === this.typed;
    this.typed = isTyping ? address : undefined;
    if (goesOn) location.replace(address);
    else location.hash = address;
  }

  /** Those that a link has set, each with a way to lift it. */
  private otherFilters(): Child {
    const { filter, store } = this;
    const cause = store.index.runs
      .flatMap(({ causes }) => causes)
      .find(({ key }) => key === filter.cause);
    const wordings: Record<string, string | undefined> = {
      cause: cause && `cause: ${cause.title}`,
      freed: "needs nothing else",
    };
    const others = Object.entries(filter).filter(([name]) => ![...FIELDS, "open"].includes(name));
    const chips = others.map(([name, value]) =>
      Object.assign(
        link(
          listAddress({ ...filter, [name]: undefined }),
          wordings[name] ?? `${name}: ${value}`,
          " ×",
        ),
        { title: "Lift this filter" },
      ),
    );
    return chips.length > 0 && element("p", { className: "chips" }, chips);
  }
}

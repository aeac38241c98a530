import { printable } from "../../../support/text";

export type Child = Node | string | number | false | undefined | Child[];

function append(parent: Element, child: Child): void {
  if (Array.isArray(child)) child.forEach((each) => append(parent, each));
  else if (child instanceof Node) parent.append(child);
  else if (child !== false && child !== undefined) parent.append(printable(String(child)));
}

export function fill<Parent extends Element>(parent: Parent, ...children: Child[]): Parent {
  append(parent, children);
  return parent;
}

/** Whatever is filled in stays text, unless it is an element itself. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return fill(Object.assign(document.createElement(tag), properties), children);
}

export const link = (href: string, ...children: Child[]): HTMLElement =>
  element("a", { href }, children);

export const quiet = (...children: Child[]): HTMLElement =>
  element("p", { className: "quiet" }, children);

export const separated = (children: Child[], separator: string): Child[] =>
  children.filter(Boolean).map((child, at) => [at > 0 && separator, child]);

export function table(className: string, headings: string[], rows: Child[][]): HTMLElement {
  const row = (cells: Child[]): Child =>
    element(
      "tr",
      {},
      cells.map((cell) => element("td", {}, cell)),
    );
  const head = element(
    "tr",
    {},
    headings.map((title) => element("th", { scope: "col" }, title)),
  );
  return element(
    "table",
    { className },
    element("thead", {}, head),
    element("tbody", {}, rows.map(row)),
  );
}

/** A part that opens. Its content is made when it first does, since few of them ever will. */
export function disclosure(
  className: string,
  summary: Child,
  content: () => Child | Promise<Child>,
  open: boolean,
): HTMLDetailsElement {
  const details = element("details", { className, open }, element("summary", {}, summary));
  const show = (): void => {
    const made = content();
    if (made instanceof Promise) void made.then((child) => fill(details, child));
    else fill(details, made);
  };
  if (open) show();
  else details.addEventListener("toggle", show, { once: true });
  return details;
}

/** The first of many items, and a button for the rest. */
export function firstOf<Item>(
  items: Item[],
  most: number,
  show: (some: Item[]) => Child,
): HTMLElement {
  const holder = element("div", { tabIndex: -1 }, show(items.slice(0, most)));
  const onclick = (): void => {
    holder.replaceChildren();
    fill(holder, show(items)).focus({ preventScroll: true });
  };
  return fill(
    holder,
    items.length > most && element("button", { onclick }, `Show all ${items.length}`),
  );
}

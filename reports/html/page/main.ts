/** The script of index.html. The address alone decides what is shown, so Reload and Back work. */
import { changesPage } from "./changes";
import { coveragePage } from "./coverage";
import { fill, type Child } from "./dom";
import { errataPage } from "./errata";
import { List } from "./list";
import { scenarioPage } from "./scenario";
import { Store } from "./store";
import { targetsPage } from "./targets";

interface Address {
  page: string;
  parameters: Record<string, string | undefined>;
}

const overview = document.getElementById("overview") as HTMLElement;
const view = document.getElementById("view") as HTMLElement;
const opening = Store.open();
let list: List | undefined;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readAddress(): Address {
  const hash = location.hash.slice(1);
  if (hash.startsWith("s-"))
    return { page: "scenario", parameters: { id: decoded(hash.slice(2)) } };
  if (hash.startsWith("c-"))
    return { page: "scenarios", parameters: { chapter: decoded(hash.slice(2)) } };
  const [page, query] = hash.split(/\?(.*)/s);
  return { page, parameters: Object.fromEntries(new URLSearchParams(query)) };
}

const PAGES = new Map<
  string,
  (store: Store, parameters: Address["parameters"]) => Child | Promise<Child>
>([
  ["scenario", (store, { id = "" }) => scenarioPage(store, id)],
  ["targets", targetsPage],
  ["changes", changesPage],
  ["errata", (store, { at }) => errataPage(store, at)],
  ["coverage", (store, { run }) => coveragePage(store, run)],
  [
    "scenarios",
    async (store, filter) => {
      list ??= new List(store);
      await list.show(filter);
      return list.page;
    },
  ],
]);

/** Where the reader was on the pages that they have left, for the way back. */
const scrolls = new Map<string, number>();

async function follow(): Promise<void> {
  const { hash } = location;
  const { page, parameters } = readAddress();
  const render = PAGES.get(page);
  document.body.ariaBusy = "true";
  const content = render && (await render(await opening, parameters));
  if (location.hash !== hash) return;
  // The form stays in place while it is used, or it would lose the focus.
  const staysInForm =
    content === list?.page && !view.hidden && view.querySelector("form:focus-within");
  [overview.hidden, view.hidden] = [!!render, !render];
  for (const link of document.querySelectorAll<HTMLAnchorElement>("header a")) {
    link.ariaCurrent = link.hash === `#${render ? page : "results"}` ? "page" : null;
  }
  if (!staysInForm) {
    view.replaceChildren();
    fill(view, content).focus({ preventScroll: true });
    const asked =
      document.getElementById(`at-${parameters.at}`) ?? view.querySelector<HTMLElement>(".asked");
    if (asked) asked.scrollIntoView({ block: asked.id ? "start" : "center" });
    else window.scrollTo(0, scrolls.get(hash) ?? 0);
    asked?.focus({ preventScroll: true });
  }
  document.body.ariaBusy = null;
}

history.scrollRestoration = "manual";
document.addEventListener("click", () => scrolls.set(location.hash, window.scrollY));
window.addEventListener("hashchange", follow);
void follow();

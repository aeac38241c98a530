/* global document, window, location, setTimeout, clearTimeout */
const MOST_MATCHES_OPENED = 150;
const FAILURES = ["failed", "crashed", "timed-out"];
const SCORED_APART = ["@observed", "@erratum", "@signature"];

const form = document.getElementById("filters");
const groups = [...document.querySelectorAll(".group")];
const scenarios = [...document.querySelectorAll(".scenario")];
const searchTexts = new Map();

function searchTextOf(scenario) {
  if (!searchTexts.has(scenario)) {
    const titleOf = (level) => scenario.closest(level).querySelector("summary span").textContent;
    const text = [titleOf(".feature"), titleOf(".rule"), scenario.textContent].join(" ");
    searchTexts.set(scenario, text.toLowerCase());
  }
  return searchTexts.get(scenario);
}

function matches(scenario, { words, status, run, tag }) {
  const tags = scenario.dataset.tags.split(" ");
  const statuses = scenario.dataset.statuses
    .split(" ")
    .filter((_, index) => !run || `${index}` === run);
  const wanted = status === "failing" ? FAILURES : [status];
  return (
    statuses.some((each) => (status ? wanted.includes(each) : each !== "absent")) &&
    (!tag ||
      (tag === "documented"
        ? !tags.some((each) => SCORED_APART.includes(each))
        : tags.includes(tag))) &&
    words.every((word) => searchTextOf(scenario).includes(word))
  );
}

function applyFilters() {
  const { text, status, run, tag } = form.elements;
  const words = text.value.toLowerCase().split(/\s+/).filter(Boolean);
  const filter = { words, status: status.value, run: run.value, tag: tag.value };
  for (const scenario of scenarios) scenario.hidden = !matches(scenario, filter);
  const shown = scenarios.filter((scenario) => !scenario.hidden).length;
  for (const group of groups) {
    group.hidden = !group.querySelector(".scenario:not([hidden])");
    group.open = shown < scenarios.length && shown <= MOST_MATCHES_OPENED;
  }
  form.querySelector("output").textContent = `${shown} of ${scenarios.length} scenarios`;
}

function elementAtHash() {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null;
  }
}

/** Shows the page that the address names, and opens the way down to a chapter or a scenario. */
function followHash() {
  const target = elementAtHash();
  const page = target?.closest("section") ?? document.querySelector("section");
  for (const section of document.querySelectorAll("section")) section.hidden = section !== page;
  for (const link of document.querySelectorAll("nav a")) {
    link.setAttribute("aria-current", link.hash === `#${page.id}` ? "page" : "false");
  }
  if (!target?.matches("details")) return window.scrollTo(0, 0);
  for (let node = target; node; node = node.parentElement.closest("details")) {
    Object.assign(node, { open: true, hidden: false });
  }
  target.scrollIntoView();
  target.querySelector("summary").focus();
}

let pendingFilter;
form.hidden = false;
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", () => {
  clearTimeout(pendingFilter);
  pendingFilter = setTimeout(applyFilters, 120);
});
window.addEventListener("hashchange", followHash);
followHash();

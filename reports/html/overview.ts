/** The first page: each target's score, and chapters against targets. Each number leads to its scenarios. */
import { describeCoverage } from "../coverage";
import { markup, type Content, type Markup } from "../markup";
import { isBlocked, labelsOf, type Run, type ScenarioResult } from "../report";
import {
  byChapter,
  chaptersOf,
  fraction,
  gradeOf,
  groupBy,
  kindsIn,
  percent,
  scoreOf,
  scoreOfKind,
  scoreOfRules,
  type Score,
} from "../scores";
import { addressOf, CHANGE_KINDS, listAddress, type Filter, type PageChanges } from "./page-data";

interface Column {
  run: Run;
  label: string;
  filter: Filter;
}

const link = (text: Content, filter: Filter): Markup =>
  markup`<a href="${listAddress(filter)}">${text}</a>`;

const counted = (amount: number, filter: Filter, noun = ""): Content =>
  amount > 0 ? link(`${amount}${noun}`, filter) : `0${noun}`;

const passedOfRan = ({ passed, failed }: Score, filter: Filter): Markup =>
  markup`${counted(passed, { ...filter, status: "passed" })}/${link(passed + failed, { ...filter, status: "ran" })}`;

const ran = ({ passed, failed }: Score): boolean => passed + failed > 0;

const scored = (score: Score, filter: Filter): Content =>
  ran(score)
    ? markup`<b>${percent(score)}</b> <span>${passedOfRan(score, filter)}</span>`
    : "none ran";

function bar(score: Score): Markup {
  const parts = Object.entries(score).filter(([, size]) => size > 0);
  return markup`<div class="bar" aria-hidden="true">${parts.map(
    ([kind, size]) => markup`<i class="${kind}" style="flex:${size}"></i>`,
  )}</div>`;
}

const headings = (titles: readonly Content[]): Markup =>
  markup`<thead><tr>${titles.map((title) => markup`<th scope="col">${title}</th>`)}</tr></thead>`;

const scrolling = (name: string, table: Markup): Markup =>
  markup`<h2>${name}</h2><div class="scroll" tabindex="0" role="region" aria-label="${name}">${table}</div>`;

function scoreRow({ run, label, filter }: Column): Markup {
  const [score, rules] = [scoreOf(run.scenarios), scoreOfRules(run.scenarios)];
  const held = ran(rules)
    ? markup`${counted(rules.passed, { ...filter, rules: "held" })}/${link(rules.passed + rules.failed, { ...filter, rules: "tried" })}`
    : "none ran";
  return markup`<tr><th scope="row">${label} ${run.partial && markup`<mark>partial</mark>`}</th>
<td class="${gradeOf(score)}">${scored(score, filter)}${bar(score)}</td>
<td>${counted(score.failed, { ...filter, status: "failing" })}</td><td>${held}</td></tr>\n`;
}

function byKind(columns: readonly Column[]): Markup {
  const kinds = kindsIn(columns.flatMap(({ run }) => run.scenarios));
  const row = ({ run: { scenarios }, label, filter }: Column): Markup => {
    const cells = kinds.map((kind) => {
      const score = scoreOfKind(scenarios, kind);
      return markup`<td class="${gradeOf(score)}">${scored(score, { ...filter, kind })}</td>`;
    });
    return markup`<tr><th scope="row">${label}</th>${cells}
<td>${counted(scenarios.filter(isBlocked).length, { ...filter, status: "blocked" })}</td>
<td>${counted(scoreOf(scenarios).skipped, { ...filter, status: "skipped" })}</td></tr>\n`;
  };
  return markup`${scrolling("By kind", markup`<table class="matrix">${headings(["Target", ...kinds, "failed, but blocked", "skipped"])}<tbody>${columns.map(row)}</tbody></table>`)}
<p class="quiet">Documented is what the manual promises. Observed is what GNU Emacs merely does, errata are where it contradicts the manual, and signatures check arity.
A blocked scenario stopped before it came to its Rule.</p>`;
}

function chapterCell(scenarios: readonly ScenarioResult[] | undefined, filter: Filter): Markup {
  if (!scenarios) return markup`<td class="none">not run</td>`;
  const score = scoreOf(scenarios);
  const others: [number, string, string][] = [
    [score.failed, "failing", " failed"],
    [scenarios.filter(isBlocked).length, "blocked", " of them blocked"],
    [score.skipped, "skipped", " skipped"],
  ];
  const notes = others
    .filter(([amount]) => amount > 0)
    .map(([amount, status, noun], at) => [
      at > 0 && ", ",
      counted(amount, { ...filter, status }, noun),
    ]);
  return markup`<td class="${gradeOf(score)}" title="${ran(score) && `${fraction(scoreOfRules(scenarios))} Rules held`}">${scored(score, filter)}${bar(score)}<small>${notes}</small></td>`;
}

function byChapters(columns: readonly Column[]): Markup {
  const groups = columns.map(({ run }) => byChapter(run.scenarios));
  const row = (chapter: string): Markup =>
    markup`<tr><th scope="row">${link(chapter, { chapter })}</th>${columns.map(({ filter }, at) =>
      chapterCell(groups[at].get(chapter), { ...filter, chapter }),
    )}</tr>\n`;
  return scrolling(
    "By chapter, all kinds together",
    markup`<table class="matrix chapters">${headings(["Chapter", ...columns.map(({ label }) => label)])}
<tbody>${chaptersOf(columns.map(({ run }) => run)).map(row)}</tbody></table>`,
  );
}

/** Runs that are partial for the same reason share a notice. */
function partialNotices(columns: readonly Column[]): Content {
  const partial = columns.filter(({ run }) => run.partial);
  return [...groupBy(partial, ({ run }) => run.partial?.join("; ") ?? "")].map(
    ([reasons, group]) =>
      markup`<p class="notice"><b>${group.map(({ label }) => label).join(", ")}</b>: ${group.length > 1 ? "these runs are" : "this run is"} partial: ${reasons}.</p>`,
  );
}

function remarks(columns: readonly Column[]): Content {
  const sentences = columns.map(({ run }) => describeCoverage(run).join());
  const isShared = new Set(sentences).size === 1;
  return columns.map(({ run, label, filter }, at) => [
    !!run.target.remarks?.length &&
      markup`<p class="quiet"><b>${label}</b>: ${run.target.remarks.join(" ")}</p>`,
    sentences[at] !== "" &&
      (!isShared || at === columns.length - 1) &&
      markup`<p>${!isShared && `${label}: `}<a href="${addressOf("coverage", filter)}">${sentences[at]}</a></p>`,
  ]);
}

function changeLine(changes: PageChanges, at: number): Markup {
  const links = CHANGE_KINDS.map(
    (kind) =>
      markup` <a href="${addressOf("changes", { at: `${at}-${kind}` })}">${kind[0].toUpperCase()}${kind.slice(1)}: ${changes[kind].length}</a>.`,
  );
  return markup`<p>${changes.heading}.${links}</p>`;
}

export function overview(runs: readonly Run[], changes: readonly PageChanges[]): Markup {
  const labels = labelsOf(runs);
  const columns = runs.map((run, at) => ({ run, label: labels[at], filter: { run: `${at}` } }));
  return markup`<table class="scores">${headings(["Target", "Scenarios passed", "Failed", "Rules held"])}<tbody>${columns.map(scoreRow)}</tbody></table>
${changes.map(changeLine)}${partialNotices(columns)}${byChapters(columns)}${byKind(columns)}${remarks(columns)}`;
}

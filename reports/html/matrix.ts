/** Chapters against targets. */
import { coverageOfRuns } from "../coverage";
import { markup, type Markup } from "../markup";
import type { Run, ScenarioResult } from "../report";
import {
  byChapter,
  chaptersOf,
  fraction,
  gradeOf,
  kindsIn,
  percent,
  scoreOf,
  scoreOfKind,
} from "../scores";

function bar(scenarios: readonly ScenarioResult[]): Markup {
  const parts = Object.entries(scoreOf(scenarios)).filter(([, size]) => size > 0);
  return markup`<div class="bar" aria-hidden="true">${parts.map(
    ([kind, size]) => markup`<i class="${kind}" style="flex:${size}"></i>`,
  )}</div>`;
}

function cell(scenarios: readonly ScenarioResult[] = []): Markup {
  if (scenarios.length === 0) return markup`<td class="none">not run</td>`;
  const score = scoreOf(scenarios);
  const documented = scoreOfKind(scenarios, "documented");
  const others = kindsIn(scenarios)
    .filter((kind) => kind !== "documented")
    .map((kind) => `${kind} ${fraction(scoreOfKind(scenarios, kind))}, `);
  return markup`<td class="${gradeOf(score)}"><b>${percent(documented)}</b> ${fraction(documented)}${bar(scenarios)}
<small>${others}${score.skipped} skipped</small></td>`;
}

export function matrix(runs: readonly Run[], labels: readonly string[]): Markup {
  const groups = runs.map((run) => byChapter(run.scenarios));
  const heading = ({ target, partial }: Run, index: number): Markup =>
    markup`<th scope="col">${labels[index]}<small>edition ${target.edition}${partial && ", partial"}</small></th>`;
  const row = (chapter: string): Markup =>
    markup`<tr><th scope="row"><a href="#c-${chapter}">${chapter}</a></th>${groups.map((group) => cell(group.get(chapter)))}</tr>\n`;
  return markup`<div class="scroll" tabindex="0" role="region" aria-label="Scores by chapter"><table class="matrix">
<caption>The score counts what the manual documents. Counted apart are what GNU Emacs merely does (observed), where it contradicts the manual (errata), and the checks of arity (signatures). ${coverageOfRuns(runs).join(" ")}</caption>
<thead><tr><th scope="col">Chapter</th>${runs.map(heading)}</tr></thead>
<tbody><tr class="total"><th scope="row">all</th>${runs.map((run) => cell(run.scenarios))}</tr>
${chaptersOf(runs).map(row)}</tbody></table></div>`;
}

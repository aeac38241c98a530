/** The pages beside the results. */
import { causesOf } from "../causes";
import { changesIn, type Change } from "../changes";
import { ERRATA_SECTIONS } from "../errata";
import { markup, type Content, type Markup } from "../markup";
import { titleOf, type Report, type Run } from "../report";
import { groupBy, skipReasons } from "../scores";
import type { Row } from "./rows";
import { manualLink, marks } from "./tree";

const MOST_MISSING_SHOWN = 100;

const linkTo = ({ anchor, scenario }: Row): Markup =>
  markup`<a href="#${anchor}">${titleOf(scenario)}</a>`;

function ranking(title: string, column: string, entries: [string, number][]): Content {
  if (entries.length === 0) return undefined;
  return markup`<h3>${title}</h3><table class="ranking"><thead><tr><th scope="col">Scenarios</th><th scope="col">${column}</th></tr></thead>
<tbody>${entries.map(([key, times]) => markup`<tr><td>${times}</td><td>${key}</td></tr>`)}</tbody></table>`;
}

export function targetsPage(runs: readonly Run[], labels: readonly string[]): Markup[] {
  return runs.map(({ target, scenarios, startedAt }, index) => {
    const capabilities = target.capabilities?.join(", ") || "none";
    const missing = causesOf(scenarios)
      .slice(0, MOST_MISSING_SHOWN)
      .map(({ title, failures }): [string, number] => [title, failures.length]);
    return markup`<h2>${labels[index]}</h2>
<p>Held to edition ${target.edition}. Capabilities: ${capabilities}.${startedAt && ` Run at ${startedAt}.`}</p>
${target.remarks?.map((remark) => markup`<p>${remark}</p>`)}
${ranking("Build this next", "Blocked first by", missing)}${ranking("Skipped", "Reason", skipReasons(scenarios))}`;
  });
}

export function changesPage(report: Report, rows: ReadonlyMap<string, Row>): Markup[] {
  const item = ({ scenario: { id, feature } }: Change): Markup =>
    markup`<li>${feature}: ${linkTo(rows.get(id) as Row)}</li>`;
  const list = (title: string, scenarios: Change[]): Markup =>
    markup`<h3>${title}: ${scenarios.length}</h3><ul>${scenarios.map(item)}</ul>`;
  return changesIn(report).map(
    ({ heading, regressed, fixed }) =>
      markup`<h2>${heading}</h2>${list("Regressed", regressed)}${list("Fixed", fixed)}`,
  );
}

export function errataPage(allRows: readonly Row[], labels: readonly string[]): Markup[] {
  const item = (row: Row): Markup =>
    markup`<li><span>${linkTo(row)} <small>${row.scenario.tags.join(" ")}</small></span>${marks(row, labels)}</li>`;
  const rule = (rows: Row[]): Markup => {
    const [{ scenario }] = rows;
    return markup`<h3>${scenario.rule || scenario.feature}</h3><p>${scenario.description} ${manualLink(scenario)}</p><ul class="marked">${rows.map(item)}</ul>`;
  };
  return ERRATA_SECTIONS.map(({ title, introduction, includes }) => {
    const rows = allRows.filter((row) => includes(row.scenario.tags));
    const groups = groupBy(rows, ({ scenario }) =>
      JSON.stringify([scenario.file, scenario.rule, scenario.description]),
    );
    return markup`<h2>${title}</h2><p class="quiet">${introduction}${rows.length === 0 && " This report has none."}</p>${[...groups.values()].map(rule)}`;
  });
}

/** index.html: one file that needs no network. The scores are markup, and a script shows the rest from data. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { packagePath } from "../../support/package-root";
import { markup, Markup } from "../markup";
import { underLatestIds } from "../moved-ids";
import { labelsOf, type Report } from "../report";
import { detailsOf, pageIndex, resultsByScenario } from "./gather";
import { overview } from "./overview";
import { ROWS_IN_A_PART } from "./page-data";
import { pageScript } from "./script";

/** Up to here the data stays plain text, so that grep finds things in a small report. */
const LONGEST_PLAIN_PART = 100_000;
/** Higher levels take twice the time, and save a twentieth. */
const COMPRESSION_LEVEL = 4;

function dataElement(id: string, data: unknown): string {
  const json = JSON.stringify(data);
  const [type, text] =
    json.length <= LONGEST_PLAIN_PART
      ? ["json", json.replaceAll("<", "\\u003c")]
      : ["gzip", gzipSync(json, { level: COMPRESSION_LEVEL }).toString("base64")];
  return `<script type="application/${type}" id="${id}">${text}</script>\n`;
}

export function* indexHtml(given: Report): Iterable<string> {
  const latest = underLatestIds(given.runs);
  const report = {
    ...given,
    runs: given.runs.map((run, at) => ({ ...run, scenarios: latest[at] })),
  };
  const all = resultsByScenario(report.runs);
  const index = pageIndex(report, all);
  const pages = [
    ["results", "Scores"],
    ["scenarios", "Scenarios"],
    ["targets", "Build this next"],
    ...(index.changes.length > 0 ? [["changes", "Changes"]] : []),
    ["errata", "Errata and editions"],
  ];
  const script = pageScript();
  const digest = createHash("sha256").update(script).digest("base64");
  const style = new Markup(readFileSync(packagePath("reports", "html", "page.css"), "utf8"));
  yield markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${digest}'">
<title>Emacs Lisp conformance: ${labelsOf(report.runs).join(", ")}</title><style>${style}</style></head>
<body><header><h1>Emacs Lisp conformance</h1><nav aria-label="Pages">${pages.map(([id, title]) => markup`<a href="#${id}">${title}</a>`)}</nav></header>
<main><section id="overview" aria-label="Scores">${overview(report.runs, index.changes)}</section>
<section id="view" tabindex="-1" hidden></section>
<noscript><p class="notice">The scenarios and the causes need JavaScript. They are also in report.json and summary.md.</p></noscript></main>
<footer class="quiet">Written by elisp-conformance ${report.suiteVersion} from report.json.</footer>\n`
    .source;
  yield dataElement("data-index", index);
  for (let start = 0; start < all.length; start += ROWS_IN_A_PART) {
    const part = all.slice(start, start + ROWS_IN_A_PART).map(detailsOf);
    yield dataElement(`data-${start / ROWS_IN_A_PART}`, part);
  }
  yield `<script>${script}</script></body></html>\n`;
}

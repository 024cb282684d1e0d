/** `report.html`: one file that needs no network. Names reach it as JSON or as escaped text. */
import { createHash } from "node:crypto";
import type { Manifest } from "../../experiment/results/manifest.ts";
import { COLUMN_NAMES, inputName, type Row, succeeded } from "../../experiment/results/row.ts";
import { toSvg } from "../chart/canvas.ts";
import { pictureOf } from "../chart/draw_figure.ts";
import type { Figure } from "../chart/figure.ts";
import { escapeMarkup as escaped } from "../chart/svg.ts";
import { toCsv } from "../table/csv.ts";
import type { Results } from "../table/results.ts";
import { PAGE_SCRIPT } from "./page_script.ts";
import { PAGE_STYLE } from "./page_style.ts";

/** What a report shows. */
export interface Report extends Results {
  readonly title: string;
  readonly figures: readonly Figure[];
}

/** The table has these columns first and last, so that the main measures are in view. */
const MAJOR = ["input", "n", "label", "status", "seconds", "error", "normwise_digits", "digits"];
const MINOR = ["input_params", "seed", "method", "params", "claims", "jobs", "backend", "reason"];

function rank(column: string): number {
  return MAJOR.includes(column) ? MAJOR.indexOf(column) - MAJOR.length : +MINOR.includes(column);
}

function cells(tag: string, values: readonly unknown[]): string {
  return `<tr>${values.map((value) => `<${tag}>${escaped(value)}</${tag}>`).join("")}</tr>`;
}

/** The rows without an answer, those of one method and reason together, unsound ones first. */
function failures(rows: readonly Row[]): string {
  const order = ["unsound", "error", "timeout", "failed", "skipped"];
  const lost = rows.filter((row) => !succeeded(row))
    .sort((a, b) => order.indexOf(a.status!) - order.indexOf(b.status!));
  if (lost.length === 0) return "<p>Every cell has a result.</p>";
  const groups = Map.groupBy(lost, (row) => JSON.stringify([row.status, row.label, row.reason]));
  const lines = [...groups.values()].map((group) => {
    const [{ status, label, reason = "" }] = group;
    const inputs = new Set(group.map((row) => inputName({ ...row, seed: undefined })));
    return cells("td", [status, label, reason, group.length, [...inputs].join(", ")]);
  });
  const head = cells("th", ["status", "method", "reason", "cells", "inputs"]);
  return `<div class="scroll"><table id="failures"><thead>${head}</thead><tbody>
${lines.join("\n")}</tbody></table></div>`;
}

function provenance(manifest: Manifest): string {
  const machines = (manifest.merged ?? [manifest]).map((run) => [
    run.shard ? `shard ${run.shard}` : "machine",
    `${run.cpu}, ${run.cores} cores, ${run.os}; ${run.runtime}; backend ${run.backend}` +
    (run.threads ? `, ${run.threads} threads` : ""),
  ]);
  const facts = [
    ["version", `verimat ${manifest.version}`],
    ["date", manifest.date],
    ...machines,
    ...Object.entries(manifest.programs ?? {}).map((
      [name, all],
    ) => [name, [all].flat().join("; ")]),
    ["timings", manifest.contended ? "contended: cells ran in parallel" : "one cell at a time"],
    ["spec", manifest.spec_name],
  ];
  const list = facts.map(([name, fact]) => `<dt>${escaped(name)}</dt><dd>${escaped(fact)}</dd>`);
  return `<dl>${list.join("\n")}</dl>\n<pre>${escaped(manifest.spec)}</pre>`;
}

/** The points and gaps of a figure as CSV. */
function figureCsv({ panels }: Figure): string {
  const lines = panels.flatMap(({ title, x: axis, traces }) =>
    traces.flatMap(({ series, points, gaps = [] }) => {
      const start = (
        x: number,
      ): (string | number)[] => [title, series, axis.scale === "names" ? axis.ticks[x].label : x];
      return [
        ...points.flatMap(([x, y, low, high]) =>
          y === null ? [] : [[...start(x), y, low, high, ""]]
        ),
        ...gaps.map(([x, cause]) => [...start(x), "", "", "", cause]),
      ];
    })
  );
  const { x, y } = panels[0];
  return toCsv([["panel", "series", x.label, y.label, "low", "high", "missing"], ...lines]);
}

/** A figure's section, with the same picture as in its files. */
function section(figure: Figure): string {
  const { name, title, panels: [first] } = figure;
  const fallback = first ? `${first.y.label} against ${first.x.label}` : name;
  const heading = escaped(title || fallback[0].toUpperCase() + fallback.slice(1));
  if (!first) return `<section><h2>${heading}</h2><p>No results to draw.</p></section>`;
  const link = `<a download="${escaped(name)}.csv">Download data</a>`;
  const svg = toSvg(pictureOf({ ...figure, title: "" }), { live: true });
  return `<section><h2>${heading}${link}</h2>\n${svg}</section>`;
}

/** The page. */
export function reportPage({ title, manifest, rows, figures }: Report): string {
  const columns = COLUMN_NAMES.filter((name) =>
    name !== "problem" && rows.some((row) => (row[name] ?? "") !== "")
  ).sort((a, b) => rank(a) - rank(b));
  const data = JSON.stringify({
    columns,
    rows: rows.map((row) => columns.map((name) => row[name] ?? "")),
    downloads: figures.filter(({ panels }) => panels.length > 0).map(figureCsv),
  }).replaceAll("<", "\\u003c");
  const hash = createHash("sha256").update(PAGE_SCRIPT).digest("base64");
  const counts = Object.entries(manifest.statuses ?? {}).map(([status, count]) =>
    `<span class="status ${escaped(status)}">${escaped(count)} ${escaped(status)}</span>`
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>${escaped(title)}</title><style>${PAGE_STYLE}</style></head><body>
<h1>${escaped(title)}</h1>
<p>${rows.length} cells of ${escaped(manifest.problem)}: ${counts.join(" ")}</p>
<nav><a href="#charts">Charts</a> <a href="#results">Results</a>
<a href="#lost">Failures</a> <a href="#provenance">Provenance</a></nav>
<noscript><p>The table of results needs JavaScript.</p></noscript>
<section id="charts">${figures.map(section).join("\n")}</section>
<section id="results"><h2>Results</h2>
<p><input id="filter" type="search" placeholder="Filter rows" aria-label="Filter rows">
<span id="count"></span> <button id="more" hidden>Show more</button></p>
<div class="scroll"><table id="rows"><thead><tr></tr></thead><tbody></tbody></table></div></section>
<section id="lost"><h2>Failures and skipped cells</h2>${failures(rows)}</section>
<section id="provenance"><h2>Provenance</h2>${provenance(manifest)}</section>
<script id="data" type="application/json">${data}</script>
<script>${PAGE_SCRIPT}</script></body></html>
`;
}

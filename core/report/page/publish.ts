/** Writes the charts and the report of a run's results. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import type { Spec } from "../../experiment/spec/spec_schema.ts";
import { writeAtomic } from "../../formats/read/files.ts";
import { browserChartSource, toPng, toSvg } from "../chart/canvas.ts";
import { pictureOf } from "../chart/draw_figure.ts";
import type { Figure } from "../chart/figure.ts";
import { figuresOf } from "../chart/figures.ts";
import { type Results, writeManifest } from "../table/results.ts";
import { reportPage } from "./page.ts";

/** Draws the spec's charts, and removes those that the manifest lists from an earlier drawing. */
export function publish(folder: string, results: Results, spec: Spec): Figure[] {
  const figures = figuresOf(spec.charts, results.rows), charts = figures.map(({ name }) => name);
  for (const figure of figures) {
    const picture = pictureOf(figure);
    writeAtomic(join(folder, `${figure.name}.png`), toPng(picture));
    writeAtomic(join(folder, `${figure.name}.svg`), toSvg(picture));
  }
  const title = spec.title ?? `${spec.problem}: ${results.manifest.spec_name}`;
  const page = reportPage({ ...results, title, figures }, browserChartSource());
  writeAtomic(join(folder, "report.html"), page);
  for (const name of results.manifest.charts ?? []) {
    if (charts.includes(name) || name !== basename(name)) continue;
    const paths = [join(folder, `${name}.png`), join(folder, `${name}.svg`)];
    for (const path of paths) if (existsSync(path)) Deno.removeSync(path);
  }
  writeManifest(folder, { ...results.manifest, charts });
  return figures;
}

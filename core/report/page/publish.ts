/** Writes the charts and the report of a run's results. */
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { CHART_FORMATS, type Spec } from "../../experiment/spec/spec_schema.ts";
import { writeAtomic } from "../../formats/read/files.ts";
import { writePicture } from "../chart/canvas.ts";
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
    for (const format of spec.formats) {
      writePicture(join(folder, `${figure.name}.${format}`), picture);
    }
  }
  const title = spec.title ?? `${spec.problem}: ${results.manifest.spec_name}`;
  const page = reportPage({ ...results, title, figures });
  writeAtomic(join(folder, "report.html"), page);
  for (const name of results.manifest.charts ?? []) {
    for (const format of name === basename(name) ? CHART_FORMATS : []) {
      const path = join(folder, `${name}.${format}`);
      const current = charts.includes(name) && spec.formats.includes(format);
      if (!current && existsSync(path)) Deno.removeSync(path);
    }
  }
  writeManifest(folder, { ...results.manifest, charts });
  return figures;
}

/** The end of a run or a merge: the files, the summary and the exit status. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { cellName, type Spec } from "../../core/experiment/mod.ts";
import { readManifest, type Results, writeManifest, writeRows } from "../../core/report/mod.ts";
import { importModule } from "../lazy.ts";
import { print, warn } from "../output.ts";

/** How many faulty rows the summary names. */
const NAMED = 10;

/** Writes the charts and the report, and says where they are. */
export async function draw(folder: string, results: Results, spec: Spec): Promise<void> {
  const { publish } = await importModule<typeof import("../../core/report/page/publish.ts")>(
    "core/report/page/publish",
  );
  for (const { name, panels } of publish(folder, results, spec)) {
    const files = `${join(folder, name)}.${spec.formats.join(", .")}`;
    print(`Chart:   ${files}${panels.length ? "" : " (nothing to draw)"}`);
  }
  print(`Report:  ${join(folder, "report.html")}`);
}

function earlierCharts(folder: string): readonly string[] | undefined {
  try {
    return existsSync(join(folder, "manifest.json")) ? readManifest(folder).charts : undefined;
  } catch { /* With --force, the manifest may be something else's. */ }
}

/** Writes all files. Returns 1 if a row is unsound. */
export async function finish(folder: string, results: Results, spec: Spec): Promise<number> {
  const { rows } = results, manifest = { ...results.manifest, charts: earlierCharts(folder) };
  // The rows go first, so that they are safe whatever happens to the drawing.
  writeManifest(folder, manifest);
  writeRows(folder, rows, spec.charts);
  const counts = Object.entries(manifest.statuses).map(([status, count]) => `${count} ${status}`);
  print(`Results: ${join(folder, "results.csv")} (${counts.join(", ") || "no cells"})`);
  await draw(folder, { manifest, rows }, spec);
  for (const status of ["timeout", "error", "unsound"]) {
    const faulty = rows.filter((row) => row.status === status);
    for (const row of faulty.slice(0, NAMED)) warn(`${status}: ${cellName(row)}: ${row.reason}`);
    if (faulty.length > NAMED) warn(`${status}: ${faulty.length - NAMED} more`);
  }
  return manifest.statuses.unsound ? 1 : 0;
}

/** The files that hold a run's results: `results.csv`, `manifest.json` and `details.json`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../errors.ts";
import { FORMAT, type Manifest } from "../../experiment/results/manifest.ts";
import {
  cellName,
  type Details,
  type FullRow,
  matches,
  type Row,
} from "../../experiment/results/row.ts";
import type { ChartSpec } from "../../experiment/spec/spec_schema.ts";
import { readText, writeAtomic } from "../../formats/read/files.ts";
import { formatRows, parseRows } from "./csv.ts";

/** All that charts, tables and reports are made from. */
export interface Results {
  readonly manifest: Manifest;
  readonly rows: readonly FullRow[];
}

const DETAIL_OF: Partial<Record<ChartSpec["kind"], keyof Details>> = {
  "history": "history",
  "entry-errors": "entry_errors",
  "digit-histogram": "digit_counts",
};

function readJson(path: string): Record<string, unknown> {
  const text = readText(path);
  let data;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new InputError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  if (data?.format === FORMAT) return data;
  const found = JSON.stringify(data?.format) ?? "missing";
  throw new InputError(`Cannot read ${path}: its format is ${found}, this version reads ${FORMAT}`);
}

/** Reads `manifest.json`. Throws `InputError`. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, "manifest.json"), data = readJson(path);
  if (typeof data.spec !== "string") throw new InputError(`Cannot read ${path}: it has no spec`);
  return data as unknown as Manifest;
}

/** Reads `results.csv`, given itself or its folder. Throws `InputError`. */
export function readRows(place: string): Row[] {
  const path = /\.csv$/i.test(place) ? place : join(place, "results.csv");
  return parseRows(readText(path), path);
}

/** Reads the results in a folder. Throws `InputError`. */
export function readResults(folder: string): Results {
  const manifest = readManifest(folder), path = join(folder, "details.json");
  const details = new Map(Object.entries(existsSync(path) ? readJson(path).cells ?? {} : {}));
  const rows = readRows(folder).map((row) => ({ ...details.get(cellName(row)), ...row }));
  return { manifest, rows };
}

/** Writes `manifest.json`. */
export function writeManifest(folder: string, manifest: Manifest): void {
  writeAtomic(join(folder, "manifest.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** Writes the rows, and those of their details that the charts draw. */
export function writeRows(
  folder: string,
  rows: readonly FullRow[],
  charts: readonly ChartSpec[],
): void {
  const lines = rows.flatMap((row) => {
    const names = charts.flatMap(({ kind, where }) => {
      const name = DETAIL_OF[kind];
      return name && row[name] && matches(row, where) ? [name] : [];
    });
    const details = Object.fromEntries(names.map((name) => [name, row[name]]));
    return names.length > 0 ? [`${JSON.stringify(cellName(row))}:${JSON.stringify(details)}`] : [];
  });
  const path = join(folder, "details.json");
  if (lines.length > 0 || existsSync(path)) {
    writeAtomic(path, `{"format":${FORMAT},"cells":{\n${lines.join(",\n")}\n}}\n`);
  }
  writeAtomic(join(folder, "results.csv"), formatRows(rows));
}

/** Throws `InputError` if writing this problem's results would replace something unrelated. */
export function checkReplaceable(folder: string, problem: string): void {
  const has = (name: string): boolean => existsSync(join(folder, name));
  const foreign = has("manifest.json")
    ? readManifest(folder).problem !== problem
    : has("results.csv");
  if (!foreign) return;
  throw new InputError(
    `${folder} holds the results of something else: choose another --out, or pass --force`,
  );
}

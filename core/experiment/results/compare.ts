/** Finds what got worse between two runs of an experiment. */
import { parsePoint } from "../spec/grid.ts";
import { cellName, type Row, succeeded } from "./row.ts";

/** What counts as worse. */
export interface Tolerance {
  /** The digits that may be lost. */
  readonly digits: number;
  /** The factor by which a median time may grow. Absent: times are not compared. */
  readonly slowdown?: number;
}

/** What a comparison found. */
export interface Comparison {
  /** How many cells are in both runs. */
  readonly shared: number;
  readonly regressions: readonly string[];
  /** How many of the shared cells had a contended timing, which says nothing. */
  readonly contended: number;
}

/** Below this difference in seconds, the scheduler and the garbage collector decide a timing. */
const NOISE_SECONDS = 0.02;

/** Whether two lists of parameters agree wherever both have one, since a method may gain some. */
function compatible(a = "", b = ""): boolean {
  const others = parsePoint(b);
  return [...parsePoint(a)].every(([name, value]) => (others.get(name) ?? value) === value);
}

function partnerOf(old: Row, candidates: readonly Row[]): Row | undefined {
  const rows = candidates.filter((row) => compatible(old.input_params, row.input_params));
  return rows.find((row) => row.label === old.label && row.input_params === old.input_params) ??
    rows.find((row) => row.label === old.label) ??
    rows.find((row) => compatible(old.params, row.params));
}

function lostProof(old: Row, now: Row | undefined): string | undefined {
  if (now?.status === "unsound") return `unsound: ${now.reason}`;
  if (!succeeded(old)) return;
  const loss = old.status === "verified" ? "lost proof" : "lost result";
  if (!now) return `${loss}: the cell is missing`;
  if (now.status !== old.status && now.status !== "verified") {
    return `${loss}: now ${now.status}${now.reason ? ` (${now.reason})` : ""}`;
  }
  const kept = now.claims?.split(" ") ?? [];
  const lost = old.claims?.split(" ").filter((claim) => !kept.includes(claim)) ?? [];
  return lost.length > 0 ? `lost proof: no longer claims ${lost.join(", ")}` : undefined;
}

function lostDigits(old: Row, now: Row, tolerance: number): string | undefined {
  const losses = (["digits", "normwise_digits", "correct_digits"] as const)
    .filter((name) => (old[name] ?? NaN) - (now[name] ?? NaN) > tolerance)
    .map((name) => `${name} fell from ${old[name]} to ${now[name]}`);
  return losses.length > 0 ? `lost digits: ${losses.join(", ")}` : undefined;
}

/** Slower means: by the factor in the median, and with no overlap of the repeats' ranges. */
function slowdown(old: Row, now: Row, factor: number): string | undefined {
  const before = old.seconds ?? NaN, after = now.seconds ?? NaN;
  const apart = (now.seconds_min ?? after) > (old.seconds_max ?? before);
  if (!(apart && after > factor * before && after - before > NOISE_SECONDS)) return;
  return `slower: from ${before} s to ${after} s (${(after / before).toFixed(2)} times)`;
}

/** Compares each old row with the new one of the same input and method. */
export function compareRows(
  oldRows: readonly Row[],
  newRows: readonly Row[],
  tolerance: Tolerance,
): Comparison {
  const key = (row: Row): string => JSON.stringify([row.problem, row.input, row.seed, row.method]);
  const groups = Map.groupBy(newRows, key), regressions: string[] = [];
  const unsound = new Set(newRows.filter(({ status }) => status === "unsound"));
  let shared = 0, contended = 0;
  for (const old of oldRows) {
    const now = partnerOf(old, groups.get(key(old)) ?? []), found = [lostProof(old, now)];
    if (now) {
      shared++;
      unsound.delete(now);
    }
    if (now && succeeded(old) && succeeded(now)) {
      found.push(lostDigits(old, now, tolerance.digits));
      if ((old.jobs ?? 1) > 1 || (now.jobs ?? 1) > 1) contended++;
      else if (tolerance.slowdown) found.push(slowdown(old, now, tolerance.slowdown));
    }
    for (const text of found) if (text) regressions.push(`${cellName(old)}: ${text}`);
  }
  for (const row of unsound) regressions.push(`${cellName(row)}: unsound: ${row.reason}`);
  return { shared, regressions, contended };
}

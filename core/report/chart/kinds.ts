/** The kinds of chart, and their defaults. */
import type { ChartSpec } from "../../experiment/spec/spec_schema.ts";
import type { Figure, Trace } from "./figure.ts";
import * as traces from "./traces.ts";

interface Kind {
  readonly style: Figure["style"];
  readonly traces: (selection: traces.Selection) => Trace[];
  /** The default columns. */
  readonly x?: string;
  readonly y?: string;
  /** Whether all inputs share a panel by default. */
  readonly pooled?: boolean;
  /** The labels of axes that are no columns, and which of them is logarithmic. */
  readonly labels?: { readonly x?: string; readonly y?: string };
  readonly log?: "x" | "y";
}

/** What each kind draws. */
export const KINDS: Record<ChartSpec["kind"], Kind> = {
  "line": { style: "line", traces: traces.medians, x: "n" },
  "scatter": { style: "scatter", traces: traces.cloud, pooled: true },
  "bar": { style: "bar", traces: traces.medians, x: "input" },
  "heat": { style: "heat", traces: traces.medians, x: "input" },
  "histogram": { style: "bar", traces: traces.counts, pooled: true, labels: { y: "results" } },
  "history": {
    style: "curve",
    traces: traces.histories,
    labels: { x: "iteration", y: "residual norm" },
    log: "y",
  },
  "profile": { style: "steps", traces: traces.profiles, y: "seconds", pooled: true, log: "x" },
  "entry-errors": {
    style: "curve",
    traces: traces.sortedErrors,
    labels: { x: "entries in ascending order (%)", y: "relative radius or error" },
    log: "y",
  },
  "digit-histogram": {
    style: "bar",
    traces: traces.digitShares,
    labels: { x: "known correct digits", y: "share of entries (%)" },
  },
};

/** The relative error up to which a profile counts an input as solved: half a double's digits. */
const THRESHOLD = 1e-8;

/** A chart with its kind's defaults. */
export type Chart = ChartSpec & { readonly series: string; readonly threshold: number };

/** Fills in the defaults. */
export function withDefaults(spec: ChartSpec): Chart {
  const { x, y } = KINDS[spec.kind];
  return { x, y, series: "label", threshold: THRESHOLD, ...spec };
}

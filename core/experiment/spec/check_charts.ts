/** Checks what a spec's charts name against the rows that they will draw. */
import { isLogarithmic } from "../../report/chart/scales.ts";
import { withDefaults } from "../../report/chart/kinds.ts";
import { ERROR_OR_RADIUS } from "../../report/table/measures.ts";
import {
  COLUMN_NAMES,
  field,
  fieldNames,
  matches,
  type Row,
  STATUSES,
  typeOf,
} from "../results/row.ts";
import type { SpecFile } from "./spec.ts";
import type { ChartSpec } from "./spec_schema.ts";

/** The axes that each kind of chart must be given, and those that it may be given. */
const AXES: Record<ChartSpec["kind"], { needs: string[]; takes: string[] }> = {
  "line": { needs: ["y"], takes: ["x", "y"] },
  "scatter": { needs: ["x", "y"], takes: ["x", "y"] },
  "bar": { needs: ["y"], takes: ["x", "y"] },
  "heat": { needs: ["y"], takes: ["x", "y"] },
  "histogram": { needs: ["x"], takes: ["x"] },
  "profile": { needs: [], takes: ["y"] },
  "history": { needs: [], takes: [] },
  "entry-errors": { needs: [], takes: [] },
  "digit-histogram": { needs: [], takes: [] },
};

function checkChart(file: SpecFile, index: number, rows: readonly Row[]): void {
  const chart = file.spec.charts[index], { needs, takes } = AXES[chart.kind];
  const names = fieldNames(rows);
  const choose = (steps: string[], value: unknown, choices: readonly unknown[]): void => {
    if (value === undefined || choices.includes(value)) return;
    const message = `${steps.at(-1)} cannot be "${value}"; the choices are: ${choices.join(", ")}`;
    throw file.refuse(["charts", index, ...steps], message);
  };
  for (const axis of ["x", "y"] as const) {
    if (chart[axis] === undefined ? needs.includes(axis) : !takes.includes(axis)) {
      const fault = chart[axis] === undefined ? "needs" : "takes no";
      throw file.refuse(["charts", index, axis], `a ${chart.kind} chart ${fault} ${axis}`);
    }
    const key = `${axis}_limits` as const, counted = chart.kind === "history" && axis === "x";
    const log = isLogarithmic(withDefaults(chart), axis) && !counted;
    if (log && chart[key]?.some((end) => end !== null && end <= 0)) {
      throw file.refuse(["charts", index, key], `${key} must be positive on a logarithmic axis`);
    }
  }
  if (chart.threshold !== undefined && chart.kind !== "profile") {
    throw file.refuse(["charts", index, "threshold"], `a ${chart.kind} chart takes no threshold`);
  }
  // A profile ranks by cost, and digits are none.
  const unfit: unknown[] = chart.kind === "profile" ? ["text", "digits"] : ["text"];
  const measures = [
    ...COLUMN_NAMES.filter((name) => !unfit.includes(typeOf(name))),
    ERROR_OR_RADIUS,
  ];
  choose(["y"], chart.y, measures);
  choose(["x"], chart.x, chart.kind === "histogram" ? measures : names);
  for (const key of ["series", "split"] as const) choose([key], chart[key], names);
  choose(["panels"], chart.panels, ["none", ...names]);
  for (const [name, wanted] of Object.entries(chart.where ?? {})) {
    if (!names.includes(name)) {
      const message = `unknown column "${name}"; the choices are: ${names.join(", ")}`;
      throw file.refuse(["charts", index, "where", name], message);
    }
    const values = new Set(rows.map((row) => field(row, name)).filter((x) => x !== undefined));
    for (const value of [wanted].flat()) {
      if (name === "status") choose(["where", name], value, STATUSES);
      else if (values.size > 0 && !rows.some((row) => matches(row, { [name]: value }))) {
        choose(["where", name], value, [...values]);
      }
    }
  }
  if (chart.name && file.spec.charts.slice(0, index).some(({ name }) => name === chart.name)) {
    throw file.refuse(["charts", index, "name"], `another chart is named ${chart.name}`);
  }
}

/** Throws `InputError` with the place and the valid choices. The rows may be only planned. */
export function checkCharts(file: SpecFile, rows: readonly Row[]): void {
  file.spec.charts.forEach((_, index) => checkChart(file, index, rows));
}

import { logAxis, namesAxis } from "../../core/report/chart/axis.ts";
import { toSvg } from "../../core/report/chart/canvas.ts";
import { pictureOf } from "../../core/report/chart/draw_figure.ts";
import { lookOf } from "../../core/report/chart/looks.ts";

type Runs = readonly ({ readonly seconds: number } | undefined)[];

/** An SVG of each series' seconds by input. */
export function chartOf(title: string, categories: string[], runs: Record<string, Runs>): string {
  const traces = Object.entries(runs).map(([series, all]) => ({
    series,
    points: all.flatMap((run, i): [number, number][] => run ? [[i, run.seconds]] : []),
  }));
  return toSvg(pictureOf({
    name: "performance",
    title,
    style: "scatter",
    series: traces.map(({ series }, i) => ({ label: series, ...lookOf(i) })),
    panels: [{
      title: "",
      x: namesAxis("input", categories),
      y: logAxis("time (s)", traces.flatMap(({ points }) => points.map(([, time]) => time))),
      traces,
    }],
  }));
}

/** Figures 1 and 2 of Frommer and Hashemi (2020), and the histograms of their Figure 10. */
import { join } from "node:path";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import type { Matrix } from "../../core/linalg/dense/mod.ts";
import type { Method } from "../../core/plugin/mod.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../../core/plugin/run/solve.ts";
import { linearAxis, logAxis, namesAxis, within } from "../../core/report/chart/axis.ts";
import { writePicture } from "../../core/report/chart/canvas.ts";
import { pictureOf } from "../../core/report/chart/draw_figure.ts";
import type { Figure, Panel, Point, Trace } from "../../core/report/chart/figure.ts";
import { lookOf, methodSeries } from "../../core/report/chart/looks.ts";
import auto from "../../plugins/expm/auto.ts";
import ris from "../../plugins/expm/generators/ris.ts";
import chebyshev from "../../plugins/expm/methods/chebyshev.ts";
import baseline from "../../plugins/expm/methods/scaling_squaring.ts";
import expm, { type ExpmInput } from "../../plugins/expm/problem.ts";

/** The bounds are drawn between these. */
const RANGE = [1e-20, 1e5] as const;
/** The whole digits that a double can have. */
const MOST_DIGITS = 16;

function upTo(last: number): number[] {
  return Array.from({ length: last }, (_, k) => k + 1);
}

function curve(series: string, last: number, value: (x: number) => number): Trace {
  const points = upTo(last).map((x): Point => [x, value(x)]);
  return { series, points: points.filter(([, y]) => y! >= RANGE[0] && y! <= RANGE[1]) };
}

function bounds(
  name: string,
  { title, x, level }: { title: string; x: string; level: [string, number] },
  traces: readonly Trace[],
): Figure {
  const last = Math.max(...traces.map(({ points }) => points.at(-1)![0]));
  const panel = {
    title: "",
    x: linearAxis(x, [0, last]),
    y: within(logAxis("error", RANGE), RANGE),
    traces,
    guide: { series: level[0], points: [0, last].map((x): Point => [x, level[1]]) },
  };
  const series = traces.map(({ series }, k) => ({ label: series, ...lookOf(k) }));
  return { name, title, style: "curve", series, panels: [panel] };
}

function quadratureBounds(): Figure {
  const bound = (c: number, nodes: number): number =>
    4 * Math.exp(2 * c + Math.exp(c)) / Math.expm1(c * nodes);
  return bounds(
    "1",
    { title: "Bounds of the trapezoidal rule", x: "nodes N", level: ["10ε", 10 * Number.EPSILON] },
    [0.5, 1, 1.5, 2, 2.5, 3, 3.5].map((c) => curve(`c = ${c}`, 50, (nodes) => bound(c, nodes))),
  );
}

/** Iₖ(1), from its series. */
function bessel(k: number): number {
  let term = upTo(k).reduce((product, j) => product / (2 * j), 1), sum = 0;
  for (let j = 1; sum + term > sum; term /= 4 * j * (j + k), j++) sum += term;
  return sum;
}

function truncationBounds(): Figure {
  const bound = (rho: number, d: number): number =>
    2 * Math.exp((rho + 1 / rho) / 2) / rho ** d / (rho - 1);
  const tail = (d: number): number => upTo(20).reduce((sum, k) => sum + 2 * bessel(d + k), 0);
  return bounds(
    "2",
    { title: "Bounds of the Chebyshev series", x: "degree d", level: ["ε", Number.EPSILON] },
    [
      curve("true error", 20, tail),
      ...[2, 4, 8, 16, 32].map((rho) => curve(`ρ = ${rho}`, 20, (d) => bound(rho, d))),
    ],
  );
}

/** For each entry of x, the whole digits that it shares with both ends of the enclosure. */
function knownDigits(x: Matrix, box: BallMatrix): number[] {
  const radii = box.radii();
  return Array.from(box.mid.re, (mid, i) => {
    const error = (Math.abs(x.re[i] - mid) + radii[i]) / Math.abs(mid);
    return Math.max(0, Math.min(MOST_DIGITS, Math.floor(-Math.log10(error))));
  });
}

function histograms(): Figure {
  const input = prepareInput(expm, ris.generate({ n: 400 }, seededRandom(1)));
  const valueBy = (method: Method<ExpmInput>): Matrix | BallMatrix => {
    const { outcome } = runMethod(method, input);
    if (outcome.status === "failed") throw new Error(`${method.name}: ${outcome.reason}`);
    return outcome.value;
  };
  const x = valueBy(baseline) as Matrix;
  const measured = [chebyshev, auto].map((method) => {
    const box = valueBy(method) as BallMatrix, radii = box.radii();
    const plain = knownDigits(x, box), proved = knownDigits(box.mid, box);
    const gains = proved.flatMap((digits, i) =>
      Math.abs(x.re[i] - box.mid.re[i]) > radii[i] ? [digits - plain[i]] : []
    );
    return { series: method.name, lists: [plain, proved, gains] };
  });
  const panelOf = (title: string, k: number): Panel => ({
    title,
    x: namesAxis("digits", ["0", ...upTo(MOST_DIGITS).map(String)]),
    y: linearAxis("share of all entries (%)", [0, 100]),
    traces: measured.map(({ series, lists }) => ({
      series,
      points: [...Map.groupBy(lists[k], (digits) => digits)]
        .map(([digits, { length }]): Point => [digits, 100 * length / x.re.length]),
    })),
  });
  return {
    name: "10",
    title: "Known correct digits, by the enclosure that proves them",
    style: "bar",
    series: methodSeries(measured.map(({ series }) => series)),
    panels: ["of the baseline", "of the midpoint", "gain of the midpoint"].map(panelOf),
  };
}

/** Writes the three figures into a folder. */
export function drawFrommerHashemi(folder: string): void {
  for (const figure of [quadratureBounds(), truncationBounds(), histograms()]) {
    writePicture(join(folder, `frommer-hashemi-${figure.name}.svg`), pictureOf(figure));
  }
}

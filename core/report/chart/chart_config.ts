/**
 * What Chart.js needs to draw a panel. The report's page gets these functions as source text, so
 * they may refer to each other and to nothing else.
 */
import type { ChartConfiguration } from "./canvas.ts";
import type { Axis, Figure, Look, Panel } from "./figure.ts";

/** The part of a canvas context that a legend's sample uses. */
export interface Pen {
  strokeStyle: unknown;
  fillStyle: unknown;
  lineWidth: number;
  setLineDash(dash: number[]): void;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  stroke(): void;
}

/** Chart.js's helper that draws a marker. */
export type DrawPoint = (pen: never, options: never, x: number, y: number) => void;

/** Draws a series' marker, and a piece of its line that reaches `reach` to each side. */
export function drawSample(
  pen: Pen,
  look: Look,
  { x, y, reach, drawPoint }: { x: number; y: number; reach: number; drawPoint: DrawPoint },
): void {
  pen.strokeStyle = look.color;
  pen.fillStyle = look.hollow ? "#ffffff" : look.color;
  pen.lineWidth = 1.4;
  if (reach > 0) {
    pen.setLineDash([...look.dash]);
    pen.beginPath();
    pen.moveTo(x - reach, y);
    pen.lineTo(x + reach, y);
    pen.stroke();
  }
  pen.setLineDash([]);
  const radius = look.marker === "circle" ? 3.6 : 4.6;
  const options = { pointStyle: look.marker, rotation: look.rotation, radius, borderWidth: 1.4 };
  drawPoint(pen as never, options as never, x, y);
}

/** The options of one scale. */
export function scaleConfig(axis: Axis): object {
  const { ticks, categories } = axis, color = "#222222";
  const short = (x: number): string =>
    x !== 0 && (Math.abs(x) < 1e-4 || Math.abs(x) >= 1e7)
      ? Number(x.toPrecision(6)).toExponential()
      : String(Number(x.toPrecision(10)));
  const common = {
    title: { display: true, text: axis.label, color, font: { size: 13 } },
    grid: { color: "#e6e6e6", tickColor: color, tickLength: 5 },
    border: { color },
  };
  if (categories) {
    const labels = categories.map((name) => name.length > 32 ? `${name.slice(0, 31)}…` : name);
    const numeric = labels.every((name) => name.length <= 2);
    const ticks = { color, autoSkip: numeric, maxRotation: numeric ? 0 : 60, padding: 3 };
    return { ...common, type: "category", labels, offset: true, ticks };
  }
  return {
    ...common,
    type: axis.log ? "logarithmic" : "linear",
    min: axis.min,
    max: axis.max,
    afterBuildTicks: ticks && ((scale: { ticks: object[] }): void => {
      scale.ticks = ticks.map(({ value }) => ({ value }));
    }),
    ticks: {
      color,
      padding: 3,
      maxRotation: 0,
      maxTicksLimit: ticks ? undefined : 9,
      autoSkipPadding: 6,
      includeBounds: false,
      precision: axis.whole ? 0 : undefined,
      callback: (x: number): string => ticks?.find(({ value }) => value === x)?.label ?? short(x),
    },
  };
}

/** The configuration of one panel's chart. */
export function chartConfig(
  figure: Figure,
  panel: Panel,
  drawPoint: DrawPoint,
): ChartConfiguration {
  const { style } = figure, sparse = style === "curve" || style === "steps";
  const on = (axis: Axis, value: number | null): number | null =>
    axis.log && value !== null ? Math.min(axis.max!, Math.max(axis.min!, value)) : value;
  const looks = panel.traces.map((trace) => figure.series.find((s) => s.label === trace.series)!);
  const datasets = panel.traces.map(({ series, points }, k) => {
    const look = looks[k], size = (look.marker === "circle" ? 3.2 : 4.2) + (look.hollow ? 0.6 : 0);
    // Staggered, so that the markers of curves that coincide do not hide each other.
    const stride = sparse ? Math.ceil(points.length / 8) : 1;
    return {
      label: series,
      data: points.map(([x, y]) => ({ x: on(panel.x, x), y: on(panel.y, y), exact: [x, y] })),
      borderColor: look.color,
      backgroundColor: style === "bar" ? `${look.color}${look.hollow ? "44" : "aa"}` : look.color,
      borderWidth: style === "bar" ? 1 : 1.4,
      borderDash: look.dash,
      showLine: style !== "scatter",
      stepped: style === "steps" && "before",
      pointStyle: look.marker,
      pointRotation: look.rotation,
      pointRadius: points.map((_, i) => (i + k) % stride === 0 ? size : 0),
      pointBackgroundColor: look.hollow ? "#ffffff00" : look.color,
      pointBorderWidth: 1.2,
      pointHitRadius: 4,
      maxBarThickness: 48,
      clip: false,
    };
  });
  const barMarkers: NonNullable<ChartConfiguration["plugins"]>[number] = {
    id: "markers",
    afterDatasetsDraw(chart): void {
      for (const { index, data } of chart.getSortedVisibleDatasetMetas()) {
        data.forEach(({ x, y }, i) => {
          const value = panel.traces[index].points[i][1];
          if (value === null || (value === 0 && !panel.y.log)) return;
          drawSample(chart.ctx, looks[index], { x, y, reach: 0, drawPoint });
        });
      }
    },
  };
  const font = { size: 14, weight: "normal" };
  return {
    type: style === "bar" ? "bar" : "line",
    data: { datasets },
    plugins: style === "bar" && panel.traces.length > 1 ? [barMarkers] : [],
    options: {
      animation: false,
      layout: { padding: { top: panel.title ? 0 : 10, right: 14, left: 4, bottom: 4 } },
      scales: { x: scaleConfig(panel.x), y: scaleConfig(panel.y) },
      plugins: {
        legend: { display: false },
        title: { display: Boolean(panel.title), text: panel.title, color: "#000000", font },
      },
    },
  } as unknown as ChartConfiguration;
}

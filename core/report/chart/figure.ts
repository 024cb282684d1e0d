/** A chart as plain data, from which the image files and the report's page are both drawn. */

/** How a series looks. Marker, fill and dashes tell series apart without the color. */
export interface Look {
  readonly color: string;
  readonly marker: "circle" | "square" | "triangle" | "plus" | "star";
  /** In degrees, clockwise. */
  readonly rotation: number;
  readonly hollow: boolean;
  readonly dash: readonly number[];
}

/** One entry of the legend. */
export interface Series extends Look {
  readonly label: string;
}

/** A labelled place on an axis. */
export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** An axis of one panel. */
export interface Axis {
  readonly label: string;
  /** `log1p` is logarithmic in 1 + x, for counts. With `names`, the ticks are 0, 1, 2, … */
  readonly scale: "linear" | "log" | "log1p" | "names";
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly Tick[];
  /** Whether a logarithmic axis has a place for zero, beyond a break. */
  readonly zero?: boolean;
}

/** A point, with the range of the values behind it. Null breaks the line. */
export type Point = readonly [x: number, y: number | null, low?: number, high?: number];

/** A place where a series has no result, and why: a status, as a rule. */
export type Gap = readonly [x: number, cause: string];

/** The points of one series in one panel. */
export interface Trace {
  readonly series: string;
  readonly points: readonly Point[];
  readonly gaps?: readonly Gap[];
}

/** One pair of axes. */
export interface Panel {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly traces: readonly Trace[];
  /** A line to compare with, which has its name in the place of a series. */
  readonly guide?: Trace;
}

/** Panels with one legend. */
export interface Figure {
  /** The name of its files. */
  readonly name: string;
  readonly title: string;
  /** A `curve` is a line with markers on some points only. */
  readonly style: "line" | "curve" | "steps" | "scatter" | "bar" | "heat";
  readonly series: readonly Series[];
  readonly panels: readonly Panel[];
  /** What a reader must know to read it, a line each. */
  readonly notes?: readonly string[];
  /** The size of one panel in pixels. */
  readonly width?: number;
  readonly height?: number;
}

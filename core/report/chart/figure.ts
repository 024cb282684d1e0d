/** A chart as plain data, from which the image files and the report's page are both drawn. */

/** How a series looks. Marker, fill and dashes tell series apart without the color. */
export interface Look {
  readonly color: string;
  readonly marker: "circle" | "rect" | "triangle" | "rectRot" | "cross" | "crossRot" | "star";
  readonly rotation: number;
  readonly hollow: boolean;
  readonly dash: readonly number[];
}

/** One entry of the legend. */
export interface Series extends Look {
  readonly label: string;
}

/** An axis of one panel. Without ticks, Chart.js chooses them. */
export interface Axis {
  readonly label: string;
  readonly log: boolean;
  readonly ticks?: readonly { readonly value: number; readonly label: string }[];
  readonly min?: number;
  readonly max?: number;
  /** Whether only whole numbers make sense. */
  readonly whole?: boolean;
  /** The names of the positions 0, 1, 2, … */
  readonly categories?: readonly string[];
}

/** A point. Null breaks the line, where a method had no result. */
export type Point = readonly [x: number, y: number | null];

/** The points of one series in one panel. */
export interface Trace {
  readonly series: string;
  readonly points: readonly Point[];
}

/** One pair of axes. */
export interface Panel {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  readonly traces: readonly Trace[];
}

/** Panels with one legend. */
export interface Figure {
  /** The name of its files. */
  readonly name: string;
  readonly title: string;
  /** A `curve` is a line with markers on some points only. */
  readonly style: "line" | "curve" | "steps" | "scatter" | "bar";
  readonly series: readonly Series[];
  readonly panels: readonly Panel[];
}

/** A picture of a result as plain data, which `--plot FILE` draws. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";

/** Shapes of one color. One that is too small to see is drawn as a dot. */
export interface PlotLayer {
  /** What the legend calls them. */
  readonly label: string;
  /** `discs`: each entry, in the complex plane. `boxes`: each row, of one or two real columns. */
  readonly shape: "discs" | "boxes";
  readonly sets: BallMatrix | Matrix;
}

/** Layers in the plane, or on a line if there is one axis. Later ones lie on top. */
export interface Plot {
  /** The labels of the horizontal axis and of the vertical one. */
  readonly axes: readonly [x: string, y?: string];
  readonly layers: readonly PlotLayer[];
}

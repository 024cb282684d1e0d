/** Interval inputs made from point inputs, to catch a method that ignores its input's radii. */
import { BallMatrix } from "../ball/matrix/ball_matrix.ts";
import { mapStored } from "../ball/matrix/sparse_matrix.ts";
import type { Given } from "../plugin/define/types.ts";

const STEP = 1 / 68719476736;

function blurMatrix({ mid, low, rad }: BallMatrix, factor: number): BallMatrix {
  const re = mid.re.map((x) => x * factor), im = mid.im && mid.im.map((x) => x * factor);
  // The differences are exact (Sterbenz), and the last factor outweighs three roundings.
  const radii = re.map((x, at) => {
    const shift = Math.abs(x - mid.re[at]) + (im ? Math.abs(im[at] - mid.im![at]) : 0);
    return (shift + (rad?.[at] ?? 0)) * (1 + STEP);
  });
  return BallMatrix.fromParts({ ...mid, re, im }, radii, low);
}

/**
 * A set of inputs that holds the given one at its edge, so that an enclosure must still hold the
 * known solution. Each matrix moves by its own factor: a common one would cancel in most equations.
 */
export function blur(given: Given): Given {
  const matrices = Object.entries(given.matrices).map(([name, matrix], k) => [
    name,
    name === "start"
      ? matrix
      : mapStored(matrix, (x) => blurMatrix(x, 1 + (k + 1) * (k + 1) * STEP)),
  ]);
  return { ...given, matrices: Object.fromEntries(matrices) };
}

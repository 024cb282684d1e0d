/** The Sylvester equation between two real diagonal blocks of order 1 or 2. */
import type { Block } from "../dense/matrix.ts";
import type { Panel } from "../dense/panel.ts";

/** SX + sign·XT = C, with S and T upper quasi-triangular. X overwrites C. */
export interface SylvesterSystem {
  readonly s: Panel;
  readonly t: Panel;
  readonly c: Panel;
  readonly sign: number;
  /** Smaller pivots are replaced by this. With 0, a singular system leaves C not finite. */
  readonly floor: number;
}

const WIDTH = 5;
/** The Kronecker system, its right side in the last column. */
const system = new Float64Array(4 * WIDTH);
const solution = new Float64Array(4);

function eliminate(order: number, floor: number): void {
  for (let k = 0; k < order; k++) {
    const top = k * WIDTH;
    let best = top;
    for (let row = top + WIDTH; row < order * WIDTH; row += WIDTH) {
      if (Math.abs(system[row + k]) > Math.abs(system[best + k])) best = row;
    }
    for (let j = k; j < WIDTH && best !== top; j++) {
      const kept = system[top + j];
      system[top + j] = system[best + j];
      system[best + j] = kept;
    }
    if (Math.abs(system[top + k]) < floor) system[top + k] = floor;
    for (let row = top + WIDTH; row < order * WIDTH; row += WIDTH) {
      const factor = system[row + k] / system[top + k];
      for (let j = k + 1; j < WIDTH; j++) system[row + j] -= factor * system[top + j];
    }
  }
  for (let k = order - 1; k >= 0; k--) {
    let sum = system[k * WIDTH + 4];
    for (let j = k + 1; j < order; j++) sum -= system[k * WIDTH + j] * solution[j];
    solution[k] = sum / system[k * WIDTH + k];
  }
}

/** Solves for one block of X, given that C holds its right side. */
export function solveBlock(
  { s, t, c, sign, floor }: SylvesterSystem,
  { row, col, rows, cols }: Block,
): void {
  const sAt = s.offset + row * (s.stride + 1), tAt = t.offset + col * (t.stride + 1);
  const cAt = c.offset + row * c.stride + col;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) {
      const line = (i * cols + j) * WIDTH;
      system[line] =
        system[line + 1] =
        system[line + 2] =
        system[line + 3] =
          0;
      system[line + 4] = c.re[cAt + i * c.stride + j];
      for (let k = 0; k < rows; k++) system[line + k * cols + j] = s.re[sAt + i * s.stride + k];
      for (let k = 0; k < cols; k++) {
        system[line + i * cols + k] += sign * t.re[tAt + k * t.stride + j];
      }
    }
  }
  eliminate(rows * cols, floor);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) c.re[cAt + i * c.stride + j] = solution[i * cols + j];
  }
}

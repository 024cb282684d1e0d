/**
 * Matrices between processes, with every bit kept: JSON whose planes are little-endian doubles, row
 * by row, in base64. The Python and MATLAB packages have the same; docs/experiments/programs.md
 * describes it.
 */
import { Buffer } from "node:buffer";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { toDouble } from "../../ball/matrix/sets.ts";
import { InputError } from "../../errors.ts";

/** A matrix or, with `rad`, a set of them. A plane may also be a list of numbers, each a double. */
export interface WireMatrix<Plane = string | readonly number[]> {
  readonly rows: number;
  readonly cols: number;
  readonly re: Plane;
  readonly im?: Plane;
  readonly rad?: Plane;
  /** Set if it is a plain list, which is neither a row nor a column. */
  readonly flat?: boolean;
}

function encodePlane(plane: Float64Array): string {
  return Buffer.from(plane.buffer, plane.byteOffset, plane.byteLength).toString("base64");
}

/** The same set or slightly more. It has no `rad` exactly if it is one matrix of doubles. */
export function toPlanes(x: BallMatrix): WireMatrix<Float64Array> {
  const plain = toDouble(x), { rows, cols, re, im } = plain.mid;
  const exact = x.isPoint() && [x.low?.re, x.low?.im].every((low) => !low?.some((t) => t !== 0));
  return { rows, cols, re, ...im && { im }, ...!exact && { rad: plain.radii() } };
}

/** The same with its planes as text. */
export function toWire(x: BallMatrix): WireMatrix {
  const { rows, cols, re, im, rad } = toPlanes(x);
  return {
    rows,
    cols,
    re: encodePlane(re),
    ...im && { im: encodePlane(im) },
    ...rad && { rad: encodePlane(rad) },
  };
}

function decodePlane(plane: unknown, size: number): Float64Array | undefined {
  if (plane instanceof Float64Array) return plane.length === size ? plane : undefined;
  if (Array.isArray(plane)) {
    const fits = plane.length === size && plane.every((x) => typeof x === "number");
    return fits ? Float64Array.from(plane) : undefined;
  }
  if (typeof plane !== "string" || /[^A-Za-z\d+/=]/.test(plane)) return;
  const bytes = Buffer.from(plane, "base64");
  return bytes.length === 8 * size ? new Float64Array(new Uint8Array(bytes).buffer) : undefined;
}

/** Reads a matrix, which may not be finite. Throws `InputError` that calls it `name`. */
export function fromWire(data: unknown, name: string): BallMatrix {
  const wire = Object(data) as WireMatrix, { rows, cols } = wire;
  if (![rows, cols].every((n) => Number.isSafeInteger(n) && n >= 0)) {
    throw new InputError(`${name} is no matrix: expected rows, cols and re`);
  }
  const plane = (key: "re" | "im" | "rad"): Float64Array => {
    const numbers = decodePlane(wire[key], rows * cols);
    if (numbers) return numbers;
    throw new InputError(`${name}.${key} does not hold ${rows}×${cols} doubles`);
  };
  const mid = { rows, cols, re: plane("re"), im: wire.im === undefined ? null : plane("im") };
  const rad = wire.rad === undefined ? null : plane("rad");
  if (rad?.some((radius) => radius < 0)) throw new InputError(`${name} has a negative radius`);
  return BallMatrix.fromParts(mid, rad);
}

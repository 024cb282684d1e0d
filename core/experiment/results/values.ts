/** The matrices that cells computed, kept on disk for the audit of their input. */
import { join } from "node:path";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import type { Matrix } from "../../linalg/dense/matrix.ts";
import type { Enclosure } from "../../plugin/define/outcome.ts";
import { hashBytes } from "../spec/hash.ts";

/** A result, with the further parts that it has. An approximation has no radii. */
export type Value = Pick<Enclosure, "value" | "region" | "undecided" | "extras">;

/** The name under which the undecided boxes are saved. No output can have it. */
const UNDECIDED = "undecided";

/** Doubles: rows, columns, whether there are imaginary parts, low parts and radii; the planes. */
function encode({ mid, low, rad }: BallMatrix): Float64Array[] {
  const header = Float64Array.of(mid.rows, mid.cols, mid.im ? 1 : 0, low ? 1 : 0, rad ? 1 : 0);
  return [header, mid.re, mid.im, low?.re, low?.im, rad].flatMap((plane) => plane ? [plane] : []);
}

/** A part with a name comes after that name's length, negated, and its character codes. */
function encodeNamed([name, x]: [string, BallMatrix]): Float64Array[] {
  return [Float64Array.of(-name.length, ...[...name].map((c) => c.charCodeAt(0))), ...encode(x)];
}

/** Saves a cell's result and returns its name, which tells the cell and the contents. */
export function writeValue(folder: string, cell: string, result: Value): string {
  const { value, region, undecided, extras } = result;
  const named = Object.entries({ ...extras, ...undecided && { [UNDECIDED]: undecided } });
  const planes = [...encode(value), ...region ? encode(region) : [], ...named.flatMap(encodeNamed)];
  const data = new Float64Array(planes.reduce((sum, plane) => sum + plane.length, 0));
  planes.reduce((at, plane) => (data.set(plane, at), at + plane.length), 0);
  const name = `${cell}-${hashBytes([data])}`, path = join(folder, name);
  try {
    Deno.writeFileSync(`${path}.part`, new Uint8Array(data.buffer));
    Deno.renameSync(`${path}.part`, path);
  } catch (error) {
    throw new InputError(`Cannot write to ${folder}: ${(error as Error).message.split(":")[0]}`);
  }
  return name;
}

/** Reads what `writeValue` saved; undefined if the file is gone or damaged. */
export function readValue(folder: string, name: string): Value | undefined {
  let bytes: Uint8Array;
  try {
    bytes = Deno.readFileSync(join(folder, name));
  } catch {
    return;
  }
  if (!name.endsWith(hashBytes([bytes]))) return;
  const data = new Float64Array(bytes.slice().buffer);
  let at = 0;
  const take = (count: number): Float64Array => data.subarray(at, at += count);
  const next = (): BallMatrix => {
    const [rows, cols, complex, long, wide] = take(5), size = rows * cols;
    const part = (): Matrix => ({ rows, cols, re: take(size), im: complex ? take(size) : null });
    const mid = part(), low = long ? part() : null;
    return BallMatrix.fromParts(mid, wide ? take(size) : null, low);
  };
  const value = next(), region = data[at] >= 0 ? next() : undefined;
  const named: Record<string, BallMatrix> = {};
  while (at < data.length) {
    const name = String.fromCharCode(...take(-take(1)[0]));
    named[name] = next();
  }
  const { [UNDECIDED]: undecided, ...extras } = named;
  return { value, region, undecided, extras };
}

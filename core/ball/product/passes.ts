/** The SIMD passes over rows of doubles. They are defined and described in `assembly/`. */
import { fromBase64 } from "../../kernel/base64.ts";
import { PASSES_MODULE } from "./passes_module.ts";

/** The address of a row in the passes' memory. */
export type Register = number & { readonly register: unique symbol };
type R = Register;

/** The functions that the module exports. */
export interface Passes {
  span(from: number, to: number): void;
  fill(out: R, x: number): void;
  normalize(high: R, low: R): void;
  multiplyBy(x: R, factor: number): void;

  firstPair(high: R, low: R, rad: R): number;
  endOfPairs(high: R, low: R, rad: R): number;
  sizes(high: R, low: R, rad: R): void;
  tallyColumns(a: R, b: R, c: R, sums: R, squares: R, largest: R): void;
  tallyRow(a: R, b: R, c: R, sums: R, squares: R, largest: R): void;
  scaleRadii(rad: R, factors: R, floor: number): void;
  scalePart(part: R, rad: R, factors: R, floor: number): void;
  cut(source: R, tail: R, units: R, head: R, rest: R): 0 | 1;
  moduli(re: R, im: R, out: R): void;
  errorFactor(weight: number, x: R, y: R, rad: R, out: R, floor: number): 0 | 1;

  addHolder(rad: R, p1: number, p2: number, pMax: number, q1: R, q2: R, qMax: R): void;
  addPart(high: R, low: R, rad: R, x: R): void;
  splitScale(row: number, columns: R, early: R, late: R): void;
  unscaleRadii(rad: R, early: R, late: R): void;
  unscalePart(part: R, rad: R, early: R, late: R): void;

  // deno-fmt-ignore
  addRough(
    sumLow: R, radii: R, high: R, low: R, rad: R,
    c: number, size: number, perHigh: number,
  ): void;
  // deno-fmt-ignore
  addFine(
    sum: R, sumLow: R, radii: R, high: R, low: R, rad: R,
    c: number, cLow: number, size: number, perHigh: number, perLow: number,
  ): void;
}

/** The passes with the memory that they work on. */
export interface Machine {
  readonly passes: Passes;
  readonly doubles: Float64Array;
}

let module: WebAssembly.Module | undefined, machine: Machine | undefined;

/**
 * A machine of at least this many doubles. A larger one is made anew: growing a memory detaches its
 * buffer, after which V8 checks for that at every access to any array.
 */
export function machineFor(length: number): Machine {
  if (machine && machine.doubles.length >= length) return machine;
  module ??= new WebAssembly.Module(fromBase64(PASSES_MODULE));
  const memory = new WebAssembly.Memory({ initial: 16 * Math.ceil(length / 131_072) });
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return machine = {
    passes: exports as unknown as Passes,
    doubles: new Float64Array(memory.buffer),
  };
}

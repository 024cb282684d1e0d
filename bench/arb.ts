/** Arb as the peer of the benchmarks. */
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import { openArb } from "../tools/arb.ts";

const P = "pointer", B = "buffer", L = "i64";
const DEFINITIONS = {
  flint_set_num_threads: { parameters: ["i32"], result: "void" },
  arb_mat_init: { parameters: [B, L, L], result: "void" },
  arb_mat_clear: { parameters: [B], result: "void" },
  arb_mat_entry_ptr: { parameters: [B, L, L], result: P },
  arb_mat_exp: { parameters: [B, B, L], result: "void" },
  arb_mat_charpoly: { parameters: [B, B, L], result: "void" },
  arb_poly_init: { parameters: [B], result: "void" },
  arb_poly_clear: { parameters: [B], result: "void" },
  arb_set_d: { parameters: [P, "f64"], result: "void" },
  arb_rel_accuracy_bits: { parameters: [P], result: L },
  arf_get_d: { parameters: [P, "i32"], result: "f64" },
  mag_get_d: { parameters: [P], result: "f64" },
} as const;
/** The bytes of a ball, and where its radius starts. */
const BALL_BYTES = 48, RADIUS_AT = 32, NEAREST = 4;

type Arb = Deno.DynamicLibrary<typeof DEFINITIONS>["symbols"];
type Struct = BigUint64Array<ArrayBuffer>;

let symbols: Arb | undefined;

function arb(): Arb {
  if (!symbols) {
    symbols = openArb(DEFINITIONS);
    symbols.flint_set_num_threads(navigator.hardwareConcurrency);
  }
  return symbols;
}

function entryOf(matrix: Struct, i: number, j: number): Deno.PointerObject {
  return arb().arb_mat_entry_ptr(matrix, BigInt(i), BigInt(j))!;
}

function toArb({ rows, cols, re }: Matrix): Struct {
  const matrix = new BigUint64Array(4);
  arb().arb_mat_init(matrix, BigInt(rows), BigInt(cols));
  re.forEach((x, at) => arb().arb_set_d(entryOf(matrix, Math.floor(at / cols), at % cols), x));
  return matrix;
}

/** A peer's time and the digits that it proved. */
export interface ArbRun {
  readonly seconds: number;
  readonly digits: number;
}

/** `arb_mat_exp` on each real matrix: the total time, and the last one's normwise digits. */
export function arbExponential(matrices: readonly Matrix[], bits: number): ArbRun {
  const inputs = matrices.map(toArb), result = toArb(matrices[0]), n = matrices[0].rows;
  const { arb_mat_exp, arb_mat_clear, arf_get_d, mag_get_d } = arb(), start = performance.now();
  for (const input of inputs) arb_mat_exp(result, input, BigInt(bits));
  const seconds = (performance.now() - start) / 1000;
  let size = 0, radius = 0;
  for (let at = 0; at < n * n; at++) {
    const ball = entryOf(result, Math.floor(at / n), at % n);
    size = Math.max(size, Math.abs(arf_get_d(ball, NEAREST)));
    radius = Math.max(radius, mag_get_d(Deno.UnsafePointer.offset(ball, RADIUS_AT)));
  }
  for (const matrix of [...inputs, result]) arb_mat_clear(matrix);
  return { seconds, digits: Math.max(0, Math.log10(size / radius)) };
}

/** `arb_mat_charpoly` of a real matrix: the time, and the fewest digits of any coefficient. */
export function arbCharpoly(a: Matrix, bits: number): ArbRun {
  const input = toArb(a), polynomial = new BigUint64Array(3);
  arb().arb_poly_init(polynomial);
  const start = performance.now();
  arb().arb_mat_charpoly(polynomial, input, BigInt(bits));
  const seconds = (performance.now() - start) / 1000;
  let least = Infinity;
  for (let k = 0; k <= a.rows; k++) {
    const ball = Deno.UnsafePointer.create(polynomial[0] + BigInt(k * BALL_BYTES));
    least = Math.min(least, Number(arb().arb_rel_accuracy_bits(ball)));
  }
  arb().arb_poly_clear(polynomial);
  arb().arb_mat_clear(input);
  return { seconds, digits: least * Math.log10(2) };
}

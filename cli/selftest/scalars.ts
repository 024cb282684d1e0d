/** Checks of the first assumption of docs/proofs.md, against integers. Each returns a defect or null. */
import {
  EXACT_PRODUCT_FLOOR,
  ldexp,
  productError,
  sumError,
  toDyadic,
} from "../../core/ball/scalar/binary64.ts";
import { down, up } from "../../core/ball/scalar/rounding.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";

/** Every double is a whole multiple of 2^-SHIFT. */
export const SHIFT = 1074n;
/** Enough operands for the engine to optimize the code that it is tested on. */
const PAIRS = 20_000;

/** The operations under test. */
export interface Arithmetic {
  add(a: number, b: number): number;
  subtract(a: number, b: number): number;
  multiply(a: number, b: number): number;
  divide(a: number, b: number): number;
  sqrt(a: number): number;
  /** ab − c, in one expression. */
  multiplySubtract(a: number, b: number, c: number): number;
}

/** Those of the engine. */
export const ENGINE: Arithmetic = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  sqrt: (a) => Math.sqrt(a),
  multiplySubtract: (a, b, c) => a * b - c,
};

/** A finite double times 2^SHIFT. */
export function whole(x: number): bigint {
  const { mantissa, exponent } = toDyadic(x);
  return mantissa << BigInt(exponent) + SHIFT;
}

const double = new Float64Array(1), pattern = new BigInt64Array(double.buffer);

/** For x ≥ 0: the doubles below and above it, and whether its last bit is zero. */
function around(x: number): { below: number; above: number; isEven: boolean } {
  double[0] = x;
  const isEven = (pattern[0] & 1n) === 0n;
  pattern[0]++;
  const above = double[0];
  pattern[0] -= 2n;
  return { below: x === 0 ? -above : double[0], above, isEven };
}

/** Whether x ≥ 0 is the nearest double, ties to even. `excess(m)` has the sign of 2·true − m. */
function isNearest(x: number, excess: (m: bigint) => bigint): boolean {
  const { below, above, isEven } = around(x);
  if (!Number.isFinite(above)) return false;
  const low = excess(whole(x) + whole(below)), high = excess(whole(x) + whole(above));
  return isEven ? low >= 0n && high <= 0n : low > 0n && high < 0n;
}

/** Pairs a ≥ b > 0. Short mantissas give ties, and small exponents subnormal operands and results. */
function* operands(): Generator<[number, number]> {
  const random = seededRandom(1);
  for (let k = 0; k < PAIRS; k++) {
    const center = [0, 400, -520, -1040][k % 4], bits = k % 3 ? 52 : 26;
    const draw = (): number => {
      const mantissa = Math.floor(ldexp(1 + random.uniform(), bits));
      return ldexp(mantissa, center + random.integer(-30, 30) - bits);
    };
    const a = draw(), b = draw();
    yield a > b ? [a, b] : [b, a];
  }
}

/** Whether + − × ÷ √ are rounded to nearest with gradual underflow, and not fused. */
export function roundingDefect(arithmetic: Arithmetic = ENGINE): string | null {
  if (!(whole(arithmetic.multiply(Number.MIN_VALUE, 3)) === 3n)) {
    return "subnormal numbers are lost";
  }
  for (const [a, b] of operands()) {
    const p = whole(a), q = whole(b), product = arithmetic.multiply(a, b);
    const results = {
      "a + b": isNearest(arithmetic.add(a, b), (m) => 2n * (p + q) - m),
      "a − b": isNearest(arithmetic.subtract(a, b), (m) => 2n * (p - q) - m),
      "a × b": isNearest(product, (m) => 2n * p * q - (m << SHIFT)),
      "a ÷ b": isNearest(arithmetic.divide(a, b), (m) => (2n * p << SHIFT) - m * q),
      "√a": isNearest(arithmetic.sqrt(a), (m) => (4n * p << SHIFT) - m * m),
    };
    const wrong = Object.entries(results).find(([, isRight]) => !isRight);
    if (wrong) return `${wrong[0]} is not rounded to nearest for a = ${a}, b = ${b}`;
    if (arithmetic.multiplySubtract(a, b, product) !== 0) return "a product and a sum are fused";
  }
  return null;
}

/** Whether `up` and `down` pass the neighboring doubles, and rounding errors are found exactly. */
export function boundDefect(): string | null {
  for (const [a, b] of operands()) {
    const { below, above } = around(a), sum = a + b, product = a * b;
    if (!(up(a) >= above && down(a) <= below)) return `the bounds of ${a} miss its neighbors`;
    const isExact = whole(sum) + whole(sumError(a, b, sum)) === whole(a) + whole(b) &&
      (product < EXACT_PRODUCT_FLOOR ||
        whole(product) + whole(productError(a, b, product)) << SHIFT === whole(a) * whole(b));
    if (!isExact) return `the rounding error of the sum or product of ${a} and ${b} is wrong`;
  }
  return null;
}

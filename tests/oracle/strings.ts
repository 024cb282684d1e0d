/** Decimal strings as exact rationals. This file shares no code with core/ball. */
import assert from "node:assert/strict";
import * as oracle from "./exact.ts";

/** The 1×1 matrix (re + i·im)/den. */
export function scalar(re: bigint, den = 1n, im = 0n): oracle.Exact {
  return { rows: 1, cols: 1, re: [re], im: [im], den };
}

/** The value of a decimal. */
export function ratioOf(text: string): oracle.Exact {
  const [, whole, fraction = "", written = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(
    text,
  )!;
  const exponent = Number(written) - fraction.length, power = 10n ** BigInt(Math.abs(exponent));
  const digits = BigInt(whole + fraction);
  return exponent < 0 ? scalar(digits, power) : scalar(digits * power);
}

/** Asserts that a disc in decimal holds a number. */
export function assertHolds(
  disc: { re: string; im?: string; rad: string },
  truth: oracle.Exact,
): void {
  const im = oracle.multiply(ratioOf(disc.im ?? "0"), scalar(0n, 1n, 1n)), rad = ratioOf(disc.rad);
  const error = oracle.subtract(oracle.add(ratioOf(disc.re), im), truth);
  const distance = (error.re[0] ** 2n + error.im[0] ** 2n) * rad.den ** 2n;
  assert.ok(rad.re[0] >= 0n && distance <= (rad.re[0] * error.den) ** 2n, `${disc.re} misses`);
}

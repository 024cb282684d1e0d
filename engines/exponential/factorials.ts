import { type Ball, ballFromRatio } from "../../core/ball/scalar/mod.ts";

const inverses: Ball[] = [];

/** k!, exactly. */
export function factorial(k: number): bigint {
  return k < 2 ? 1n : BigInt(k) * factorial(k - 1);
}

/** A ball around 1/k!. */
export function inverseFactorial(k: number): Ball {
  while (inverses.length <= k) inverses.push(ballFromRatio(1n, factorial(inverses.length)));
  return inverses[k];
}

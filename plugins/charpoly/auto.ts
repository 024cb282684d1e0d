/**
 * The verified characteristic polynomial (docs/proofs/charpoly.md). A rigorous diagonalization
 * gives most polynomials in O(n³); exact integer arithmetic gives the coefficients that it leaves
 * short of digits, and all those of an integer matrix.
 */
import { type BigDisc, logSizes, longPrecision } from "../../core/ball/long/mod.ts";
import type { BallMatrix } from "../../core/ball/matrix/mod.ts";
import {
  BITS_PER_DIGIT,
  defineMethod,
  DOUBLE_DIGITS,
  failed,
  type Failure,
  INPUT_RADII,
  param,
  PRINTING,
  verified,
} from "../../core/plugin/mod.ts";
import charpoly from "./problem.ts";
import { toLongRow } from "./proof/long.ts";
import { enclosePolynomial, type Found, type Request } from "./proof/routes.ts";

const BILLION = 1e9;
/** The digits that each coefficient should have in doubles, or a note says why not. */
const PROMISED_DIGITS = 14;
/** log₂ of the spacing of the least doubles, and a bit to spare. */
const LEAST_EXPONENT = -1073;

/** An exact Gaussian integer in decimal. */
function integerText({ re, im, exponent }: BigDisc): string {
  const x = re << BigInt(exponent), y = im << BigInt(exponent);
  return y === 0n ? `${x}` : `${x}${y > 0n ? "+" : ""}${y}i`;
}

/** The failure for coefficients beyond binary64. Exact ones are still given, as notes. */
function overflow(p: BallMatrix, exact: readonly string[] | undefined): Failure {
  const { mid, rad } = logSizes(p), n = p.cols - 1;
  const bits = Array.from(mid, (size, k) => Math.floor(Math.max(size, rad[k] + 1)) + 2);
  const most = Math.max(...bits), digits = Math.round(most / BITS_PER_DIGIT);
  const shrink = Math.max(...bits.map((b, k) => k === 0 ? 1 : Math.ceil((b - 1023) / k)));
  const reason = `the enclosure of the coefficient of x^${n - bits.indexOf(most)} reaches about ` +
    `1e${digits} and overflows binary64; raise shrink by ${shrink} to bring all into range`;
  if (!exact) return failed(reason);
  const notes = exact.map((text, k) => `The coefficient of x^${n - k} is exactly ${text}.`);
  return failed(reason, { notes });
}

/** Says which coefficients fall short of the digits, and why. */
function shortfalls(p: BallMatrix, digits: number, cause: string): string[] {
  const isLong = digits > DOUBLE_DIGITS,
    wanted = isLong ? digits : Math.min(digits, PROMISED_DIGITS);
  const { mid, rad } = logSizes(p), allowed = mid.map((size) => size - wanted * BITS_PER_DIGIT);
  const sentence = ({ length }: Float64Array, why: string): string[] =>
    length === 0 ? [] : [`Fewer than ${wanted} digits in ${length} of the coefficients: ${why}.`];
  const tiny = (r: number, k: number): boolean =>
    !isLong && rad[k] <= r && r > -Infinity && r <= LEAST_EXPONENT;
  return [
    ...sentence(allowed.filter((r, k) => rad[k] > r), cause),
    ...sentence(allowed.filter(tiny), "they underflow binary64, which a lower shrink can prevent"),
  ];
}

/** What kept coefficients from their digits. */
function causeOf({ refused }: Found, { budget, maxBits = Infinity }: Request): string {
  const needs = [
    refused.work > budget && `a budget of ${Math.ceil(refused.work / BILLION)} (--param budget)`,
    refused.bits > maxBits && `${refused.bits} bits (--max-bits)`,
  ].filter(Boolean);
  return needs.length > 0
    ? `exact arithmetic needs ${needs.join(" and ")}`
    : `${INPUT_RADII}, and the bound of their effect, allow no more`;
}

export default defineMethod({
  problem: charpoly,
  name: "auto",
  kind: "enclosure",
  summary: "every coefficient to the digits of its own size or exactly; integers in full",
  params: {
    budget: param.number(50, "billions of multiplications that exact arithmetic may take", {
      min: 0,
    }),
  },
  run({ a }, { budget }, { digits, maxBits }) {
    const request = {
      digits: digits > DOUBLE_DIGITS ? digits + 2 * PRINTING : digits,
      budget: budget * BILLION,
      maxBits: maxBits || Infinity,
    };
    const found = enclosePolynomial(a, request), { polynomial, divisor, integral } = found;
    const cause = causeOf(found, request);
    if (!polynomial?.every(({ rad }) => rad.fraction < Infinity)) {
      const why = found.refused.work > 0 ? cause : "the coefficients are too long to bound";
      return failed(`the eigenvectors are too close to dependent, and ${why}`);
    }
    const isExact = polynomial.every(({ rad }) => rad.fraction === 0);
    const exact = integral && isExact ? polynomial.map(integerText) : undefined;
    const precision = longPrecision((request.digits + 1) * BITS_PER_DIGIT);
    const value = toLongRow(polynomial, { divisor, complex: a.isComplex }, precision);
    if (!value.isFinite()) return overflow(value, exact);
    const notes = shortfalls(value, digits, cause);
    if (integral && !isExact) notes.push(`The integers are not exact: ${cause}.`);
    return verified(value, ["exists", "unique"], { exact: exact && [exact], notes });
  },
});

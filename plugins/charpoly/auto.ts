/**
 * The verified characteristic polynomial (docs/proofs/charpoly.md). A rigorous diagonalization
 * gives most polynomials in O(n³); exact integer arithmetic gives the coefficients that it leaves
 * short of digits, and all those of an integer matrix.
 */
import { type BigDisc, centerSize } from "../../core/ball/long/mod.ts";
import { wide, wideAdd, wideAtMost } from "../../core/ball/scalar/mod.ts";
import { defineMethod, failed, type Failure, param, verified } from "../../core/plugin/mod.ts";
import charpoly from "./problem.ts";
import { isIntegral } from "./proof/integer_matrix.ts";
import { hasDigits, type Polynomial, toBallRow } from "./proof/polynomial.ts";
import { enclosePolynomial } from "./proof/routes.ts";

const BILLION = 1e9;
/** The digits that each coefficient should have, or a note says why not. */
const PROMISED_DIGITS = 14;

/** An exact Gaussian integer in decimal. */
function integerText({ re, im, exponent }: BigDisc): string {
  const x = re << BigInt(exponent), y = im << BigInt(exponent);
  return y === 0n ? `${x}` : `${x}${y > 0n ? "+" : ""}${y}i`;
}

/** The failure for coefficients beyond binary64. Exact ones are still given, as notes. */
function overflow(p: Polynomial, exact: readonly string[] | undefined): Failure {
  const n = p.length - 1, bits = p.map((c) => wideAdd(centerSize(c), c.rad).exponent + 1);
  const most = Math.max(...bits), digits = Math.round(most * Math.LOG10E * Math.LN2);
  const shrink = Math.max(...bits.map((b, k) => k === 0 ? 1 : Math.ceil((b - 1023) / k)));
  const reason = `the enclosure of the coefficient of x^${n - bits.indexOf(most)} reaches about ` +
    `1e${digits} and overflows binary64; raise shrink by ${shrink} to bring all into range`;
  if (!exact) return failed(reason);
  const notes = exact.map((text, k) => `The coefficient of x^${n - k} is exactly ${text}.`);
  return failed(reason, { notes });
}

/** Says which coefficients fall short of the digits, and why. */
function shortfalls(p: Polynomial, digits: number, cause: string): string[] {
  const wanted = Math.min(digits, PROMISED_DIGITS), least = wide(10 ** wanted, -1073);
  const tiny = (c: BigDisc): boolean =>
    centerSize(c).fraction !== 0 && wideAtMost(centerSize(c), least);
  const sentence = (count: number, why: string): string[] =>
    count === 0 ? [] : [`Fewer than ${wanted} digits in ${count} of the coefficients: ${why}.`];
  const underflow = "they underflow binary64, which a lower shrink can prevent";
  return [
    ...sentence(p.filter((c) => !hasDigits(c, wanted)).length, cause),
    ...sentence(p.filter((c) => hasDigits(c, wanted) && tiny(c)).length, underflow),
  ];
}

export default defineMethod({
  problem: charpoly,
  name: "auto",
  kind: "enclosure",
  summary: "every coefficient to 14 digits of its own size or exactly; integers in full",
  params: {
    budget: param.number(50, "billions of multiplications that exact arithmetic may take", {
      min: 0,
    }),
  },
  run({ a }, { budget }, goal) {
    const digits = Math.min(goal.digits, 17);
    const { polynomial, refused } = enclosePolynomial(a, { digits, budget: budget * BILLION });
    const cause = refused > 0
      ? `exact arithmetic needs a budget of ${Math.ceil(refused / BILLION)}`
      : "the radii of the input, and the bound of their effect, allow no more";
    if (!polynomial) {
      const why = refused > 0 ? cause : "the coefficients are too long for exact arithmetic";
      return failed(`the eigenvectors are too close to dependent, and ${why}`);
    }
    const integral = isIntegral(a), isExact = polynomial.every(({ rad }) => rad.fraction === 0);
    const exact = integral && isExact ? polynomial.map(integerText) : undefined;
    const value = toBallRow(polynomial, a.isComplex);
    if (!value.isFinite()) return overflow(polynomial, exact);
    const notes = shortfalls(polynomial, digits, cause);
    if (integral && !isExact) notes.push(`The integers are not exact: ${cause}.`);
    return verified(value, ["exists", "unique"], { exact: exact && [exact], notes });
  },
});

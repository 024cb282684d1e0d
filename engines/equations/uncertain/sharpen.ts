/** The first-order enclosure of an equation with uncertain input, joined to that of the plain proof. */
import { isExact } from "../../../core/ball/long/mod.ts";
import {
  type BallMatrix,
  intersect,
  isInside,
  toComplex,
  toDouble,
} from "../../../core/ball/matrix/mod.ts";
import { pow2 } from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { modulusAt, type Shape } from "../../../core/linalg/dense/mod.ts";
import { type Enclosure, maxRadius, normwiseDigits, verified } from "../../../core/plugin/mod.ts";
import { claimsOf } from "../proofs.ts";
import { BY_RADII } from "../search.ts";
import type { Solution } from "./deviations.ts";
import { Form } from "./form.ts";
import { firstOrderRange, type Linearized } from "./response.ts";
import { MOST_UNKNOWNS, solutionsOf } from "./routes.ts";
import { isPositiveAt } from "./sides.ts";

/** An equation, written in forms around an approximate solution. */
export interface Description extends Omit<Linearized, "unknown"> {
  /** Further outputs by name. */
  readonly extras?: Readonly<Record<string, Form>>;
  /** The distinction holds if all eigenvalues of these have Re λ > 0 at the solution. */
  readonly sides?: readonly Form[];
}

/** What a problem declares to get the first-order form. */
export interface Uncertain {
  /** That of the solution. */
  readonly shape: Shape;
  /** The normwise digits that are asked for. */
  readonly digits: number;
  /** A claim that at most one solution has, and whether a result is of no use without it. */
  readonly distinction?: { readonly claim: string; readonly required: boolean };
  describe(x: Form): Description;
}

/** The problem with its input. */
interface Posed extends Uncertain {
  readonly coefficients: readonly BallMatrix[];
  /** Solves the problem of the midpoints. Its result is only the point of expansion. */
  atMidpoints(): Enclosure | null;
}

/**
 * Radii of mere rounding get the form only where the plain proof has fewer than so many digits, as
 * it would otherwise be most of the cost of ordinary input.
 */
const FOR_ROUNDING = [
  { unknowns: 64, digits: 15 },
  { unknowns: 400, digits: 14 },
  { unknowns: 1024, digits: 12 },
  { unknowns: Infinity, digits: 8 },
];
/** A radius within this factor of the first order is not worth a costlier proof. */
const FAIR_EXCESS = 2.5;
/** A radius below this share of its midpoint is mere rounding. */
const ROUNDING = pow2(-51);

function has(proof: Enclosure | null, claim?: string): boolean {
  return proof !== null && claim !== undefined && proof.claims.includes(claim);
}

function isMerelyRounded({ mid, rad }: BallMatrix): boolean {
  return !rad || rad.every((r, at) => r <= ROUNDING * modulusAt(mid, at));
}

function isWorthwhile(
  { coefficients, shape, digits }: Posed,
  plain: Enclosure | null,
): boolean {
  const unknowns = shape.rows * shape.cols;
  if (unknowns > MOST_UNKNOWNS.shortInverse || coefficients.every(isExact)) return false;
  const sets = plain ? [plain.value, ...Object.values(plain.extras ?? {})] : [];
  const reached = plain ? Math.min(...sets.map((x) => normwiseDigits(toDouble(x)))) : -Infinity;
  if (reached >= digits) return false;
  return !coefficients.every(isMerelyRounded) ||
    FOR_ROUNDING.some((limit) => unknowns <= limit.unknowns && !(reached >= limit.digits));
}

/** Whether the plain proof's region of uniqueness holds x, so that both speak of one solution. */
function isIsolatedBy(plain: Enclosure | null, x: BallMatrix): boolean {
  return plain?.region !== undefined && isInside(x, plain.region);
}

/** The outputs at a solution, and the claims that hold of it. */
function proofOf(
  solution: Solution,
  { unknown, residual, extras: forms, sides }: Description & Linearized,
  { wanted, plain }: { readonly wanted?: string; readonly plain: Enclosure | null },
): Enclosure | null {
  const value = solution.sharp(unknown), extras: Record<string, BallMatrix> = {};
  if (!value) return null;
  for (const [name, form] of Object.entries(forms ?? {})) {
    const set = solution.sharp(form);
    if (!set) return null;
    extras[name] = set;
  }
  const claims = claimsOf(value, residual.degree === 1);
  const isWanted = wanted && ((has(plain, wanted) && isIsolatedBy(plain, value)) ||
    sides?.every((side) => isPositiveAt(solution, side)));
  return verified(value, isWanted ? [...claims, wanted] : claims, { extras: forms && extras });
}

function isFair(value: BallMatrix, equation: Linearized): boolean {
  const widest = maxRadius(value);
  return widest < FAIR_EXCESS * firstOrderRange(equation, value.radii().indexOf(widest));
}

function firstOrder(problem: Posed, central: Enclosure, plain: Enclosure | null): Enclosure | null {
  const claim = problem.distinction?.claim;
  const complex = problem.coefficients.some((x) => x.isComplex);
  const unknown = Form.unknown(complex ? toComplex(central.value) : central.value);
  const equation = { ...problem.describe(unknown), unknown };
  const wanted = has(central, claim) ? claim : undefined;
  let best: Enclosure | null = null;
  for (const solution of solutionsOf(equation)) {
    const proof = proofOf(solution, equation, { wanted, plain });
    if (!proof) continue;
    const gain = Number(has(proof, wanted)) - Number(has(best, wanted));
    if (!best || gain > 0 || (gain === 0 && maxRadius(proof.value) < maxRadius(best.value))) {
      best = proof;
    }
    if ((!wanted || has(best, wanted)) && isFair(best.value, equation)) break;
  }
  if (!best) return null;
  const short = normwiseDigits(toDouble(best.value)) < problem.digits;
  const notes = [
    ...claim && !has(best, claim) ? [`This solution is not proved ${claim}.`] : [],
    ...short ? [BY_RADII] : [],
  ];
  return { ...best, notes };
}

/** What two enclosures of the same solution prove together. */
function common(plain: Enclosure, sharp: Enclosure): Enclosure {
  const value = intersect(plain.value, sharp.value);
  const extras = sharp.extras && Object.fromEntries(
    Object.entries(sharp.extras).map((
      [name, x],
    ) => [name, intersect(plain.extras?.[name] ?? x, x)]),
  );
  const fits = !plain.region || isIsolatedBy(plain, toDouble(value));
  const kept = plain.claims.filter((claim) => fits || claim !== "unique");
  const gained = sharp.claims.filter((claim) => !plain.claims.includes(claim));
  const notes = gained.length > 0 ? sharp.notes : plain.notes;
  const region = fits ? plain.region : undefined;
  return verified(value, [...kept, ...gained], { region, extras: extras ?? plain.extras, notes });
}

/**
 * The result of the plain proof, narrowed or rescued by the first-order form where the input's
 * radii limit it. Exact input is passed through at no cost.
 */
export function sharpened(plain: Enclosure | null, problem: Posed): Enclosure | null {
  const { distinction } = problem;
  const central = isWorthwhile(problem, plain) && problem.atMidpoints();
  const sharp = central && scoped(() => firstOrder(problem, central, plain));
  if (!sharp) return plain;
  const [before, now] = [plain, sharp].map((proof) => has(proof, distinction?.claim));
  if (plain && (has(sharp, "unique") || (before && now) || isIsolatedBy(plain, sharp.value))) {
    return common(plain, sharp);
  }
  if (before || (distinction?.required && !now)) return plain;
  return !plain || now || maxRadius(sharp.value) < maxRadius(plain.value) ? sharp : plain;
}

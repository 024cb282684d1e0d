/** A system without parameters at one long precision. Points and boxes are columns. */
import { type Arguments, evaluate, jacobian } from "../../../core/ball/autodiff/mod.ts";
import { lengthen, shorten, sizeExponent } from "../../../core/ball/long/mod.ts";
import {
  aroundZero,
  BallMatrix,
  entry,
  fromBlocks,
  gather,
  magnitude,
  midpoint,
  scaleByPow2,
  select,
  toDouble,
} from "../../../core/ball/matrix/mod.ts";
import type { Precision } from "../../../core/ball/product/mod.ts";
import { asColumn } from "../../../core/ball/sparse/mod.ts";
import { solve } from "../../../core/ball/verify/mod.ts";
import { longArithmetic } from "../../../core/formula/mod.ts";
import { forEachEntry } from "../../../core/linalg/sparse/mod.ts";
import { solverAt } from "../newton/floating.ts";
import { inverseBounds, SINGULAR, SMALL } from "../proof/existence.ts";
import { doublePrecision } from "../proof/precision.ts";
import type { System } from "../system.ts";

/** What the interval Newton method needs. A string says why there is no result. */
export interface LongSystem {
  /** An enclosure of f at a point. */
  residual(x: BallMatrix): BallMatrix | string;
  /** About J(x)⁻¹f. */
  step(x: BallMatrix, f: BallMatrix): BallMatrix | string;
  /** Proves f to be C¹ on the box and each J in its Jacobian nonsingular, and encloses all J⁻¹f. */
  image(box: BallMatrix, f: BallMatrix): BallMatrix | string;
}

/** Applies a linear map of doubles to a long column of any size. */
function levelled(
  f: BallMatrix,
  precision: Precision,
  map: (short: BallMatrix) => BallMatrix | string,
): BallMatrix | string {
  const size = sizeExponent(f), exponent = Number.isFinite(size) ? size : 0;
  const image = map(toDouble(shorten(scaleByPow2(f, -exponent))));
  return typeof image === "string" ? image : scaleByPow2(lengthen(image, precision), exponent);
}

/** The Jacobian in doubles, which keeps its band. Each step then gains at most 16 digits. */
function withShortJacobian(system: System, precision: Precision): Omit<LongSystem, "residual"> {
  const doubles = doublePrecision(system);
  return {
    step: (x, f): BallMatrix | string =>
      levelled(f, precision, ({ mid }): BallMatrix | string => {
        const solver = solverAt(system, x.mid.re);
        return typeof solver === "string" ? solver : BallMatrix.exact(asColumn(solver(mid.re)));
      }),
    image: (box, f): BallMatrix | string =>
      levelled(f, precision, (short): BallMatrix | string => {
        const sides = Array.from(box.mid.re, (_, i) => entry(box, i, 0));
        const j = doubles.on((i) => sides[i]), a = doubles.at(sides);
        if (typeof j === "string") return j;
        if (typeof a === "string") return a;
        for (const bound of inverseBounds(system, a)) {
          const radii = bound?.(j, magnitude(short).re);
          if (radii) return aroundZero(asColumn(radii), false);
        }
        return SINGULAR;
      }),
  };
}

/** The system at this precision. A small one has its Jacobian at that precision too. */
export function longSystem(system: System, precision: Precision): LongSystem {
  const arithmetic = longArithmetic(precision), n = system.names.length;
  const at = (x: BallMatrix): Arguments<BallMatrix> => (
    { arithmetic, unknown: (i) => lengthen(select(x, [i], [0]), precision), parameters: [] }
  );
  const residual = (x: BallMatrix): BallMatrix | string => {
    const f = evaluate(system.tape, at(x));
    return typeof f === "string" ? f : fromBlocks(f.map((y) => [y]));
  };
  if (n > SMALL) return { residual, ...withShortJacobian(system, precision) };
  const image = (box: BallMatrix, f: BallMatrix): BallMatrix | string => {
    const j = jacobian(system.byUnknowns, at(box));
    if (typeof j === "string") return j;
    const entries: BallMatrix[] = [], places = new Int32Array(n * n).fill(-1);
    forEachEntry(j, (x, row, col): void => void (places[row * n + col] = entries.push(x) - 1));
    if (entries.length === 0) return SINGULAR;
    const dense = gather(
      fromBlocks([entries]),
      { rows: n, cols: n },
      (row, col) => places[row * n + col],
    );
    return solve(dense, f, precision) ?? SINGULAR;
  };
  const step = (x: BallMatrix, f: BallMatrix): BallMatrix | string => {
    const found = image(x, f);
    return typeof found === "string" ? found : midpoint(found);
  };
  return { residual, step, image };
}

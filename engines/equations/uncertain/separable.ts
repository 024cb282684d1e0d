/**
 * Responses in O(n³), for an approximate inverse derivative M(F) = Σ AₜFBₜ of few terms
 * (docs/proofs/uncertain.md, "Large orders"). Each term UZV of a form gets −U·M(F)·V added. The terms
 * of one source are then recombined, so that they cancel before moduli are taken.
 */
import {
  add,
  BallMatrix,
  filled,
  fromBlocks,
  magnitude,
  negate,
  plusUp,
  productUp,
  subtract,
} from "../../../core/ball/matrix/mod.ts";
import { multiply } from "../../../core/ball/product/mod.ts";
import { divUp } from "../../../core/ball/scalar/mod.ts";
import { scoped } from "../../../core/kernel/mod.ts";
import { fromRows, type Matrix, submatrix, transpose } from "../../../core/linalg/dense/mod.ts";
import type { Form, Source, Term } from "./form.ts";
import type { Response, Sizes } from "./response.ts";
import { compression, rowAs, rowWeights, type Sandwich } from "./sandwich.ts";
import { reshaped, reshapedBall } from "./stack.ts";

/** One term with both factors written out, and its sign in the first. */
type Factors = readonly [BallMatrix, BallMatrix];

/** Terms that are smaller than this beside the largest are bounded together. */
const MINOR = 1e-3;

/** The product of the factors that are there. */
function chain(...factors: (BallMatrix | undefined)[]): BallMatrix {
  return factors.filter((x) => x !== undefined).reduce((x, y) => multiply(x, y, { slices: 1 }));
}

/** For nonnegative rows, one sandwich above the sum of theirs: Σ uₛ⊗vₛ ≤ (Σ uₛ/wₛ)⊗(Σ wₛvₛ). */
function lumped(u: Matrix, v: Matrix, [first, second]: Factors): Sandwich {
  const weights = rowWeights(u);
  return [
    reshaped(productUp(fromRows([weights.map((w) => divUp(1, w))]), u), first.rows),
    reshaped(productUp(fromRows([weights]), v), second.rows),
  ];
}

/**
 * Nonnegative sandwiches whose sum at |Δ| bounds Σ UΔV. With the factors as rows of U and V, for any
 * C and V′, UᵀV = (CᵀU)ᵀV′ + Uᵀ(V − CV′). If the sum `cancels`, all its terms are minor.
 */
export function majorants(terms: readonly Factors[], cancels: boolean): Sandwich[] {
  const [u, v] = [0, 1].map((side) =>
    fromBlocks(terms.map((term) => [reshapedBall(term[side], 1)]))
  );
  const found = compression(u.mid, v.mid), [shape] = terms;
  if (!found) return [lumped(magnitude(u), magnitude(v), shape)];
  const [mixing, rights] = [found.mixing, found.rights].map(BallMatrix.exact);
  const rest = lumped(magnitude(u), magnitude(subtract(v, chain(mixing, rights))), shape);
  const sides = [chain(BallMatrix.exact(transpose(found.mixing)), u), rights].map(magnitude);
  const { sizes } = found, major = cancels ? [] : sizes.filter((size) => size > MINOR * sizes[0]);
  const each = major.map((
    _,
    k,
  ): Sandwich => [rowAs(sides[0], k, shape[0]), rowAs(sides[1], k, shape[1])]);
  if (major.length === sizes.length) return [...each, rest];
  const [x, y] = sides.map((side) =>
    submatrix(side, { row: major.length, col: 0, rows: side.rows - major.length, cols: side.cols })
  );
  return [...each, lumped(x, y, shape), rest];
}

/** As `entryResponse`, for the Y that the approximate inverse gives. It must be real if F is. */
export function separableResponse(
  { residual, inverse }: { readonly residual: Form; readonly inverse: readonly Sandwich[] },
  form: Form,
  settled: Sizes,
): Response<Matrix> {
  const outer = form.terms.filter(({ source }) => source.kind === "unknown").flatMap((term) =>
    inverse.map(([a, b]): Factors => {
      const left = chain(term.left, BallMatrix.exact(a));
      return [term.sign > 0 ? negate(left) : left, chain(BallMatrix.exact(b), term.right)];
    })
  );
  const [rows, cols] = [form.center.rows, form.center.cols].map(BallMatrix.identity);
  const inside = (
    [u, v]: Factors,
    { sign, left, right }: Term,
  ): Factors => [chain(sign < 0 ? negate(u) : u, left), chain(right, v)];
  const all = [...form.terms, ...residual.terms], open: ((sizes: Sizes) => Matrix | null)[] = [];
  let base = scoped(() =>
    outer.length === 0
      ? filled(form.center, 0)
      : magnitude(outer.map(([u, v]) => chain(u, residual.center, v)).reduce((x, y) => add(x, y)))
  );
  for (const source of new Set<Source>(all.map((term) => term.source))) {
    for (const isAdjoint of [false, true]) {
      const isOf = (term: Term): boolean => term.source === source && term.isAdjoint === isAdjoint;
      const bounds = scoped(() => {
        const terms = [
          ...form.terms.filter(isOf).map((term) => inside([rows, cols], term)),
          ...residual.terms.filter(isOf).flatMap((term) => outer.map((pair) => inside(pair, term))),
        ];
        return terms.length > 0 ? majorants(terms, source.kind === "unknown") : [];
      });
      if (bounds.length === 0) continue;
      const image = (sizes: Sizes): Matrix | null => {
        const entries = sizes(source)?.entries,
          delta = entries && isAdjoint ? transpose(entries) : entries;
        if (!delta) return null;
        return scoped(() =>
          bounds.map(([u, v]) => productUp(productUp(u, delta), v)).reduce((x, y) => plusUp(x, y))
        );
      };
      const now = image(settled);
      if (now) base = plusUp(base, now);
      else open.push(image);
    }
  }
  return (sizes) => {
    const images = open.map((image) => image(sizes));
    return images.every((x) => x !== null) ? images.reduce((x, y) => plusUp(x, y), base) : null;
  };
}

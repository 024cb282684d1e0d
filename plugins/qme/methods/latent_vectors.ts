/**
 * A solvent from its eigenpairs: if (λ²A + λB + C)u = 0 for n independent latent vectors u, then
 * X = UΛU⁻¹ is a solvent. The pairs come from the companion matrix of order 2n.
 */
import {
  addScaled,
  adjoint,
  type Complex,
  divide,
  entryAt,
  fromBlocks,
  hypot,
  identity,
  type Matrix,
  maxAbs,
  multiply,
  normFrobenius,
  realPart,
  scale,
  submatrix,
  subtract,
  transpose,
  zeros,
} from "../../../core/linalg/dense/mod.ts";
import { solve } from "../../../core/linalg/factor/mod.ts";
import { eigen } from "../../../core/linalg/schur/mod.ts";
import { defineMethod, failed, param } from "../../../core/plugin/mod.ts";
import { conclude } from "../../../engines/classical/mod.ts";
import { equationOf, hasMonicForm } from "../machinery/floating.ts";
import qme, { type QmeInput } from "../problem.ts";

/** A unit vector this close to the span of those already chosen depends on them. */
const DEPENDENT = 1e-7;

interface Pair {
  readonly root: Complex;
  readonly vector: Matrix;
}

/** The finite latent pairs. With a singular A, the eigenvalues computed are 1/(λ − σ). */
function latentPairs(input: QmeInput): Pair[] | null {
  const [a, b, c] = [input.a.mid, input.b.mid, input.c.mid], n = a.rows;
  const direct = hasMonicForm(input) === true;
  const shift = -Math.SQRT1_2 * (maxAbs(c) / (maxAbs(b) + Math.sqrt(maxAbs(a) * maxAbs(c))) || 1);
  const lower = direct ? solve(a, fromBlocks([[c, b]])) : solve(
    addScaled(c, shift, addScaled(b, shift, a)),
    fromBlocks([[a, addScaled(b, 2 * shift, a)]]),
  );
  const upper = fromBlocks([[zeros(n, n), identity(n)]]);
  const found = lower && eigen(fromBlocks([[upper], [scale(lower, -1)]]));
  return found && Array.from(found.values.re, (_, col) => {
    const value = entryAt(found.values, col), { re, im } = divide({ re: 1, im: 0 }, value);
    const row = hypot(value.re, value.im) > 1 ? n : 0;
    const vector = submatrix(found.vectors, { row, col, rows: n, cols: 1 });
    const root = direct ? value : { re: re + shift, im };
    return { root, vector: scale(vector, 1 / normFrobenius(vector)) };
  }).filter(({ root }) => Number.isFinite(root.re + root.im));
}

/** Takes each group in turn that fits and keeps the vectors independent, until there are n. */
function choose(groups: readonly (readonly Pair[])[], n: number): Pair[] | null {
  const chosen: Pair[] = [];
  let complement = identity(n);
  for (const group of groups) {
    if (chosen.length + group.length > n) continue;
    const remaining = group.reduce((projector: Matrix | null, { vector }) => {
      if (!projector) return null;
      const part = multiply(projector, multiply(projector, vector)), size = normFrobenius(part);
      const outer = multiply(part, adjoint(part));
      return size > DEPENDENT ? addScaled(projector, -1 / (size * size), outer) : null;
    }, complement);
    if (!remaining) continue;
    complement = remaining;
    chosen.push(...group);
  }
  return chosen.length === n ? chosen : null;
}

/** The pairs of a real equation, each complex one together with its conjugate. */
function conjugateGroups(pairs: readonly Pair[]): Pair[][] {
  return pairs.filter(({ root }) => root.im >= 0).map(({ root, vector }) => {
    const mirrored = { root: { re: root.re, im: -root.im }, vector: transpose(adjoint(vector)) };
    return root.im === 0 ? [{ root, vector }] : [{ root, vector }, mirrored];
  });
}

export default defineMethod({
  problem: qme,
  name: "latent-vectors",
  kind: "approximation",
  summary: "X = UΛU⁻¹ from n latent pairs with independent vectors; finds no defective solvent",
  citation: "Mahmood 1990, 1.6",
  params: {
    roots: param.choice("smallest", "the roots to prefer if there is no start", [
      "smallest",
      "largest",
    ]),
  },
  run(input, { roots }) {
    const equation = equationOf(input), { start } = input, n = input.a.rows;
    const cost = ({ root, vector }: Pair): number =>
      start
        ? normFrobenius(subtract(multiply(start, vector), scale(vector, root)))
        : (roots === "smallest" ? 1 : -1) * hypot(root.re, root.im);
    const pairs = latentPairs(input)?.map((pair) => ({ ...pair, cost: cost(pair) }))
      .sort((p, q) => p.cost - q.cost);
    if (!pairs) {
      return failed("the latent roots cannot be computed: the polynomial may be singular");
    }
    const real = equation.complex || start?.im ? null : choose(conjugateGroups(pairs), n);
    const chosen = real ?? choose(pairs.map((pair) => [pair]), n);
    const transposed = chosen && solve(
      transpose(fromBlocks([chosen.map(({ vector }) => vector)])),
      transpose(fromBlocks([chosen.map(({ root, vector }) => scale(vector, root))])),
    );
    if (!transposed) {
      return failed("no n latent vectors are independent: a solvent may be defective");
    }
    return conclude(equation, transpose(real ? realPart(transposed) : transposed));
  },
});

/** Systems of integers whose norms are rational, and the random family of both norms. */
import {
  addIdentity,
  diagonal,
  fromRows,
  indices,
  type Matrix,
  multiply,
  scale,
  tabulate,
} from "../../core/linalg/dense/mod.ts";
import {
  type Cases,
  defineCases,
  type Generator,
  type KnownCase,
  type Problem,
  type Random,
} from "../../core/plugin/mod.ts";
import { exactly, integerReflector, randomFamily, rowOfRatios } from "../families/mod.ts";

/** A system, with each norm as a numerator and a denominator. */
interface Known {
  readonly matrices: Record<string, Matrix>;
  readonly discrete: boolean;
  readonly h2: readonly [number, number];
  readonly hinf: readonly [number, number];
}

/** The first column of a reflector: n integers whose squares sum to `length`². */
function pythagorean(random: Random, n: number): { u: number[]; length: number } {
  const { h, length } = integerReflector(random, n);
  return { u: indices(n).map((i) => Math.abs(h.re[i * n])), length };
}

/**
 * Channels 2ru/(s + 2r² − iq), each with the peak u/r at ω = q and the H₂ norm u. They are mixed by
 * H = cU with U orthogonal, which multiplies all frequencies by c².
 */
function channels(random: Random, n: number, form: "real" | "complex" | "descriptor"): Known {
  const { u, length } = pythagorean(random, n), { h, length: c } = integerReflector(random, n);
  const r = u.map(() => random.integer(1, 3));
  const q = form === "complex" ? u.map(() => random.integer(-20, 20)) : null;
  const A = multiply(multiply(h, diagonal(r.map((x) => -2 * x * x), q)), h);
  const B = multiply(h, diagonal(u.map((x, i) => 2 * r[i] * x))), E = addIdentity(h, 2 * c);
  const top = indices(n).reduce((i, j) => u[j] / r[j] > u[i] / r[i] ? j : i);
  return {
    matrices: form === "descriptor"
      ? { A: multiply(E, A), B: multiply(E, B), C: h, E }
      : { A, B, C: h },
    discrete: false,
    h2: [c * length, 1],
    hinf: [u[top], r[top]],
  };
}

/** 4r²s/(s² + 2r²s + w²), with the peak 2 at ω = w and the H₂ norm 2r. */
function resonator(random: Random): Known {
  const r = random.integer(1, 3), w = random.integer(2, 30);
  const A = fromRows([[0, 1], [-w * w, -2 * r * r]]);
  const matrices = { A, B: fromRows([[0], [1]]), C: fromRows([[0, 4 * r * r]]) };
  return { matrices, discrete: false, h2: [2 * r, 1], hinf: [2, 1] };
}

/** A delay line whose taps add up at z = `sign`. */
function filter(random: Random, n: number, sign: 1 | -1): Known {
  const { u, length } = pythagorean(random, n + 1), taps = u.map((x, k) => x * sign ** k);
  const matrices = {
    A: tabulate(n, n, (i, j) => Number(i === j + 1)),
    B: tabulate(n, 1, (i) => Number(i === 0)),
    C: fromRows([taps.slice(1)]),
    D: fromRows([[taps[0]]]),
  };
  return { matrices, discrete: true, h2: [length, 1], hinf: [u.reduce((x, y) => x + y), 1] };
}

/** The known cases of one norm. */
export function normCases(problem: Problem, norm: "h2" | "hinf"): Cases {
  const caseOf = (name: string, known: Known): KnownCase => ({
    name: `${name} of order ${known.matrices.A.rows}`,
    given: { ...exactly(known.matrices), options: { discrete: known.discrete } },
    solution: rowOfRatios([known[norm][0]], [], known[norm][1]),
    claims: { stable: true },
  });
  return defineCases({
    problem,
    draw: (random): KnownCase[] => [
      ...(["real", "complex", "descriptor"] as const).map((form) =>
        caseOf(`${form} channels`, channels(random, random.integer(1, 4), form))
      ),
      caseOf("resonator", resonator(random)),
      caseOf("filter", filter(random, random.integer(1, 4), random.uniform() < 0.5 ? 1 : -1)),
    ],
    drawLarge: (random, n): KnownCase[] => [caseOf("channels", channels(random, n >> 1, "real"))],
  });
}

/** The generator `random-PROBLEM`. */
export function randomSystems(problem: string): Generator {
  return randomFamily(
    problem,
    "A = N/5 − I/2, stable in both times, B = N, C = N",
    (normal) => ({ A: addIdentity(scale(normal(), 0.2), -0.5), B: normal(), C: normal() }),
  );
}

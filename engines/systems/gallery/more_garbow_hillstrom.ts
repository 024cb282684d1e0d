/** The square systems of Moré, Garbow and Hillstrom, ACM TOMS 7 (1981), in the unknowns x1, x2, …. */

/** Typed equations with their standard start. */
export interface TestSystem {
  readonly constants?: Readonly<Record<string, string>>;
  readonly equations: readonly string[];
  readonly start: readonly number[];
}

/** The terms for k from `first` to `last`. */
export function terms<T>(first: number, last: number, term: (k: number) => T): T[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => term(first + i));
}

/** The formula of their sum. */
export function sumOf(first: number, last: number, term: (k: number) => string): string {
  return `(${terms(first, last, term).join(" + ") || 0})`;
}

/** The gradient of Watson's sum of squares. */
function watson(n: number): TestSystem {
  const constants = terms(1, 29, (i) => [
    [`p${i}`, sumOf(1, n, (j) => `x${j}*(${i}/29)^${j - 1}`)],
    [`r${i}`, `${sumOf(2, n, (j) => `${j - 1}*x${j}*(${i}/29)^${j - 2}`)} - p${i}^2 - 1`],
  ]).flat();
  const last = n > 1 ? [" + x1*(1 - 2*(x2 - x1^2 - 1))", " + x2 - x1^2 - 1"] : [];
  const equation = (k: number): string =>
    sumOf(1, 29, (i) => `(${i}/29)^${k - 2}*(${k - 1} - 2*${i}/29*p${i})*r${i}`) +
    (last[k - 1] ?? "");
  return {
    constants: Object.fromEntries(constants),
    equations: terms(1, n, equation),
    start: terms(1, n, () => 0),
  };
}

/** The nodes of Chebyshev's quadrature. Real ones exist for n up to 7, and for 9. */
function chebyquad(n: number): TestSystem {
  const polynomial = (i: number, j: number): string =>
    i < 2 ? ["1", `2*x${j} - 1`][i] : `2*t1_${j}*t${i - 1}_${j} - t${i - 2}_${j}`;
  const constants = terms(0, n, (i) => terms(1, n, (j) => [`t${i}_${j}`, polynomial(i, j)]));
  const integral = (i: number): string => i % 2 ? "0" : `-1/${i * i - 1}`;
  return {
    constants: Object.fromEntries(constants.flat()),
    equations: terms(1, n, (i) => `${sumOf(1, n, (j) => `t${i}_${j}`)}/${n} = ${integral(i)}`),
    start: terms(1, n, (j) => j / (n + 1)),
  };
}

/** The systems by name. The first six have a size of their own, and ignore n. */
export const MORE_GARBOW_HILLSTROM: Readonly<Record<string, (n: number) => TestSystem>> = {
  "rosenbrock": () => ({ equations: ["1 - x1", "10*(x2 - x1^2)"], start: [-1.2, 1] }),
  "freudenstein-roth": () => ({
    equations: ["x1 + ((5 - x2)*x2 - 2)*x2 = 13", "x1 + ((x2 + 1)*x2 - 14)*x2 = 29"],
    start: [0.5, -2],
  }),
  "powell-singular": () => ({
    equations: ["x1 + 10*x2", "sqrt(5)*(x3 - x4)", "(x2 - 2*x3)^2", "sqrt(10)*(x1 - x4)^2"],
    start: [3, -1, 0, 1],
  }),
  "powell-badly-scaled": () => ({
    equations: ["1e4*x1*x2 = 1", "exp(-x1) + exp(-x2) = 1.0001"],
    start: [0, 1],
  }),
  "wood": () => ({
    equations: [
      "-200*x1*(x2 - x1^2) - (1 - x1)",
      "200*(x2 - x1^2) + 20.2*(x2 - 1) + 19.8*(x4 - 1)",
      "-180*x3*(x4 - x3^2) - (1 - x3)",
      "180*(x4 - x3^2) + 20.2*(x4 - 1) + 19.8*(x2 - 1)",
    ],
    start: [-3, -1, -3, -1],
  }),
  "helical-valley": () => ({
    constants: { theta: "1/4 + atan2(-x1, x2)/(2*pi)" },
    equations: ["10*(x3 - 10*theta)", "10*(sqrt(x1^2 + x2^2) - 1)", "x3"],
    start: [-1, 0, 0],
  }),
  watson,
  chebyquad,
  "brown-almost-linear": (n) => ({
    constants: { s: sumOf(1, n, (j) => `x${j}`) },
    equations: [
      ...terms(1, n - 1, (i) => `x${i} + s = ${n + 1}`),
      `${terms(1, n, (j) => `x${j}`).join("*")} = 1`,
    ],
    start: terms(1, n, () => 0.5),
  }),
  "trigonometric": (n) => ({
    constants: { s: sumOf(1, n, (j) => `cos(x${j})`) },
    equations: terms(1, n, (i) => `${n} - s + ${i}*(1 - cos(x${i})) - sin(x${i})`),
    start: terms(1, n, () => 1 / n),
  }),
  "variably-dimensioned": (n) => ({
    constants: { s: sumOf(1, n, (j) => `${j}*(x${j} - 1)`) },
    equations: terms(1, n, (i) => `x${i} - 1 + ${i}*s*(1 + 2*s^2)`),
    start: terms(1, n, (j) => 1 - j / n),
  }),
  "broyden-tridiagonal": (n) => {
    const x = (j: number): string => j < 1 || j > n ? "0" : `x${j}`;
    return {
      equations: terms(1, n, (i) => `(3 - 2*x${i})*x${i} - ${x(i - 1)} - 2*${x(i + 1)} + 1`),
      start: terms(1, n, () => -1),
    };
  },
  "broyden-banded": (n) => {
    const load = (j: number): string => `x${j}*(1 + x${j})`;
    const neighbors = (i: number): string =>
      `${sumOf(Math.max(1, i - 5), i - 1, load)} + ${sumOf(i + 1, Math.min(n, i + 1), load)}`;
    return {
      equations: terms(1, n, (i) => `x${i}*(2 + 5*x${i}^2) + 1 = ${neighbors(i)}`),
      start: terms(1, n, () => -1),
    };
  },
};

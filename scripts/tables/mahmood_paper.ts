/** What Mahmood (1990) reports, by our names of its examples and methods. */

/** For each example, one cell a method: "steps, residual", the residual alone, "fails" or "". */
export interface Reported {
  readonly methods: readonly string[];
  readonly examples: Readonly<Record<string, readonly string[]>>;
}

/** By problem. For the characteristic polynomial, a cell is the error of the coefficients. */
export const REPORTED: Readonly<Record<string, Reported>> = {
  charpoly: {
    methods: [
      "faddeev-leverrier",
      "danilevski-extended",
      "block-frobenius",
      "krylov",
      "interpolation",
    ],
    examples: {
      "graded-4": ["", "fails", "", "", ""],
      "clustered-12": ["", "", "", "fails", "1e-2"],
      "derogatory-3": ["", "", "", "fails", ""],
      "deficient-3": ["", "", "", "fails", ""],
      "wilson-4": ["0", "1e-17", "1e-17", "1e-16", "1e-15"],
      "sparse-8": ["1e-16", "1e-15", "1e-17", "1e-14", "1e-15"],
      "quotient-12": ["1e-15", "1e-15", "1e-16", "1e-13", "1e-13"],
      "quotient-16": ["1e-14", "1e-13", "1e-14", "1e-12", "1e-11"],
    },
  },
  qme: {
    methods: ["elimination", "newton", "matrix-polynomial", "minimize", "minimize-sylvester"],
    examples: {
      "five-solvents": ["13, 1e-16", "9, 1e-17", "fails", "8, 1e-18", "6, 1e-6"],
      "singular-start": ["", "fails", "", "", "10, 4e-5"],
      "four-solvents": ["", "converges", "converges", "", "7, 9e-6"],
      "far-start": ["", "", "", "", "9, 5e-4"],
      "five-from-identity": ["", "", "", "", "5, 3e-6"],
      "newton-diverges": ["", "fails", "", "", "8, 2e-5"],
      "lancaster-4": ["18, 1e-16", "fails", "3, 1e-9", "10, 1e-15", "6, 1e-15"],
      "triangular-6": ["10, 1e-10", "12, 1e-12", "10, 1e-8", "10, 1e-10", "9, 1e-11"],
      "tridiagonal-8": ["11, 1e-10", "14, 1e-13", "9, 1e-9", "12, 1e-9", "8, 1e-12"],
    },
  },
  sqrtm: {
    methods: [
      "elimination-1",
      "elimination-2",
      "elimination-3",
      "newton",
      "denman-beavers",
      "schur",
      "minimize",
    ],
    examples: {
      "definite-3": ["8, 1e-10", "1e-18", "9, 1e-10", "5, 1e-14", "6, 1e-16", "1e-15", "6, 1e-16"],
      "wide-spectrum-3": [
        "60, 1e-10",
        "1e-14",
        "11, 1e-11",
        "5, 1e-14",
        "7, 1e-16",
        "1e-12",
        "8, 1e-14",
      ],
      "singular-4": ["40, 1e-10", "1e-13", "55, 1e-12", "fails", "fails", "1e-14", "fails"],
      "blocks-8": ["10, 1e-15", "1e-17", "9, 1e-11", "7, 1e-15", "6, 1e-15", "1e-11", "9, 1e-14"],
      "banded-16": ["11, 1e-11", "1e-9", "15, 1e-9", "12, 1e-12", "9, 1e-13", "1e-8", "10, 1e-12"],
    },
  },
  care: {
    methods: ["eigenvector", "schur", "newton", "sparse-newton"],
    examples: {
      "double-integrator": ["1e-11", "1e-10", "5, 1e-12", "4, 1e-9"],
      "unsymmetric-start": ["", "", "", "4, 1e-8"],
      "single-input-4": ["1e-13", "1e-16", "5, 1e-16", "6, 1e-16"],
      "single-input-12": ["1e-10", "1e-13", "11, 1e-15", "9, 1e-15"],
    },
  },
};

/** The average digits in Tables 2 to 12 of Frommer and Hashemi (2020), at n = 600 or 625. */

/** The generators of Examples 1 to 11. */
export const EXAMPLES: readonly string[] = [
  "helmert",
  "forsythe",
  "lesp",
  "random-diagonalizable",
  "triw",
  "rotated-blocks",
  "ris",
  "orthog-sine",
  "random-symmetric",
  "prolate",
  "poisson",
];

/**
 * One figure for each example, under our name of the method; null where the paper has none. The
 * printed rows of Tables 5 and 9 have one value too many before VER, which is left out here.
 */
export const PAPER: Readonly<Record<string, readonly (number | null)[]>> = {
  "taylor-horner": [11.2, 9.9, 6.4, 0.7, 7.6, 2.8, 11.6, 9.9, 6.8, 11.9, 7.7],
  "taylor-ps": [13.6, 9.9, 6.4, 1.3, 7.1, 4.0, 11.4, 12.0, 7.3, 13.1, 7.7],
  "pade": [13.2, 11.3, 7.7, 1.0, 8.8, 3.3, 11.9, 11.3, 7.4, 12.7, 9.7],
  "contour": [10.1, 8.0, 4.5, 0.0, 4.3, 0.9, 8.8, 8.7, 4.5, 9.4, 5.6],
  "chebyshev": [null, null, null, null, null, null, 12.9, 12.8, 8.5, 13.0, 7.7],
  "taylor-horner-ad": [8.8, 7.4, 6.4, 5.5, 7.6, 8.8, 9.0, 9.6, 10.3, 8.9, 5.0],
  "taylor-ps-ad": [8.8, 7.5, 6.4, 5.5, 7.1, 8.8, 9.0, 9.6, 10.3, 8.9, 5.0],
  "pade-ad": [8.8, 7.2, 7.2, 5.5, 8.8, 8.6, 8.9, 9.5, 10.2, 8.8, 4.9],
  "contour-ad": [7.8, 6.0, 4.4, 5.4, 4.3, 7.9, 7.8, 8.9, 9.3, 7.5, 4.8],
  "chebyshev-ad": [null, null, null, null, null, null, 9.0, 9.5, 10.3, 8.8, 5.0],
  "spectral": [12.1, 8.5, null, 12.6, null, 11.5, 12.1, 13.2, 14.0, 11.5, 6.9],
  "pade-bm": [10.5, 7.1, 7.8, null, 6.5, 0, 5.9, 5.8, 3.1, 8.4, 5.8],
  "ver": [6.1, 6.8, null, 1.8, null, 8.3, 0.04, 7.6, 8.1, 0.3, null],
};

/** The standard deviations of those digits over the entries. */
export const DEVIATIONS: Readonly<Record<string, readonly (number | null)[]>> = {
  "taylor-horner": [0.38, 4.36, 3.64, 0.25, 0.78, 0.46, 0.52, 0.39, 0.48, 0.58, 4.04],
  "taylor-ps": [0.26, 4.36, 3.62, 0.33, 0.72, 0.46, 0.59, 0.39, 0.48, 0.54, 4.04],
  "taylor-horner-ad": [0.53, 3.59, 3.51, 0.47, 0.78, 0.46, 0.62, 0.39, 0.48, 0.64, 2.92],
  "taylor-ps-ad": [0.53, 3.59, 3.51, 0.47, 0.72, 0.46, 0.62, 0.39, 0.48, 0.64, 2.92],
  "ver": [0.62, 3.28, null, 0.44, null, 0.49, 0.00, 0.39, 0.49, 0.00, null],
  "pade": [0.20, 4.65, 3.85, 0.30, 1.02, 0.46, 0.52, 0.39, 0.48, 0.58, 4.10],
  "contour": [0.39, 3.89, 2.66, null, 0.72, 0.33, 0.61, 0.39, 0.48, 0.62, 3.17],
  "pade-ad": [0.53, 3.59, 3.47, 0.47, 1.02, 0.46, 0.62, 0.39, 0.48, 0.64, 2.86],
  "contour-ad": [0.53, 3.23, 2.44, 0.47, 0.72, 0.45, 0.63, 0.39, 0.47, 0.64, 2.72],
  "spectral": [0.52, 4.00, null, 0.47, null, 0.45, 0.61, 0.39, 0.40, 0.65, 3.83],
  "pade-bm": [0.20, 3.89, 2.76, null, 1.09, null, 0.60, null, 0.48, 0.61, 2.60],
  "chebyshev": [null, null, null, null, null, null, 0.54, 0.38, 0.48, 0.56, 4.14],
  "chebyshev-ad": [null, null, null, null, null, null, 0.62, 0.39, 0.48, 0.64, 2.92],
};

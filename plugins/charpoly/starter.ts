/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.poly(A)`,
  octave: `X = poly(A);`,
};

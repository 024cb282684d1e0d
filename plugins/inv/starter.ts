/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.linalg.inv(A)`,
  octave: `X = inv(A);`,
};

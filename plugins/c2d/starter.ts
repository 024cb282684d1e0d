/** The bodies of the functions that `verimat new method` writes. They take the time to be 1. */
export default {
  python: `return np.linalg.matrix_power(np.eye(len(A)) + A / 2**26, 2**26)`,
  octave: `X = expm(A);`,
};

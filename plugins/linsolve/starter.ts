/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.linalg.solve(A, B)`,
  octave: `X = A \\ B;`,
};

/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.array([[np.linalg.det(A)]])`,
  octave: `X = det(A);`,
};

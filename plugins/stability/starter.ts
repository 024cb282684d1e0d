/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.array([[np.linalg.eigvals(A).real.max()]])`,
  octave: `X = max(real(eig(A)));`,
};

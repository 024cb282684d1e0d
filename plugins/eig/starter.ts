/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.linalg.eigvals(A)[None, :]`,
  octave: `X = eig(A).';`,
};

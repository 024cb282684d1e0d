/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.linalg.svd(A, compute_uv=False)[None, :]`,
  octave: `X = svd(A).';`,
};

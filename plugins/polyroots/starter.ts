/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.roots(P.ravel())[None, :]`,
  octave: `X = roots(P).';`,
};

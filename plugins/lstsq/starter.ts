/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `return np.linalg.lstsq(A, B, rcond=None)[0]`,
  octave: `X = pinv(A) * B;`,
};

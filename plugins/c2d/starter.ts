/** The bodies of the functions that `verimat new method` writes. */
export default {
  keywords: ["time"],
  python: `return np.linalg.matrix_power(np.eye(len(A)) + time * A / 2**26, 2**26)`,
  octave: `if isfield(given, 'E'), A = given.E \\ A; end
X = expm(given.time * A);`,
};

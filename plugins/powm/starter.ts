/** The bodies of the functions that `verimat new method` writes. */
export default {
  keywords: ["power"],
  python: `nodes, weights = np.polynomial.legendre.leggauss(64)
identity = np.eye(len(A))
B, L = A - identity, np.zeros_like(A)
for t, weight in zip((nodes + 1) / 2, weights / 2):
    L = L + weight * np.linalg.solve(identity + t * B, B)
return np.linalg.matrix_power(identity + power * L / 2**26, 2**26)`,
  octave: `X = expm(given.power * logm(A));`,
};

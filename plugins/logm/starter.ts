/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `nodes, weights = np.polynomial.legendre.leggauss(64)
identity = np.eye(len(A))
B, X = A - identity, np.zeros_like(A)
for t, weight in zip((nodes + 1) / 2, weights / 2):
    X = X + weight * np.linalg.solve(identity + t * B, B)
return X`,
  octave: `X = logm(A);`,
};

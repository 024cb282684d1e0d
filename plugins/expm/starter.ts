/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `squarings = max(0, int(np.frexp(np.linalg.norm(A, 1))[1]) + 1)
B, identity = A / 2.0**squarings, np.eye(len(A))
X: Array = identity
for k in range(16, 0, -1):
    X = identity + B @ X / k
for _ in range(squarings):
    X = X @ X
return X`,
  octave: `X = expm(A);`,
};

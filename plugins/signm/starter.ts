/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `X: Array = A
for _ in range(50):
    X = (X + np.linalg.inv(X)) / 2
return X`,
  octave: `X = A / sqrtm(A * A);`,
};

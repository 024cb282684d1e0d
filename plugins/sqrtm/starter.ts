/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `X: Array = A
Y: Array = np.eye(len(A))
for _ in range(50):
    X, Y = (X + np.linalg.inv(Y)) / 2, (Y + np.linalg.inv(X)) / 2
return X`,
  octave: `X = sqrtm(A);`,
};

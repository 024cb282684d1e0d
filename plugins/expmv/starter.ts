/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `steps, X = int(np.linalg.norm(A, 1)) + 1, V
for _ in range(steps):
    term = X
    for k in range(1, 20):
        term = A @ term / (k * steps)
        X = X + term
return X`,
  octave: `X = expm(A) * V;`,
};

/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `X = np.eye(len(A))
for _ in range(1000):
    K = np.linalg.solve(R + B.conj().T @ X @ B, B.conj().T @ X @ A)
    X = Q + A.conj().T @ X @ (A - B @ K)
return X`,
  octave: `X = eye(size(A));
for k = 1:1000
  X = Q + A' * X * (A - B * ((R + B' * X * B) \\ (B' * X * A)));
end`,
};

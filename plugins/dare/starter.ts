/** The bodies of the functions that `verimat new method` writes. */
export default {
  keywords: ["S", "E"],
  python: `X: Array = np.eye(len(A))
S = np.zeros_like(B) if S is None else S
F = X if E is None else np.linalg.inv(E)
for _ in range(1000):
    N = A.conj().T @ X @ B + S
    K = np.linalg.solve(R + B.conj().T @ X @ B, N.conj().T)
    X = F.conj().T @ (Q + A.conj().T @ X @ A - N @ K) @ F
return X`,
  octave: `X = eye(size(A)); E = X; S = zeros(size(B));
if isfield(given, 'S'), S = given.S; end
if isfield(given, 'E'), E = given.E; end
for k = 1:1000
  N = A' * X * B + S;
  X = E' \\ (Q + A' * X * A - N * ((R + B' * X * B) \\ N')) / E;
end`,
};

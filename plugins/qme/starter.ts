/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `X: Array = np.zeros_like(C)
for _ in range(500):
    X = -np.linalg.solve(A @ X + B, C)
return X`,
  octave: `X = zeros(size(C));
for k = 1:500
  X = -(A * X + B) \\ C;
end`,
};

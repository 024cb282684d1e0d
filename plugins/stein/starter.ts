/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `K = np.eye(A.size) - np.kron(A, A.conj())
return np.linalg.solve(K, C.ravel()).reshape(C.shape)`,
  octave: `X = reshape((eye(numel(A)) - kron(conj(A), A)) \\ C(:), size(C));`,
};

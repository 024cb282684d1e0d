/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `K = np.kron(A, np.eye(len(A))) + np.kron(np.eye(len(A)), A.conj())
return np.linalg.solve(K, -(B @ B.conj().T).ravel()).reshape(A.shape)`,
  octave: `X = sylvester(A, A', -B * B');`,
};

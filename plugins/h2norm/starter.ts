/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `I = np.eye(len(A))
W = np.linalg.solve(np.kron(A, I) + np.kron(I, A.conj()), -(B @ B.conj().T).ravel())
return np.sqrt([[np.trace(C @ W.reshape(A.shape) @ C.conj().T).real]])`,
  octave: `X = sqrt(real(trace(C * sylvester(A, A', -B * B') * C')));`,
};

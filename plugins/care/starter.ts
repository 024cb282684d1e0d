/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `n = len(A)
values, vectors = np.linalg.eig(np.block([[A, -G], [-Q, -A.conj().T]]))
stable = vectors[:, np.argsort(values.real)[:n]]
return np.real_if_close(stable[n:] @ np.linalg.inv(stable[:n]), tol=1e6)`,
  octave: `n = rows(A);
[U, ~] = schur([A, -G; -Q, -A'], 'a');
X = U(n + 1:end, 1:n) / U(1:n, 1:n);`,
};

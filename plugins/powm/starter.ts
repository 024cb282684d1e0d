/** The bodies of the functions that `verimat new method` writes. */
export default {
  keywords: ["power"],
  python: `values, V = np.linalg.eig(A)
X: Array = (V * values.astype(complex) ** power) @ np.linalg.inv(V)
return X if np.iscomplexobj(A) else X.real`,
  octave: `X = expm(given.power * logm(A));`,
};

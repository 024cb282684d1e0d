/** The bodies of the functions that `verimat new method` writes. */
export default {
  python: `X: Array = A
for k in range(40, 0, -1):
    X = A - A @ A @ X / (2 * k * (2 * k + 1))
return X`,
  octave: `X = (expm(1i * A) - expm(-1i * A)) / 2i;`,
};

/**
 * Whether a file or folder, by its path within the checkout, serves only the tests, the soak, the
 * mutation run or a benchmark. Such code lies beside the product, but is no part of it.
 */
export function isDevelopment(path: string): boolean {
  return /_test\.ts$|(^|\/)(bench|mutants|soak|testdata|testing)(\.ts$|\/|$)/.test(path);
}

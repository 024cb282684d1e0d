/**
 * Whether a file or folder, by its path within the checkout, serves only the tests, the soak or the
 * mutation run. Such code lies beside the product, but is no part of it.
 */
export function isDevelopment(path: string): boolean {
  return /_test\.ts$|(^|\/)(mutants|soak|testdata)(\.ts$|\/|$)/.test(path);
}

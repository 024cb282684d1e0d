/** An iteration count, multiplied by the variable VERIMAT_TEST_MULTIPLIER. */
export function runs(count: number): number {
  return Math.ceil(count * Number(Deno.env.get("VERIMAT_TEST_MULTIPLIER") ?? 1));
}

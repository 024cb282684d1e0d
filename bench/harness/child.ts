/** Runs a module in a process of its own, whose peak memory is then its own, and reads its JSON. */
export async function measureInChild<T>(
  url: string,
  values: readonly (number | string)[],
  env: Record<string, string> = {},
): Promise<T> {
  const args = ["run", "-A", url, ...values.map(String)];
  const child = await new Deno.Command(Deno.execPath(), { args, env, stderr: "inherit" }).output();
  if (!child.success) throw new Error(`Cannot measure ${url} at ${values.join(", ")}`);
  return JSON.parse(new TextDecoder().decode(child.stdout));
}

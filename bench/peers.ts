/** SciPy and Octave from Debian, each in a process of its own. */
import { join } from "node:path";
import type { Given } from "../core/plugin/define/types.ts";

/** Writes the matrices to raw files, runs the command line made from their names, and reads numbers. */
async function runOn({ matrices }: Given, line: (files: string[]) => string[]): Promise<number[]> {
  const folder = await Deno.makeTempDir();
  try {
    const files = Object.entries(matrices).map(([name, { mid: { re } }]) => {
      Deno.writeFileSync(
        join(folder, name),
        new Uint8Array(re.buffer, re.byteOffset, re.byteLength),
      );
      return join(folder, name);
    });
    const [command, ...args] = line(files);
    const { success, stdout, stderr } = await new Deno.Command(command, { args }).output();
    if (!success) throw new Error(`${command} failed: ${new TextDecoder().decode(stderr)}`);
    return new TextDecoder().decode(stdout).trim().split(/\s+/).map(Number);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

/** SciPy's seconds for a problem (python3-scipy). */
export async function timeScipy(problem: string, given: Given): Promise<number> {
  const script = join(import.meta.dirname!, "scipy_peer.py"), n = String(given.matrices.A.rows);
  return (await runOn(given, (files) => ["/usr/bin/python3", script, problem, n, ...files]))[0];
}

/** The seconds and normwise digits of the exponential in Octave's package (octave-interval). */
export function timeOctave(given: Given): Promise<number[]> {
  const n = given.matrices.A.rows;
  return runOn(given, ([file]) => [
    "octave",
    "--no-gui",
    "--quiet",
    "--eval",
    `pkg load interval; A = infsup(fread(fopen('${file}'), [${n} ${n}], 'double')');
     tic; X = expm(A); printf('%g %g', toc, log10(max(abs(mid(X))(:)) / max(rad(X)(:))));`,
  ]);
}

/**
 * Checks every format against SciPy and Octave, in both directions. With a folder as its argument,
 * it leaves their sample files there: that is how `core/formats/testdata` is made.
 * PYTHON names an interpreter that has SciPy and h5py.
 */
import { fileURLToPath } from "node:url";
import { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { OUTPUT_EXTENSIONS, writeMatrix } from "../core/formats/write/write.ts";
import { checkSamples, expectedIn } from "../tests/formats/samples.ts";

function runPeers(step: "read" | "write", cwd: string): void {
  const script = fileURLToPath(new URL(`peers/${step}`, import.meta.url));
  const python = Deno.env.get("PYTHON") ?? "/usr/bin/python3";
  for (
    const [command, ...args] of [[python, `${script}.py`], ["octave-cli", "-q", `${script}.m`]]
  ) {
    const options = { args, cwd, stdout: "inherit", stderr: "inherit" } as const;
    if (!new Deno.Command(command, options).outputSync().success) {
      throw new Error(`${command} failed on ${args.at(-1)}`);
    }
  }
}

const folder = Deno.makeTempDirSync();
try {
  if (Deno.args[0]) runPeers("write", Deno.args[0]);
  runPeers("write", folder);
  console.log(`verimat reads or refuses, as it should, ${await checkSamples(folder)} files`);
  for (const kind of ["real", "complex"]) {
    const mid = expectedIn(folder)[kind], rad = mid.re.map((x) => 2 ** -50 * Math.abs(x));
    for (const extension of [...OUTPUT_EXTENSIONS, ".mtx.gz"]) {
      await writeMatrix(`${folder}/plain-${kind}${extension}`, mid);
      await writeMatrix(`${folder}/enclosure-${kind}${extension}`, BallMatrix.fromParts(mid, rad));
    }
  }
  runPeers("read", folder);
} finally {
  Deno.removeSync(folder, { recursive: true });
}

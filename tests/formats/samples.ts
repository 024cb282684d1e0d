/** Checks a folder of files that SciPy and Octave wrote with the scripts in `scripts/peers`. */
import assert from "node:assert/strict";
import { InputError } from "../../core/errors.ts";
import { readMatrix } from "../../core/formats/read/given.ts";
import { fromRows, type Matrix } from "../../core/linalg/dense/matrix.ts";

const NAMED = { A: "real", B: "complex", C: "integer" };

/** The matrices of the samples, by kind. */
export function expectedIn(folder: string): Record<string, Matrix> {
  const kinds: Record<string, { re: number[][]; im: number[][] | null }> = JSON.parse(
    Deno.readTextFileSync(`${folder}/expected.json`),
  );
  return Object.fromEntries(
    Object.entries(kinds).map(([kind, { re, im }]) => [kind, fromRows(re, im ?? undefined)]),
  );
}

function plain({ rows, cols, re, im }: Matrix): unknown {
  return { rows, cols, re: Array.from(re, (x) => x + 0), im: im && Array.from(im, (x) => x + 0) };
}

/** Reads every sample, compares it bit for bit, and returns how many there were. */
export async function checkSamples(folder: string): Promise<number> {
  const expected = expectedIn(folder);
  const names = [...Deno.readDirSync(folder)].map(({ name }) => name).filter((n) =>
    n.includes("-")
  );
  const compare = async (argument: string, kind: string): Promise<void> => {
    const { matrix } = await readMatrix(argument);
    assert.deepEqual([argument, plain(matrix.mid)], [argument, plain(expected[kind])]);
    if (/\.(np.|mat)\b/.test(argument)) assert.ok(matrix.isPoint(), argument);
  };
  for (const name of names) {
    const kind = name.split("-")[0], path = `${folder}/${name}`;
    if (kind === "refused") await assert.rejects(readMatrix(path), InputError, name);
    else if (kind !== "all") await compare(path, kind);
    else {for (const [key, each] of Object.entries(NAMED)) {
        await compare(`${path}:${/struct|v73/.test(name) ? "sys." : ""}${key}`, each);
      }}
  }
  return names.length;
}

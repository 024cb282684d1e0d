/** Short ways for tests to read a text or bytes as if they were a file. */
import assert from "node:assert/strict";
import type { BallMatrix } from "../../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../../core/errors.ts";
import { READING, type Reading } from "../../core/formats/common/options.ts";
import { parseBytes } from "../../core/formats/read/parse.ts";
import { chooseVariable, focus, readVariable } from "../../core/formats/read/variables.ts";
import { toRows } from "../../core/linalg/dense/matrix.ts";
import { resolveParams } from "../../core/plugin/define/params.ts";

type File = string | Uint8Array;

/** Reading options, the file's name, and the variable to pick. */
export type Setting = Partial<Reading> & { readonly name?: string; readonly picked?: string };

/** The matrix in a file, its midpoints as rows, and the notes on it. */
export async function read(
  file: File,
  { name = "m.txt", picked, ...reading }: Setting = {},
): Promise<{ matrix: BallMatrix; re: number[][]; im?: number[][]; notes: string[] }> {
  const source = { name, reading: resolveParams("", READING, reading), notes: [] };
  const bytes = typeof file === "string" ? new TextEncoder().encode(file) : file;
  const opened = focus({ source, contents: await parseBytes(bytes, source) }, picked);
  const matrix = await readVariable(opened, chooseVariable(opened));
  const { re, im, cols } = matrix.mid;
  return {
    matrix,
    re: toRows(re, cols),
    im: im ? toRows(im, cols) : undefined,
    notes: source.notes,
  };
}

/** Asserts that a file reads as these real rows. */
export async function reads(file: File, rows: number[][], setting?: Setting): Promise<void> {
  const { re, im } = await read(file, setting);
  assert.deepEqual({ file, re, im }, { file, re: rows, im: undefined });
}

/** Asserts that a file is refused with such a message. */
export async function refuses(file: File, message: RegExp, setting?: Setting): Promise<void> {
  await assert.rejects(read(file, setting), (error: Error) => {
    assert.ok(error instanceof InputError, error);
    assert.match(error.message, message);
    return true;
  }, `read ${JSON.stringify(file)}`);
}

/** Runs a test in a new folder that holds these files. */
export async function inFolder(
  files: Readonly<Record<string, string>>,
  test: (folder: string) => Promise<void> | void,
): Promise<void> {
  const folder = Deno.makeTempDirSync();
  try {
    for (const name in files) Deno.writeTextFileSync(`${folder}/${name}`, files[name]);
    await test(folder);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

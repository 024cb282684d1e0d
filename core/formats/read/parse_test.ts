import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { fuzz, TESTDATA } from "../../../tests/formats/fuzzer.ts";
import { read, reads, refuses } from "../../../tests/formats/helpers.ts";
import { checkSamples } from "../../../tests/formats/samples.ts";
import { runs } from "../../../tests/oracle/runs.ts";
import { InputError } from "../../errors.ts";
import { concatenate } from "../common/bytes.ts";

const sample = (name: string) => Deno.readFileSync(`${TESTDATA}/${name}`);

Deno.test("files from SciPy and Octave read bit for bit", async () => {
  assert.ok(await checkSamples(TESTDATA) > 90);
});

Deno.test("damaged files give a matrix or a clean error", async () => {
  const { read, refused } = await fuzz(1, runs(4000));
  assert.ok(read > runs(200) && refused > runs(200));
});

Deno.test("a binary file cut anywhere is refused", async () => {
  const names = ["real-big-f8.npy", "real-unnamed.npz", "real-scipy.mat", "real-sparse-octave.mat"];
  for (const name of [...names, "real-array.mtx.gz", "real-csr.npz", "complex-sparse-level4.mat"]) {
    const bytes = sample(name);
    for (let end = 0; end < bytes.length; end++) {
      await assert.rejects(read(bytes.subarray(0, end), { name }), InputError, `${name} ${end}`);
    }
  }
});

Deno.test("a changed bit fails the checksum", async () => {
  for (const [name, at] of [["real-unnamed.npz", 200], ["real-array.mtx.gz", 60]] as const) {
    await refuses(sample(name).map((byte, k) => k === at ? byte ^ 1 : byte), /damaged/, { name });
  }
});

Deno.test("a big-endian MAT-file with doubles stored as small integers reads", async () => {
  const words = [14, 56, 6, 8, 6, 0, 5, 8, 2, 2, 0x10001, 0x41000000, 3, 8, 0x10003, 0xfffe0004];
  const body = new DataView(new ArrayBuffer(4 * words.length));
  words.forEach((word, k) => body.setUint32(4 * k, word));
  const header = "MATLAB 5.0 MAT-file".padEnd(124) + "\x01\0MI";
  await reads(concatenate([header, new Uint8Array(body.buffer)]), [[1, -2], [3, 4]]);
});

Deno.test("a logical sparse matrix reads with its bytes tagged as doubles", async () => {
  const bytes = sample("logical-scipy-sparse.mat"), tag = bytes.length - 8;
  assert.equal(bytes[tag], 2);
  bytes[tag] = 9;
  await reads(bytes, [[1, 0, 1], [0, 0, 1]]);
});

Deno.test("formats that are not read are refused with the remedy", async () => {
  await refuses("MATLAB 7.3 MAT-file".padEnd(124) + "\0\x02IM", /7\.3.*cut short/);
  await refuses(sample("all-v73.mat").subarray(512), /plain HDF5.*'-v7'/);
  await refuses(sample("all-scipy.mat"), /m\.txt:title: it is text/, { picked: "title" });
  await refuses(Uint8Array.of(1, 2, 0, 0, 9, 9, 9, 9, 9), /binary data/);
  await refuses("", /no numbers/);
});

Deno.test("a 64-bit integer that no double holds is enclosed", async () => {
  const bytes = sample("integer-big-i8.npy");
  new DataView(bytes.buffer).setBigInt64(128, 2n ** 53n + 1n);
  const { matrix } = await read(bytes);
  assert.ok(matrix.mid.re[0] === 2 ** 53 && matrix.rad![0] >= 1 && matrix.rad![0] < 1.001);
});

Deno.test("sizes past the limits are refused, naming the flag", async () => {
  const order = /900000×900000.*--max-order/, shape = "'shape': (900000, 900000)}".padEnd(70);
  await refuses("%%MatrixMarket matrix coordinate real general\n900000 900000 1\n1 1 1\n", order);
  await refuses("# name: A\n# type: matrix\n# rows: 900000\n# columns: 900000\n", order);
  const header = `{'descr': '<f8', 'fortran_order': False, ${shape}`;
  await refuses(
    concatenate([Uint8Array.of(0x93), "NUMPY\x01\0", Uint8Array.of(header.length, 0), header]),
    order,
  );
  const mat = sample("real-scipy.mat");
  for (const at of [160, 164]) new DataView(mat.buffer).setInt32(at, 900000, true);
  await refuses(mat, order);
  for (const text of ["1.5\n".repeat(200), "1,".repeat(200), "[1 2 3 4]", "1 2 3 4"]) {
    await refuses(text, /--max-order/, { "max-order": 3 });
  }
  await refuses("[[1, 2, 3, 4, cut", /--max-order/, { name: "m.json", "max-order": 3 });
  await refuses("[".repeat(100), /nest deeper/, { name: "m.json" });
  const bomb = gzipSync(new Uint8Array(3e6).fill(32));
  await refuses(bomb, /--max-megabytes/, { "max-megabytes": 2 });
  await refuses(concatenate([bomb, gzipSync("1")]), /--max-megabytes/, { "max-megabytes": 2 });
});

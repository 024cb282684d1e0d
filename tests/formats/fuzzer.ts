/** Damages sample files at random, and checks that each gives a matrix or a clean error. */
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { unzipSync, zipSync } from "fflate";
import { InputError } from "../../core/errors.ts";
import { concatenate } from "../../core/formats/common/bytes.ts";
import type { Random } from "../../core/plugin/define/types.ts";
import { seededRandom } from "../../core/plugin/run/random.ts";
import { read, type Setting } from "./helpers.ts";

/** The folder of the files that SciPy and Octave wrote. */
export const TESTDATA: string = fileURLToPath(
  new URL("../../core/formats/testdata", import.meta.url),
);

/** The folder of files as people save and paste them. */
export const PEOPLE: string = `${TESTDATA}/people`;

const TEXTS = {
  "pandas.csv": ",0,1\n0,1.5,-2\n1,3e-3,4\n",
  "r.csv": '"";"V1";"V2"\r\n"1";1,5;2\r\n"2";1.234,5;-4\r\n',
  "titled.tsv": "A title\n\nx\ty\n1/3\t(1+2j)\n1D+03\t\u22124\n",
  "stacked.csv": "# verimat enclosure format 1: 1 rows of midpoints\n0.1,2\n1e-9,0\n",
  "named.json":
    '{"A": {"mid": {"re": [[1, 0.1]], "im": [[0, "1/3"]]}, "rad": [[0, 1e-9]]}, "B": [1]}',
  "result.json": '{"status": "verified", "claims": ["exists"], "mid": [[1.5]], "rad": [[1e-16]]}',
  "typed.m": "A = -pi/2*[1±0.1 4..5; sqrt(2) 1 + 2i]';\nB = diag([1 2])/3\nC = 2*np.ones((2, 3))\n",
  "cells.csv": '"a\nb",c\npi/20,1+-0.1\n2^3,4..5\n',
  "bounds.json": '{"inf": [[1, "1/3"]], "sup": [[2, "pi"]]}',
  "script.m": "A = [1 2 ... more\n -3; 4 + 2i, 5, 6]';\nB = np.array([[1, 2], [3, 4]])\n",
};
const SPLICES = [
  ..."\n\t ,;\"'[]{}()#%-+./:eij09\0\ufeff",
  ..."±*^_<>",
  "..",
  "nan",
  "1e999",
  "900000",
  "-1",
  "9".repeat(30),
];
const SETTINGS: Setting[] = [{}, {}, {}, { header: "yes" }, { labels: "yes" }, {
  decimal: "comma",
}];

function damage(bytes: Uint8Array, random: Random): Uint8Array {
  const at = random.integer(0, bytes.length), end = at + random.integer(0, 12);
  const before = bytes.subarray(0, at), splice = SPLICES[random.integer(0, SPLICES.length - 1)];
  const byte = Uint8Array.of(random.integer(0, random.uniform() < 0.5 ? 20 : 255));
  const choices = [
    [before],
    [before, bytes.subarray(end)],
    [bytes.subarray(0, end), bytes.subarray(at)],
    [before, splice, bytes.subarray(at)],
    [before, splice, bytes.subarray(at + 1)],
    [before, byte, bytes.subarray(at + 1)],
    [before, byte, bytes.subarray(at + 1)],
  ];
  return concatenate(choices[random.integer(0, choices.length - 1)]);
}

/** Damages one file of an archive, and mends the checksum that would hide it from its parser. */
function damageMember(bytes: Uint8Array, random: Random): Uint8Array {
  const members = unzipSync(bytes), names = Object.keys(members);
  const name = names[random.integer(0, names.length - 1)];
  return zipSync({ ...members, [name]: damage(members[name], random) }, {
    level: 0,
    mtime: "2000-01-02",
  });
}

/** Tries so many damaged files. Throws on the first that ends otherwise, with its bytes. */
export async function fuzz(
  seed: number,
  count: number,
): Promise<{ read: number; refused: number }> {
  const random = seededRandom(seed), tally = { read: 0, refused: 0 };
  const [files, people] = [TESTDATA, PEOPLE].map((folder) => {
    const names = [...Deno.readDirSync(folder)].filter(({ isFile }) => isFile).map(({ name }) =>
      name
    );
    return names.sort().map((name) => [name, Deno.readFileSync(`${folder}/${name}`)] as const);
  });
  const texts = Object.entries(TEXTS).map(([name, text]) => [name, concatenate([text])] as const);
  for (let k = 0; k < count; k++) {
    const samples = [texts, files, people, files][k % 4];
    const [name, original] = samples[random.integer(0, samples.length - 1)];
    let bytes = original;
    const inside = /\.(npz|xlsx)$/.test(name) && random.uniform() < 0.5;
    for (let times = random.integer(1, 3); times > 0; times--) {
      bytes = (inside ? damageMember : damage)(bytes, random);
    }
    const variable = (/struct|v73/.test(name) ? "sys." : "") + "ABC"[random.integer(0, 2)];
    const picked = /^(all|named|script|typed|book|struct|plant|workspace|octave-[hw])/.test(name)
      ? variable
      : undefined;
    const setting = { name, picked, ...SETTINGS[random.integer(0, SETTINGS.length - 1)] };
    try {
      const { matrix } = await read(bytes, { ...setting, "max-order": 500 });
      assert.ok(matrix.isFinite() && matrix.rows > 0 && matrix.cols > 0);
      tally.read++;
    } catch (error) {
      if (!(error instanceof InputError && /^Cannot read [^\n]{1,400}$/.test(error.message))) {
        const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
        throw new Error(`Case ${k} of seed ${seed}, ${JSON.stringify(setting)}: ${hex}`, {
          cause: error,
        });
      }
      tally.refused++;
    }
  }
  return tally;
}

import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { Scratch } from "../../../tests/run_cli.ts";

const data = (name) => fileURLToPath(new URL(`testdata/${name}`, import.meta.url));
const ignore = Deno.build.os !== "linux";

function use(env) {
  const { stdout, code } = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", data("use_blas.ts")],
    env: { VERIMAT_BACKEND: "", VERIMAT_BLAS: "", CONDA_PREFIX: "", ...env },
  }).outputSync();
  assert.equal(code, 0);
  return new TextDecoder().decode(stdout).trim();
}

function build(path, macros) {
  const defines = Object.entries({ INT: "int", REAL: "double", PREFIX: "", SUFFIX: "", ...macros })
    .map(([name, value]) => `-D${name}=${value}`);
  const args = ["-shared", "-fPIC", "-O1", ...defines, data("small_blas.c"), "-o", path];
  assert.ok(new Deno.Command("gcc", { args }).outputSync().success);
  return path;
}

Deno.test("a library is used whatever its affixes and integers", { ignore }, () => {
  using folder = new Scratch();
  for (
    const [PREFIX, SUFFIX, bits] of [["scipy_", "64_", 64], ["scipy_", "", 32], ["", "64_", 64]]
  ) {
    const path = build(`${folder.path}/a.so`, {
      PREFIX,
      SUFFIX,
      INT: bits === 64 ? "long" : "int",
    });
    assert.equal(use({ VERIMAT_BLAS: path }), `${path} ${bits} pivots 0,0,0 info -1`);
  }
});

Deno.test("LAPACK's integer arrays are read at either width", { ignore }, () => {
  for (const [path, bits] of [["libopenblas.so.0", 32], ["libopenblas64.so.0", 64]]) {
    assert.equal(use({ VERIMAT_BLAS: path }), `${path} ${bits} pivots 2,3,3 info 0`);
  }
});

Deno.test("conda's library comes first, unless it fails the test", { ignore }, () => {
  using folder = new Scratch();
  Deno.mkdirSync(`${folder.path}/env/lib`, { recursive: true });
  const path = build(`${folder.path}/env/lib/libopenblas.so.0`, { INT: "long" });
  const env = { CONDA_PREFIX: `${folder.path}/env` };
  assert.ok(use(env).startsWith(`${path} 64`));
  build(path, { REAL: "float" });
  assert.match(use(env), /^libopenblas/);
  assert.match(use({ VERIMAT_BLAS: path }), /^InputError: .*refused: it is not a classical/);
});

Deno.test("a named file that is no BLAS is an error", { ignore }, () => {
  assert.match(use({ VERIMAT_BLAS: "libm.so.6" }), /VERIMAT_BLAS: libm.so.6 .* lacks dgemm/);
  assert.match(use({ VERIMAT_BLAS: data("absent.so") }), /VERIMAT_BLAS: .*absent.so.*No such file/);
});

/** The adapters and the starters, with the real interpreters where there are any. */
import assert from "node:assert/strict";
import { methodStart } from "../../../cli/templates/method_start.ts";
import { loadRegistry } from "../../../cli/registry.ts";
import { Scratch } from "../../../tests/run_cli.ts";
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { fromRows } from "../../linalg/dense/matrix.ts";
import { programOf } from "./program.ts";
import { readReply } from "./reply.ts";
import { requestOf } from "./request.ts";
import { Session } from "./session.ts";
import { hashProgramFiles } from "./sources.ts";
import { checkProgram } from "./trial.ts";

const registry = await loadRegistry([]), expm = registry.problem("expm");

function works(program, ...args) {
  try {
    return new Deno.Command(program, { args }).outputSync().success;
  } catch {
    return false;
  }
}

const LANGUAGES = {
  python: {
    there: works(Deno.env.get("VERIMAT_PYTHON") ?? "python3", "-c", "import numpy"),
    needs: "NumPy in python3 or VERIMAT_PYTHON",
    file: "scipy.py",
    code: `import os
def solve(A, time, radii, mode):
    os.write(1, b"noise")
    if mode == "throws": raise ValueError("no luck")
    if mode == "rounded": return {"mid": [[2**53 + 1]], "rad": 0}
    if mode == "time": return {"mid": time, "rad": radii["time"], "covers_radii": True}
    return {"mid": A, "rad": radii["A"], "covers_radii": mode == "covers", "history": [1e-30]}`,
  },
  octave: {
    there: works(Deno.env.get("VERIMAT_OCTAVE") ?? "octave-cli", "--version"),
    needs: "octave-cli or VERIMAT_OCTAVE",
    file: "mine.m",
    code: `function r = mine(A, o)
  printf('noise');
  r = struct('mid', A, 'rad', o.radii.A, 'covers_radii', ~strcmp(o.mode, 'ignores'), 'history', 1e-30);
  if strcmp(o.mode, 'throws'), error('no luck'); end
  if strcmp(o.mode, 'rounded'), r.mid = int64(2)^53 + 1; end
  if strcmp(o.mode, 'time'), r.mid = o.time; r.rad = o.radii.time; end
end`,
  },
};

for (const [language, { there, needs, file, code }] of Object.entries(LANGUAGES)) {
  const test = (name, fn) =>
    Deno.test(`${language}: ${name}${there ? "" : ` (needs ${needs})`}`, { ignore: !there }, fn);

  test("every bit comes back, and a proof must cover the input's radii", async () => {
    using folder = new Scratch({ [file]: code });
    const session = new Session(programOf({ [language]: file }, folder.path), () => {});
    const mid = fromRows([[0.1, 5e-324, -0], [1e308, 1 / 3, 2]], [[1, 2, 3], [4, -0, 0.7]]);
    const A = BallMatrix.fromParts(mid, Float64Array.of(0, 1e-300, 1, 2, 3, 0.1));
    const run = async (mode) => {
      const request = requestOf(expm, { matrices: { A }, options: { time: "0.1" } }, { mode });
      return readReply(await session.ask(request, 60), expm, request);
    };
    try {
      await assert.rejects(run("throws"), /no luck/);
      await assert.rejects(run("rounded"), /must be doubles/);
      const { outcome } = await run("covers"), { value } = (await run("time")).outcome;
      assert.deepEqual([outcome.value, outcome.history], [A, [1e-30]]);
      assert.ok(value.mid.re[0] === 0.1 && value.rad[0] > 5.5e-18 && value.rad[0] < 6e-18);
      assert.match((await run("ignores")).outcome.reason, /A has radii/);
      assert.match(session.version, /^(Python 3.*numpy|Octave) \d/);
    } finally {
      await session.stop();
    }
  });

  test("each starter passes the suite, and a wrong one is told what differed", async () => {
    using folder = new Scratch();
    const faultsOf = async (problem, text) => {
      folder.write(file, text);
      const program = programOf({ [language]: file }, folder.path);
      const candidate = { name: "mine", problem, program, params: {}, timeout: 60 };
      const verdicts = await checkProgram(candidate, { registry, seeds: [1] }, () => {});
      return verdicts.flatMap(({ faults }) => faults);
    };
    const found = [];
    for (const problem of registry.problems()) {
      const order = { name: "mine", problem: problem.name, language, registry };
      const { plugin, warning } = await methodStart(order);
      if (!warning) {
        for (const fault of await faultsOf(problem, plugin)) {
          found.push(`${problem.name}: ${fault}`);
        }
      }
      if (problem !== expm) continue;
      const [fault] = await faultsOf(problem, plugin.replace(/return X|expm\(A\)/, "$& * 2"));
      assert.match(fault, /entry \(1, 1\), [\d.]+ ± .* misses the true value [\d.]+/);
    }
    assert.deepEqual(found, []);
  });
}

Deno.test("a program's hash follows the files beside it that it names, and no others", () => {
  using folder = new Scratch({ "a.py": "import b", "b.py": "x = 1", "c.py": "" });
  const hash = () => hashProgramFiles([`${folder.path}/a.py`]), before = hash();
  folder.write("c.py", "edited");
  assert.deepEqual(hash(), before);
  folder.write("b.py", "x = 2");
  assert.notDeepEqual(hash(), before);
});

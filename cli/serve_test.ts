/** `verimat serve` without Python or Octave, whose packages have tests of their own. */
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { VERSION } from "../core/version.ts";
import { problems } from "../mod.ts";
import { Scratch } from "../tests/run_cli.ts";
import { Call } from "./command.ts";
import { bind, keywordOf } from "./serve/bind.ts";
import { pack, readFrame, unpack } from "./serve/frame.ts";
import { replyTo } from "./serve/reply.ts";

/** Reads a few bytes at a time, as a pipe may give them. */
function received(bytes) {
  let at = 0;
  const frame = readFrame((into) => {
    const part = bytes.subarray(at, at += Math.min(into.length, 5));
    into.set(part);
    return part.length || null;
  });
  return typeof frame === "string" ? frame : unpack(frame);
}

const ask = (problem, positional, keywords = {}, action = "solve") =>
  replyTo({ action, problem, positional, keywords }, new Call([], new Map()));

Deno.test("a frame keeps every bit, and a cut one is no message", () => {
  const plane = Float64Array.of(9, -0, 5e-324, 0.1).subarray(1);
  const message = { text: "2×3", numbers: [1, 0.1, Infinity, 1e300], plane, none: plane.slice(3) };
  const bytes = Buffer.concat(pack(message));
  assert.deepEqual(received(bytes), message);
  assert.equal(received(bytes.subarray(0, -1)), "end");
  assert.equal(received(Buffer.from("words that are no frame at all")), "foreign");
});

Deno.test("each form, operand, alias and option of each problem can be given", () => {
  for (const general of Object.values(problems)) {
    const problem = { ...general, signature: undefined };
    const leading = problem.document ? ["text"] : [];
    const usual = problem.operands.filter(({ flag }) => !flag).map(({ name }) => name);
    const given = (values, keywords = {}) =>
      bind(problem, { positional: [...leading, ...values], keywords }, []).given;
    for (const form of [usual, ...problem.forms ?? []]) {
      const { matrices } = given(form.map((_, k) => k));
      assert.deepEqual(form.map((name) => matrices[name].mid.re[0]), [...form.keys()]);
    }
    for (const { name, aliases = [], replaces } of problem.operands) {
      const others = usual.filter((each) => each !== name && each !== replaces).map(() => 0);
      for (const word of [name, ...aliases]) {
        assert.equal(given(others, { [word]: 7 }).matrices[name].mid.re[0], 7);
      }
    }
    for (const [name, { default: value }] of Object.entries(problem.options ?? {})) {
      assert.equal(given(usual.map(() => 0), { [keywordOf(name)]: value }).options[name], value);
    }
  }
});

Deno.test("a request is solved, checked or refused", async () => {
  const { claims, value, extras } = await ask("care", [0, 1, 4, 1]);
  assert(claims.includes("stabilizing"));
  assert.deepEqual([value.re[0], extras.gain.re[0]], [2, 2]);
  const third = await ask("linsolve", [1, "1/3"], { digits: 30 });
  assert.match(third.value.decimal.mid[0][0], /^0\.3{30}/);
  const checked = await ask("sqrtm", [4], { answer: 2.001, require_digits: 5 }, "check");
  assert.deepEqual([checked.passed, checked.correct_digits.upper], [false, 3]);
  await assert.rejects(ask("care", [0, 4], { B: 1, b: 1 }), /B is given twice/);
  await assert.rejects(ask("expn", [1]), /expn/);
});

Deno.test("options decide which operands a problem takes", async () => {
  const gramian = async (...call) => [...(await ask("gram", ...call)).value.re];
  const a = { rows: 2, cols: 2, re: [-1, 0, 0, -1] }, row = { rows: 1, cols: 2, re: [2, 0] };
  assert.deepEqual((await gramian([a, row], { observability: true })).map(Math.round), [
    2,
    0,
    0,
    0,
  ]);
  assert.deepEqual(await gramian([-1, 2, 4], { hankel: true }), [2]);
  await assert.rejects(gramian([-1, 2], { C: 4 }), /no option "C"; with these options/);
});

Deno.test("the command greets, and ends with its input", () => {
  using scratch = new Scratch();
  assert.equal(scratch.shell("verimat serve </dev/null >greeting").code, 0);
  const greeting = received(Deno.readFileSync(`${scratch.path}/greeting`));
  assert.deepEqual(greeting, { protocol: 1, version: VERSION });
});

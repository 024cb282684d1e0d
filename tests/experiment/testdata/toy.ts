/** A problem whose answer is its input, and methods that misbehave in every way on request. */
import {
  approximate,
  BallMatrix,
  defineGenerator,
  defineMethod,
  defineProblem,
  failed,
  param,
  verified,
} from "verimat";
import { SHIFT } from "./shift.ts";

const problem = defineProblem({
  name: "copy",
  summary: "the input itself",
  equation: "X = A",
  operands: [{ name: "A", summary: "a matrix" }],
  prepare: ({ matrices }) => matrices.A,
  size: (a) => a.rows,
  residual: (a, x) => Math.abs(a.mid.re[0] - x.re[0]),
  condition: (a) => ({ value: 10 * a.rows, kind: "exact", parts: { A: 2 } }),
});

const column = defineGenerator({
  name: "column",
  problems: ["copy"],
  summary: "a column whose first and largest entry is 1",
  params: { n: param.integer(2, "rows", { min: 1 }) },
  generate({ n }, random) {
    if (n === 13) throw new Error("unlucky");
    const re = Float64Array.from({ length: n }, (_, i) => i ? random.uniform() : 1);
    return { matrices: { A: BallMatrix.exact({ rows: n, cols: 1, re, im: null }) } };
  },
});

const shifted = (a, by) => ({ ...a.mid, re: a.mid.re.map((x) => x + by) });
const around = (mid, radius) =>
  verified(BallMatrix.fromParts(mid, mid.re.map(() => radius)), ["exists"]);

/** Each call is logged in the working folder. While a file `hold` is there, n = 3 waits. */
function method(name, run, more = {}) {
  const logged = (a, params) => {
    Deno.writeTextFileSync("calls", `${name} ${a.rows} ${Deno.pid}\n`, { append: true });
    while (a.rows === 3 && [...Deno.readDirSync(".")].some((file) => file.name === "hold")) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    return run(a, params);
  };
  return defineMethod({ problem, name, kind: "enclosure", summary: name, run: logged, ...more });
}

export default [
  column,
  method("auto", (a) => around(a.mid, 1e-12)),
  method("wide", (a, { radius }) => around(a.mid, radius), {
    params: { radius: param.number(1e-3, "the radius") },
  }),
  method("liar", (a) => around(shifted(a, 1e-6), 1e-9)),
  method("rough", (a) => approximate(shifted(a, SHIFT), { iterations: 2, history: [1, 0.1, 0] }), {
    kind: "approximation",
  }),
  method("quitter", () => failed("=gave up </script><img src=x>")),
  method("picky", (a) => around(a.mid, 0), { applies: () => "it wants nothing" }),
  method("chatty", (a) => (console.log("hello from a plugin"), around(a.mid, 1))),
  method("thrower", () => JSON.parse("{")),
  method("vandal", (a) => around((a.mid.re.fill(7), a.mid), 0)),
  method("crasher", () => Deno.kill(Deno.pid, "SIGKILL")),
  method("sleeper", () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)),
  method("glutton", () => {
    for (const hoard = []; hoard.length < 200;) hoard.push(new Uint8Array(5e6).fill(1));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  }),
];

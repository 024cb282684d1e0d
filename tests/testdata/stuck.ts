/** A problem for the tests of both clients: it fills `megabytes`, and computes for `seconds`. */
import { defineMethod, defineProblem, param, verified } from "verimat";

const problem = defineProblem({
  name: "stuck",
  summary: "returns its operand, in its own time",
  equation: "X = A",
  operands: [{ name: "A", summary: "any matrix" }],
  options: {
    seconds: param.number(0, "how long it computes"),
    megabytes: param.integer(0, "what it fills and keeps"),
    begun: param.text("", "a file that it writes first, with its process's number"),
  },
  prepare: ({ matrices }, options) => ({ a: matrices.A, ...options }),
  size: () => 1,
});

const kept = [];

export default [
  problem,
  defineMethod({
    problem,
    name: "auto",
    kind: "enclosure",
    summary: "waits",
    run({ a, seconds, megabytes, begun }) {
      console.log("noise");
      if (begun) Deno.writeTextFileSync(begun, `${Deno.pid}`);
      kept.push(new Uint8Array(megabytes * 1e6).fill(1));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000 * seconds);
      return verified(a, ["exists"]);
    },
  }),
];

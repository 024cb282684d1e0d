// Methods that take time or memory.
import { defineMethod, problems, verified } from "verimat";
import { interrupted, stage } from "verimat/unstable/core/plugin";

const pause = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const method = (name, work) =>
  defineMethod({
    problem: problems.expm,
    name,
    kind: "enclosure",
    summary: name,
    run: ({ a }) => verified(a, ["exists"], { notes: [`${work()}`] }),
  });

export default [
  method("patient", () => {
    stage("waiting");
    for (let i = 0; i < 2000 && !interrupted(); i++) pause(10);
    return `interrupted: ${interrupted()}`;
  }),
  method("greedy", () => {
    const held = [];
    for (; held.length < 40; pause(100)) held.push(new Uint8Array(10e6).fill(1));
  }),
  method("boundless", () => new ArrayBuffer(2 ** 52)),
];

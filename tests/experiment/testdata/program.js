// A program for the toy problem that misbehaves as its argument says, for inputs of two rows.
import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";

const [mode] = process.argv.slice(2);
const send = (message) => console.log(`noise@verimat ${JSON.stringify(message)}`);
appendFileSync("calls", `${mode} 0\n`);
send({ protocol: 1, version: "toy 1.0" });
for await (const line of createInterface({ input: process.stdin })) {
  const { id, operands: [value] } = JSON.parse(line), { rows } = value;
  const rad = Array(rows).fill(1e-9), reply = { id, seconds: 7e-4, value };
  const fault = rows === 2 ? mode : "none";
  if (fault === "hang") {
    appendFileSync("pids", `${process.pid} ${spawn("sleep", ["60"]).pid}\n`);
    while (true);
  }
  if (fault === "crash") {
    console.error("last words");
    process.exit(3);
  }
  send({
    ...reply,
    ...{
      short: { value: { ...value, re: [1] } },
      late: { id: id - 1 },
      liar: { value: { ...value, re: Array(rows).fill(99), rad } },
    }[fault],
  });
}

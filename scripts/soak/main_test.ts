import assert from "node:assert/strict";
import { join } from "node:path";
import { hasArb } from "../../tools/arb.ts";
import { drawTrial, problemOf } from "./draw.ts";

const here = (name) => join(import.meta.dirname, name);

function soak(...args) {
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", here("main.ts"), ...args],
  }).outputSync();
  return { code, text: new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr) };
}

/** The first seed of the wasm backend that gives a plain small linear system. */
function plainSeed() {
  for (let seed = 0;; seed += 2) {
    const trial = problemOf(seed) === "linsolve" && drawTrial(seed);
    if (trial.isTame && trial.kind === "normal" && trial.n === 3) return seed;
  }
}

Deno.test(
  "a miss, a crash and a hang name their seed, and the run goes on",
  { ignore: !hasArb() },
  () => {
    const faulty = ["--plugin", here("testdata/faulty.ts"), "--only", "bad-"];
    const seed = plainSeed();
    const { code, text: raw } = soak(...faulty, "--replay", `${seed}`, "--limit", "2");
    const text = raw.replaceAll(`--replay ${seed} `, "--replay SEED ");
    assert.equal(code, 1, text);
    assert.match(
      text,
      /^missed linsolve\/bad-narrow --replay SEED --backend wasm.*times the radius/m,
    );
    assert.match(text, /^crashed linsolve\/bad-throws --replay SEED .*thrown on purpose/m);
    assert.match(text, /^crashed linsolve\/bad-dies --replay SEED .*ended with 7/m);
    assert.match(text, /^hung linsolve\/bad-loops --replay SEED /m);
    assert.match(text, /^\| all +\| +1 \| +0 \| +1 \| +0 \| +3 \|/m);
  },
);

Deno.test("bad usage is refused", () => {
  for (
    const args of [["--cases", "0"], ["--bogus"], ["--write", "--only", "expm"], [
      "--only",
      "nothing",
    ]]
  ) {
    const { code, text } = soak(...args);
    assert.equal(code, 2, text);
    assert.doesNotMatch(text, /\n +at /);
  }
});

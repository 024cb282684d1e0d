import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DROP, HALF, mutate } from "./mutant.ts";
import { isOpen, summary, tables } from "./report.ts";
import { Scratch } from "./scratch.ts";

const SOURCE = "export const bound = (a, b) => a +\n  b;\n";
const TEST = `import { bound } from "./toy.ts";
Deno.test("the bound is 4", () => {
  if (!(bound(4, 0) >= 4)) throw new Error("too small");
});`;

function toy(snippet, replacement, reason = undefined) {
  const place = { topic: "toys", file: "toy.ts", tests: ["toy_test.ts"] };
  return { ...place, term: "a term", snippet, replacement, reason };
}

async function verdictsOf(mutants, seconds) {
  const root = mkdtempSync(join(tmpdir(), "verimat-toy-"));
  writeFileSync(join(root, "toy.ts"), SOURCE);
  writeFileSync(join(root, "toy_test.ts"), TEST);
  const scratch = new Scratch(root, ["toy.ts", "toy_test.ts"], seconds), verdicts = [];
  try {
    for (const mutant of mutants) verdicts.push(await scratch.trial(mutant));
    assert.equal(readFileSync(join(root, "toy.ts"), "utf8"), SOURCE);
    return verdicts;
  } finally {
    scratch.remove();
    rmSync(root, { recursive: true });
  }
}

Deno.test("a snippet matches across white space, once, and only its term changes", () => {
  assert.equal(mutate("f(a +\n  b)", toy("a+«b» )", HALF)), "f(a +\n  ((b) / 2))");
  assert.throws(() => mutate(SOURCE, toy("«a»", DROP)), /occurs 2 times/);
  assert.throws(() => mutate(SOURCE, toy("«a» * b", DROP)), /occurs 0 times/);
  assert.throws(() => mutate(SOURCE, toy("a + b", DROP)), /must mark/);
});

Deno.test("a failing test notices a mutant, and a mutant that cannot run is not noticed", async () => {
  const [noticed, ...others] = await verdictsOf(
    [toy("«a» +", HALF), toy("+ «b»", DROP), toy("+ «b»", "("), toy("+ «b»", "misspelled")],
    120,
  );
  assert.deepEqual(noticed, { status: "noticed", file: "toy_test.ts", test: "the bound is 4" });
  assert.deepEqual(others.map(({ status }) => status), ["survived", "broken", "broken"]);
});

Deno.test("a mutant that hangs is stopped, and is not noticed", async () => {
  const verdicts = await verdictsOf([toy("+ «b»", "(() => { for (;;); })()")], 0.5);
  assert.deepEqual(verdicts, [{ status: "broken", why: "toy_test.ts took over 0.5 s" }]);
});

Deno.test("a reason excuses a survivor and nothing else", () => {
  const trials = [["noticed"], ["survived", "Covered."], ["survived"], ["broken", "Hidden."]]
    .map(([status, reason]) => ({ mutant: toy("+ «b»", DROP, reason), verdict: { status } }));
  assert.deepEqual(trials.map(isOpen), [false, false, true, true]);
  assert.equal(summary(trials), "4 mutants: 1 noticed, 1 survived with a reason, 2 open");
  assert.match(tables(trials)["mutation-counts"], /^\| all \| 4 \| 1 \| 1 \| 2 \|$/m);
  assert.equal(tables(trials)["mutation-survivors"], "`toy.ts`\n\n- **a term, dropped.** Covered.");
});

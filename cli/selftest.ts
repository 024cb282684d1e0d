/** `verimat selftest`: the assumptions of docs/proofs.md, checked on this machine. */
import { InputError } from "../core/errors.ts";
import { backendName } from "../core/kernel/native/backend.ts";
import { blas, requestedBackend } from "../core/kernel/native/blas.ts";
import { requestedThreads, threadCount } from "../core/kernel/host.ts";
import type { Command } from "./command.ts";
import { print } from "./output.ts";
import { selfCommand } from "./self.ts";
import { kernelDefect, productDefect } from "./selftest/products.ts";
import { boundDefect, roundingDefect } from "./selftest/scalars.ts";

/** The first starts the worker threads. The scalar ones come last, as a library may change modes. */
const CHECKS: readonly (readonly [string, () => string | null])[] = [
  ["ball products hold the exact values", productDefect],
  ["the kernel is classical, rounds to nearest and keeps subnormal numbers", kernelDefect],
  ["+ − × ÷ √ round to nearest, underflow gradually and are not fused", roundingDefect],
  ["directed bounds and error-free transformations hold", boundDefect],
];

/** Checks the configuration of this process. */
function checkHere(threads: number): boolean {
  print(`${backendName()}, ${threads} ${threads === 1 ? "thread" : "threads"}`);
  const library = blas();
  if (library) print(`  using ${library.path}, with ${library.integerBits}-bit integers`);
  return CHECKS.map(([title, check]) => {
    const defect = check();
    print(defect ? `  FAIL  ${title}: ${defect}` : `  ok    ${title}`);
    return !defect;
  }).every(Boolean);
}

/** Checks a configuration in a process of its own, since a process keeps its first one. */
function checkApart(backend: string, threads: number): "passed" | "failed" | "absent" {
  const [program, ...args] = selfCommand(), decoder = new TextDecoder();
  const { code, stdout, stderr } = new Deno.Command(program, {
    args: [...args, "selftest"],
    env: { VERIMAT_BACKEND: backend, VERIMAT_THREADS: String(threads) },
  }).outputSync();
  const report = decoder.decode(stdout), complaint = decoder.decode(stderr).trim();
  const absence = code === 2 && /VERIMAT_BACKEND is blas, but (.*)/.exec(complaint);
  if (absence && requestedBackend()) throw new InputError(absence[0]);
  const misnamed = code === 2 && /Cannot use VERIMAT_BLAS.*/.exec(complaint);
  if (misnamed) throw new InputError(misnamed[0]);
  if (absence) {
    print(`blas is not used: ${absence[1]}`);
    return "absent";
  }
  print(report.trimEnd() || backend);
  if (code !== 0 && !report.includes("FAIL")) {
    print(`  FAIL  the check ended with status ${code} ${complaint}`);
  }
  return code === 0 ? "passed" : "failed";
}

function checkAll(backends: readonly string[], counts: readonly number[]): boolean {
  let passed = true;
  for (const backend of backends) {
    for (const count of counts) {
      const result = checkApart(backend, count);
      if (result === "absent") break;
      passed &&= result === "passed";
    }
  }
  print(
    passed
      ? "The assumptions hold in every check."
      : "A check failed: trust no enclosure from that configuration.",
  );
  return passed;
}

const selftest: Command = {
  summary: "check the arithmetic that the proofs assume",
  usage: "",
  flags: [],
  details: (): string =>
    "Checks each available backend, with one thread and with several. VERIMAT_BACKEND and\n" +
    "VERIMAT_THREADS narrow the choice. Exit status 1 if a check fails.",
  run(): number {
    const backend = requestedBackend(), threads = requestedThreads();
    if (backend && threads) return checkHere(threads) ? 0 : 1;
    const counts = threads ? [threads] : [1, Math.max(2, threadCount())];
    return checkAll(backend ? [backend] : ["wasm", "blas"], counts) ? 0 : 1;
  },
};
export default selftest;

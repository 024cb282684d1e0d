/**
 * Runs the given tests, or all that need nothing but Deno, with the examples in the library's docs.
 * Those that start many processes are left to `--slow`.
 */
const SLOW = ["tests/experiment", "scripts/soak", "cli/slurm_test.ts", "cli/merge_test.ts"];
const NOT_TESTS = ["docs", "README.md", "CONTRIBUTING.md", "results", "out", "dist"];
const ignored = [...SLOW, ...NOT_TESTS, "tests/browser", "scripts/install"];

const targets = Deno.args.length > 0
  ? Deno.args.flatMap((word) => word === "--slow" ? SLOW : [word])
  : ["--doc", `--ignore=${ignored.join()}`];
const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["test", "-A", "--no-check", "--parallel", ...targets],
  cwd: new URL("..", import.meta.url),
}).spawn().status;
Deno.exit(code);

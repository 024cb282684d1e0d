/** Runs the given tests, or all that need nothing but Deno, with the examples in the library's docs. */
const targets = Deno.args.length > 0
  ? Deno.args
  : ["--doc", "--ignore=tests/browser,docs,README.md,CONTRIBUTING.md,scripts/install,out,dist"];
const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["test", "-A", "--no-check", "--parallel", ...targets],
  cwd: new URL("..", import.meta.url),
}).spawn().status;
Deno.exit(code);

/** Proves an exponential and runs a small experiment, writing only under out/. */
const COMMANDS = [
  ["expm", "[-49 24; -64 31]"],
  ["run", "experiments/demo.yaml", "--out", "out/demo"],
];

for (const command of COMMANDS) {
  console.log(
    `\n$ verimat ${command.map((word) => word.includes(" ") ? `'${word}'` : word).join(" ")}`,
  );
  const { code } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "cli/main.ts", ...command],
    cwd: new URL("..", import.meta.url),
  }).spawn().status;
  if (code !== 0) Deno.exit(code);
}

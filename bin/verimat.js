#!/usr/bin/env node
/** The `verimat` command of the npm package: runs the command line on the Deno that came with it. */
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { PACKAGE_FLAGS } from "../dist/cli/package_flags.js";

function findDeno() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch (error) {
    console.error(`verimat: Cannot find its Deno: ${error.message.split("\n")[0]}`);
    console.error("Install again with npm install --include=optional");
    process.exit(2);
  }
}

const main = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const args = ["run", "-A", ...PACKAGE_FLAGS, main, ...process.argv.slice(2)];
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1" };
const deno = spawn(findDeno(), args, { stdio: "inherit", env });

// A terminal sends Ctrl-C to Deno itself.
process.on("SIGINT", () => isatty(0) || deno.kill("SIGINT"));
for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => deno.kill(signal));
deno.on("exit", (status, signal) => process.exit(status ?? 128 + constants.signals[signal]));

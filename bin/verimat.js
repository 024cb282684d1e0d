#!/usr/bin/env node
/** The `verimat` command of the npm package: runs the command line on the Deno that came with it. */
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import process from "node:process";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { PACKAGE_FLAGS } from "../dist/cli/package_flags.js";
import { addressObstacle, explainSignal, libraryObstacle } from "./obstacles.js";

const LIMITS = "/proc/self/limits";

function refuse(reason) {
  console.error(`verimat: ${reason}`);
  process.exit(2);
}

/** The report is slow to make, so this is asked only after a failure. */
function wrongLibrary() {
  if (process.platform !== "linux") return undefined;
  return libraryObstacle(process.report.getReport().header.glibcVersionRuntime);
}

function findDeno() {
  try {
    return createRequire(import.meta.url)("deno/install_api.cjs").runInstall();
  } catch (error) {
    refuse(
      wrongLibrary() ?? `Cannot find its Deno: ${error.message.split("\n")[0]}\n` +
          "Install again with npm install --include=optional",
    );
  }
}

/**
 * Ends the child when this process dies, even by SIGKILL: a shell waits on a pipe, which then closes
 * without a line. On Windows, Node's job object does the same.
 */
function tie(child) {
  if (process.platform === "win32" || !child.pid) return;
  const guard = spawn("/bin/sh", ["-c", `read -r line || kill -KILL ${child.pid}`], {
    stdio: ["pipe", "ignore", "ignore"],
    detached: true,
  });
  for (const part of [guard, guard.stdin]) part.on("error", () => {});
  child.on("exit", () => guard.stdin.end("\n"));
}

const obstacle = existsSync(LIMITS) && addressObstacle(readFileSync(LIMITS, "utf8"));
if (obstacle) refuse(obstacle);

const main = fileURLToPath(new URL("../dist/cli/main.js", import.meta.url));
const args = ["run", "-A", ...PACKAGE_FLAGS, main, ...process.argv.slice(2)];
const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1" };
const deno = spawn(findDeno(), args, { stdio: "inherit", env });
tie(deno);

// A terminal sends Ctrl-C to Deno itself.
process.on("SIGINT", () => isatty(0) || deno.kill("SIGINT"));
for (const signal of ["SIGTERM", "SIGHUP"]) process.on(signal, () => deno.kill(signal));
deno.on("error", (error) => refuse(wrongLibrary() ?? `Cannot start its Deno: ${error.message}`));
deno.on("exit", (status, signal) => {
  // The loader ends with 1 or 127 where glibc is too old.
  const unfit = (status === 1 || status === 127) && wrongLibrary();
  if (unfit) refuse(unfit);
  const cause = explainSignal(signal);
  if (cause) console.error(`verimat: ${cause}`);
  process.exitCode = status ?? 128 + constants.signals[signal];
});

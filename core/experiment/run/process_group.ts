/** Ends a process that leads a group, together with all that it started. */

const QUIET = { stdout: "null", stderr: "null" } as const;

/** Kills the group of a process. */
export function killGroup(pid: number): void {
  try {
    if (Deno.build.os !== "windows") Deno.kill(-pid, "SIGKILL");
    else {new Deno.Command("taskkill", { args: ["/F", "/T", "/PID", `${pid}`], ...QUIET })
        .outputSync();}
  } catch { /* It has ended already. */ }
}

/**
 * Has a group killed when this process ends, however it does: a shell waits for the end of a pipe
 * that only this process holds. The function returned kills the group at once.
 */
export function tieGroup(pid: number): (() => Promise<void>) | undefined {
  if (Deno.build.os === "windows") return;
  const args = ["-c", `read _; kill -s KILL -- -${pid}`];
  const guard = new Deno.Command("/bin/sh", { args, stdin: "piped", ...QUIET, detached: true })
    .spawn();
  return async (): Promise<void> => {
    await guard.stdin.close().catch(() => {});
    await guard.status;
  };
}

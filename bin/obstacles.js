/** Why the runtime cannot start, or why it ended, in a user's words. */

/** V8 reserves 32 GiB of addresses as it starts, without using them. */
const ADDRESS_GIB = 34;
const OLDEST_GLIBC = [2, 27];

/** Given the text of /proc/self/limits. */
export function addressObstacle(limits) {
  const gib = Number(/^Max address space\s+(\d+)/m.exec(limits)?.[1]) / 2 ** 30;
  if (!(gib < ADDRESS_GIB)) return undefined;
  return `Cannot start: the runtime reserves ${ADDRESS_GIB} GiB of address space, and ulimit -v ` +
    `allows ${gib.toFixed(1)}. Raise it, and limit the memory in use with VERIMAT_MEMORY=MEGABYTES`;
}

/** Given the version of glibc, which is undefined on Linux with another C library. */
export function libraryObstacle(glibc) {
  const [major, minor] = (glibc ?? "0.0").split(".").map(Number);
  if ((major - OLDEST_GLIBC[0] || minor - OLDEST_GLIBC[1]) >= 0) return undefined;
  return `Cannot start: the command needs glibc ${OLDEST_GLIBC.join(".")} or later, and this ` +
    `system has ${glibc ? `glibc ${glibc}` : "musl"}. Use an image such as node:slim, or the ` +
    "library, which runs in Node itself";
}

/** What the signal that ended the runtime most likely means. */
export function explainSignal(signal) {
  if (!["SIGKILL", "SIGTRAP", "SIGABRT"].includes(signal)) return undefined;
  return `The process was ended by ${signal}, most likely for lack of memory`;
}

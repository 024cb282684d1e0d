/** Runs code in another floating-point mode, as a native library may leave it. */

/** Whether `inMode` works here: it knows glibc's `fenv_t` on x86-64. */
export const CAN_SET_MODE: boolean = Deno.build.target === "x86_64-unknown-linux-gnu";

/** The bits of the MXCSR register that select each mode. */
export const MODES = {
  "flush results to zero": 0x8000,
  "read subnormal operands as zero": 0x40,
  "round down": 0x2000,
  "round up": 0x4000,
  "truncate": 0x6000,
};

const MXCSR = 7;

/** The result of `work` with those bits set. */
export function inMode<T>(bits: number, work: () => T): T {
  const call = { parameters: ["buffer"], result: "i32" } as const;
  const libm = Deno.dlopen("libm.so.6", { fegetenv: call, fesetenv: call });
  const saved = new Uint32Array(8);
  libm.symbols.fegetenv(saved);
  libm.symbols.fesetenv(saved.with(MXCSR, saved[MXCSR] | bits));
  try {
    return work();
  } finally {
    libm.symbols.fesetenv(saved);
    libm.close();
  }
}

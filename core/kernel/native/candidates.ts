/**
 * Where a fast BLAS may be. The generic name libblas is left out: it is often the reference
 * implementation, which is slower than the WebAssembly kernel.
 */
import { setting } from "../host.ts";

interface Places {
  /** Relative to a conda environment. */
  readonly conda: readonly string[];
  readonly system: readonly string[];
}

const PLACES: Record<string, Places> = {
  linux: {
    conda: [
      "lib/libopenblas.so.0",
      "lib/libopenblas64_.so.0",
      "lib/libmkl_rt.so",
      "lib/libblis.so",
    ],
    system: [
      // Fedora's builds with pthreads and with OpenMP come first: its libopenblas has one thread.
      "libopenblasp.so.0",
      "libopenblaso.so.0",
      "libopenblas.so.0",
      "libflexiblas.so.3",
      "libopenblasp64.so.0",
      "libopenblaso64.so.0",
      "libopenblas64.so.0",
      "libopenblas64_.so.0",
      "libflexiblas64.so.3",
      "libopenblas.so",
    ],
  },
  darwin: {
    conda: ["lib/libopenblas.0.dylib", "lib/libmkl_rt.dylib"],
    system: [
      "/opt/homebrew/opt/openblas/lib/libopenblas.dylib",
      "/usr/local/opt/openblas/lib/libopenblas.dylib",
      "libopenblas.dylib",
      "/System/Library/Frameworks/Accelerate.framework/Accelerate",
    ],
  },
  windows: {
    conda: ["Library/bin/openblas.dll", "Library/bin/mkl_rt.2.dll"],
    system: ["libopenblas.dll", "openblas.dll"],
  },
};

function platform(): string {
  // Deno loads `process` when it is first read, which takes milliseconds.
  const host = globalThis as { Deno?: { build: { os: string } }; process?: { platform: string } };
  return host.Deno?.build.os ?? host.process?.platform.replace("win32", "windows") ?? "";
}

/** The libraries to try, best first: a client's own, the conda environment's, the system's. */
export function candidates(): string[] {
  const { conda, system } = PLACES[platform()] ?? PLACES.linux, prefix = setting("CONDA_PREFIX");
  const first = setting("VERIMAT_BLAS_FIRST");
  const active = prefix ? conda.map((path) => `${prefix}/${path}`) : [];
  return [...first ? [first] : [], ...active, ...system];
}

/** Debian's Arb (libflint-arb-dev) through FFI: the oracle of the soak. */

/** The name under which Debian installs the library. */
const ARB_LIBRARY = "libflint-arb.so";

/** The given functions of the library. */
export function openArb<const D extends Deno.ForeignLibraryInterface>(
  definitions: D,
): Deno.DynamicLibrary<D>["symbols"] {
  try {
    return Deno.dlopen(ARB_LIBRARY, definitions).symbols;
  } catch (cause) {
    throw new Error("Cannot load Arb: install Debian's libflint-arb-dev", { cause });
  }
}

/** Whether the library is installed. */
export function hasArb(): boolean {
  try {
    Deno.dlopen(ARB_LIBRARY, {}).close();
    return true;
  } catch {
    return false;
  }
}

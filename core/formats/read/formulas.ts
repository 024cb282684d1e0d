/** Loads the parser of formulas when an entry turns out to need it. */
import { FormulasNeeded, useFormulas } from "../common/typed_entry.ts";
import { load } from "../lazy.ts";

/** Runs a reader, and runs it again with that parser if it meets a formula. */
export async function withFormulas<T>(read: () => T): Promise<T> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof FormulasNeeded)) throw error;
    useFormulas(await load("../formula/constant.ts"));
    return read();
  }
}

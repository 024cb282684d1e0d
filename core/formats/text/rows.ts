/** Rows of entries as a literal or a printout has them, before they are read as numbers. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder } from "../common/builder.ts";
import { type Place, refuse, type Source } from "../common/source.ts";
import { typedEntryAt } from "../common/typed_entry.ts";

/** The entries of a row, and where each stands. */
export interface Row {
  readonly words: string[];
  place(j: number): Place;
}

/** The matrix of these rows. `start` is where an empty one is reported. */
export function readRows(rows: readonly Row[], source: Source, start: () => Place): BallMatrix {
  const cols = rows[0]?.words.length ?? 0;
  if (cols === 0) refuse(source, "the matrix is empty", start());
  const builder = new Builder(source, { rows: rows.length, cols });
  rows.forEach(({ words, place }, i) => {
    let j = 0;
    const site = { source, isCode: true, place: (): Place => place(j) };
    for (; j < words.length; j++) {
      const entry = typedEntryAt(words[j], site);
      if (j < cols) builder.set(i, j, entry);
    }
    if (words.length === cols) return;
    const cause = `row ${i + 1} has length ${words.length}, but row 1 has length ${cols}`;
    refuse(source, cause, words.length > 0 ? place(0) : start());
  });
  return builder.finish();
}

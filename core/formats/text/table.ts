/** CSV, TSV and text with spaces, as spreadsheets, pandas, R and people write them. */
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { Builder } from "../common/builder.ts";
import { type Place, refuse, type Source } from "../common/source.ts";
import { typedEntryAt } from "../common/typed_entry.ts";
import { cutTable } from "./table_cells.ts";
import { cellNormalizer } from "./table_decimal.ts";
import { findBody } from "./table_labels.ts";

/** Parses a table of numbers. */
export function parseTable(text: string, source: Source): BallMatrix {
  const table = cutTable(text, source), body = findBody(table, source), { lines, skip } = body;
  const normalize = cellNormalizer(table, body, source), width = table.cells(lines[0]).length;
  const builder = new Builder(
    source,
    { rows: lines.length, cols: Math.max(width - skip, 0) },
    lines[0],
  );
  lines.forEach((row, i) => {
    const cells = table.cells(row), { line } = row;
    let j = skip;
    const place = (): Place => ({ line, column: j + 1 });
    const site = { source, place };
    for (; j < Math.min(width, cells.length); j++) {
      builder.set(i, j - skip, typedEntryAt(normalize(cells[j]), site));
    }
    if (cells.length !== width) {
      const cause = `the row ends at column ${cells.length}, but line ${
        lines[0].line
      } at column ${width}`;
      refuse(source, `${cause}; every row needs all its entries`, place());
    }
  });
  return builder.finish();
}

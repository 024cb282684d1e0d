/** Sorts rows into panels and categories, and names those. */
import { field, type Row } from "../../experiment/results/row.ts";
import { parsePoint } from "../../experiment/spec/grid.ts";

/** The value of a column or parameter as a legend or title shows it. */
export function captionOf(row: Row, name: string): string {
  const value = field(row, name) ?? "none";
  return ["label", "method", "input", "status"].includes(name) ? `${value}` : `${name} = ${value}`;
}

/**
 * Names each row's input by its label and by the parameters that differ within its family. A
 * parameter is left out if the values of `shown` tell it already, as x = n does a generator's size.
 */
export function inputNamer(rows: readonly Row[], shown: readonly string[]): (row: Row) => string {
  const told = new Map<string | undefined, string[]>();
  for (const [input, family] of Map.groupBy(rows, (row) => row.input)) {
    const groups = Map.groupBy(family, (row) => shown.map((name) => field(row, name)).join("\n"));
    const points = [...groups.values()].map((group) =>
      [...new Set(group.map((row) => row.input_params ?? ""))].map(parsePoint)
    );
    const names = new Set(points.flat().flatMap((point) => [...point.keys()]));
    const differs = (name: string): boolean =>
      points.some((group) => group.some((point) => point.get(name) !== group[0].get(name)));
    told.set(input, [...names].filter((name) => !shown.includes(name) && differs(name)));
  }
  return (row) => {
    const point = parsePoint(row.input_params ?? "");
    const names = told.get(row.input)!.filter((name) => point.has(name));
    return [row.input, ...names.map((name) => `${name} = ${point.get(name)}`)].join(", ");
  };
}

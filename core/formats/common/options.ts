/** How input is read. Each key is a flag of the commands and a key of an experiment's input. */
import { type Param, param, type Values } from "../../plugin/define/params.ts";

const ANSWERS = ["auto", "yes", "no"] as const;
type Answer = typeof ANSWERS[number];

/** The reading options, with their defaults. */
export const READING: {
  readonly "as-double": Param<boolean>;
  readonly "as-typed": Param<boolean>;
  readonly "radius": Param<string>;
  readonly "relative-radius": Param<string>;
  readonly "header": Param<Answer>;
  readonly "labels": Param<Answer>;
  readonly "delimiter": Param<"auto" | "comma" | "semicolon" | "tab" | "pipe" | "space">;
  readonly "decimal": Param<"auto" | "point" | "comma">;
  readonly "max-order": Param<number>;
  readonly "max-megabytes": Param<number>;
} = {
  "as-double": param.boolean(false, "take each decimal as its nearest double, not as typed"),
  "as-typed": param.boolean(false, "take each decimal alone, exactly, without its nearest double"),
  "radius": param.text("", "widen every entry by this much, or by a share of it such as 0.1%"),
  "relative-radius": param.text("", "widen every entry by this multiple of its magnitude"),
  "header": param.choice("auto", "whether a table's first row holds labels", ANSWERS),
  "labels": param.choice("auto", "whether a table's first column holds labels", ANSWERS),
  "delimiter": param.choice("auto", "what separates a table's cells", [
    "auto",
    "comma",
    "semicolon",
    "tab",
    "pipe",
    "space",
  ]),
  "decimal": param.choice("auto", "a table's decimal mark", ["auto", "point", "comma"]),
  "max-order": param.integer(5000, "the most rows or columns of a matrix", { min: 1, max: 30000 }),
  "max-megabytes": param.integer(500, "the largest file, also after decompression", {
    min: 1,
    max: 4000,
  }),
};

/** A value for every reading option. */
export type Reading = Values<typeof READING> & {
  /** Set where sparse matrices stay sparse: the most entries of a dense one. */
  readonly mostEntries?: number;
};

/** For a problem with a sparse operand: a matrix of any shape may take the room of the largest square. */
export function sparseReading(reading: Reading): Reading {
  const mostEntries = reading["max-order"] * reading["max-order"];
  return { ...reading, "max-order": mostEntries, mostEntries };
}

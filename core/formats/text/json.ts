/**
 * JSON input: one matrix, an object that names several, a saved enclosure or a command's result. A
 * matrix is a list of rows, `{"re": rows, "im": rows}`, `{"mid": matrix, "rad": rows}` or
 * `{"inf": rows, "sup": rows}`.
 */
import { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { meets } from "../../ball/matrix/sets.ts";
import { hypotUp } from "../../ball/scalar/rounding.ts";
import { shapeOf } from "../../linalg/dense/matrix.ts";
import { Builder } from "../common/builder.ts";
import {
  checkVersion,
  EXTRA_PREFIX,
  forRadii,
  joinBounds,
  joinInterval,
  VERSION_NAME,
} from "../common/enclosure.ts";
import {
  type Contents,
  lone,
  type Place,
  placeOf,
  quote,
  refuse,
  type Source,
  type Variable,
} from "../common/source.ts";
import { isFormula, typedEntryAt } from "../common/typed_entry.ts";
import { asTyped, typedComplex } from "../common/as_typed.ts";
import { type Fields, type Node, parseTree, scalarAt } from "./json_tree.ts";

function isObject(node: Node): node is Fields {
  return typeof node !== "number" && "fields" in node;
}

function itemsOf(node: Node): Node[] {
  return typeof node === "number" || isObject(node) ? [node] : node.items;
}

function locate(text: string, node: Node): Place {
  return placeOf(text, typeof node === "number" ? node : node.at);
}

/** A list of rows. A flat list is a column, and a number is 1×1. */
function readRows(text: string, node: Node, source: Source): BallMatrix {
  const rows = itemsOf(node), cols = rows.length > 0 ? itemsOf(rows[0]).length : 0;
  const builder = new Builder(source, { rows: rows.length, cols }, locate(text, node));
  rows.forEach((row, i) => {
    const items = itemsOf(row);
    if (items.length !== cols) {
      const cause = `row ${i + 1} has length ${items.length}, but row 1 has length ${cols}`;
      refuse(source, cause, locate(text, row));
    }
    items.forEach((item, j) => {
      const place = (): Place => locate(text, item);
      if (typeof item !== "number") refuse(source, "expected a number, found a bracket", place());
      builder.set(i, j, typedEntryAt(scalarAt(text, item), { source, place }));
    });
  });
  return builder.finish();
}

function readComplex(text: string, [real, imaginary]: Node[], source: Source): BallMatrix {
  const re = readRows(text, real, source), im = readRows(text, imaginary, source);
  if (shapeOf(re) !== shapeOf(im)) {
    refuse(source, `re is ${shapeOf(re)} but im is ${shapeOf(im)}`, locate(text, imaginary));
  }
  if (re.isComplex || im.isComplex) refuse(source, "re and im must be real", locate(text, real));
  const imRadii = im.radii();
  const rad = re.rad || im.rad ? re.radii().map((r, at) => hypotUp(r, imRadii[at])) : null;
  return typedComplex(BallMatrix.fromParts({ ...re.mid, im: im.mid.re }, rad), re, im);
}

function readMatrix(text: string, node: Node, source: Source): BallMatrix {
  if (!isObject(node)) return readRows(text, node, source);
  const parts = new Map([...node.fields].map(([key, value]) => [key.toLowerCase(), value]));
  const keys = [...node.fields.keys()].map((key) => key.toLowerCase()).sort().join();
  if (keys === "re" || keys === "mid") return readMatrix(text, parts.get(keys)!, source);
  if (keys === "im,re") return readComplex(text, [parts.get("re")!, parts.get("im")!], source);
  if (keys === "mid,rad") {
    const radii = readRows(text, parts.get("rad")!, forRadii(source));
    return joinInterval(source, readMatrix(text, parts.get("mid")!, source), radii);
  }
  if (keys === "inf,sup") {
    const [inf, sup] = ["inf", "sup"].map((key) =>
      readRows(text, parts.get(key)!, forRadii(source))
    );
    return joinBounds(source, inf, sup);
  }
  if (keys === "decimal,mid,rad") {
    const fields = new Map([...parts].filter(([key]) => key !== "decimal"));
    const doubles = readMatrix(text, { ...node, fields }, source);
    if (source.reading["as-double"]) return doubles;
    const long = readMatrix(text, parts.get("decimal")!, asTyped(source));
    if (shapeOf(long) === shapeOf(doubles) && meets(long, doubles)) return long;
    refuse(
      source,
      "decimal disagrees with mid and rad; delete one or the other",
      locate(text, node),
    );
  }
  const found = quote([...node.fields.keys()].join(", "));
  const cause =
    `a matrix has the keys re and im, mid and rad, or inf and sup, but this has ${found}`;
  refuse(source, cause, locate(text, node));
}

/** A command's result: its first output, which has no name, and its further ones. */
function readResult(text: string, root: Fields, source: Source): Contents {
  const extras = root.fields.get("extras"), undecided = root.fields.get("undecided");
  const further = extras !== undefined && isObject(extras) ? [...extras.fields] : [];
  if (undecided !== undefined) further.push(["undecided", undecided]);
  const fields = new Map(
    [...root.fields].filter(([key]) => ["mid", "rad", "decimal"].includes(key)),
  );
  return new Map<string, Variable>([
    ["", () => readMatrix(text, { ...root, fields }, source)],
    ...further.map(([name, node]): [string, Variable] => [
      EXTRA_PREFIX + name,
      () => readMatrix(text, node, source),
    ]),
  ]);
}

/** Parses a JSON file. */
export function parseJson(text: string, source: Source): Contents {
  const root = parseTree(text, source);
  if (!isObject(root)) return lone(readRows(text, root, source));
  const { fields } = root;
  const word = (key: string): string | undefined => {
    const node = fields.get(key);
    return typeof node === "number" ? scalarAt(text, node) : undefined;
  };
  if (fields.has(VERSION_NAME)) checkVersion(source, Number(word(VERSION_NAME)));
  fields.delete(VERSION_NAME);
  if (word("status") === "failed") refuse(source, "it is the result of a run that failed");
  if (fields.has("status") && fields.has("mid")) {
    return readResult(text, root, source);
  }
  const keys = [...fields.keys()].map((key) => key.toLowerCase());
  const hasEnds = keys.includes("inf") && keys.includes("sup");
  if (hasEnds || keys.some((key) => /^(?:re|im|mid|rad)$/.test(key))) {
    return lone(readMatrix(text, root, source));
  }
  return new Map([...fields].map(([name, node]): [string, Variable] => {
    const isText = /^[^-+.\d\u2212]/.test(word(name) ?? "") && !isFormula(word(name)!);
    return [name, isText ? "text" : () => readMatrix(text, node, source)];
  }));
}

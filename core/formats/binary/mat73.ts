/**
 * Version 7.3 MAT-files, which are HDF5 files with MATLAB's attributes. The HDF5 library runs as
 * WebAssembly on a copy of the file in its own memory, so a link to another file leads nowhere.
 */
import { Dataset, type Entity, File, Group, ready } from "h5wasm";
import type { BallMatrix } from "../../ball/matrix/ball_matrix.ts";
import { InputError } from "../../errors.ts";
import { complexEntry } from "../common/entry.ts";
import {
  checkShape,
  checkSize,
  collect,
  type Contents,
  refuse,
  type Source,
  type Variable,
  within,
} from "../common/source.ts";
import {
  indicesOf,
  readColumns,
  readSparseColumns,
  roundedOf,
  type Values,
} from "./binary_numbers.ts";

const NUMERIC_CLASS = /^(?:double|single|logical|u?int\d+)$/;
const OTHER_CLASSES = new Map([["char", "text"], ["cell", "a cell array"]]);
const DAMAGED = "the version 7.3 MAT-file is damaged or cut short";
const PATH = "/input.mat";
const NO_VALUES: Values = { length: 0, at: () => ({ mid: 0, rad: 0 }) };

const library = await ready;
// Otherwise a failed read prints a trace and returns whatever the buffer held.
library.activate_throwing_error_handler();

/** Opens the file, does something with one of its objects, and closes it. */
type Visit = <T>(source: Source, path: string, action: (entity: Entity | null) => T) => T;

function visitorOf(bytes: Uint8Array): Visit {
  return (source, path, action) => {
    library.FS.writeFile(PATH, bytes, { canOwn: true } as object);
    try {
      const file = new File(PATH, "r");
      try {
        return action(file.get(path));
      } finally {
        file.close();
      }
    } catch (error) {
      if (error instanceof InputError) throw error;
      return refuse(source, DAMAGED);
    } finally {
      library.FS.unlink(PATH);
    }
  };
}

/** The numbers of a dataset, in the order stored. A complex one is a pair named real and imag. */
function readValues(entity: Entity | null, source: Source): Values {
  if (!(entity instanceof Dataset)) refuse(source, DAMAGED);
  const { shape, size, compound_type: compound } = entity.metadata;
  const length = (shape ?? [0]).reduce((product, each) => product * each, 1);
  checkSize(source, length * size, "its decompressed size");
  const data = entity.value;
  if (!compound) {
    if (!ArrayBuffer.isView(data) || data.length !== length) refuse(source, DAMAGED);
    return { length, at: (k) => roundedOf(data[k]) };
  }
  const pairs = data as (number | bigint)[][];
  if (compound.members.map(({ name }) => name).join() !== "real,imag") refuse(source, DAMAGED);
  return { length, at: (k) => complexEntry(roundedOf(pairs[k][0]), roundedOf(pairs[k][1])) };
}

function readSparse(group: Group, source: Source): BallMatrix {
  // A matrix of zeros has neither values nor row indices.
  const part = (name: string): Values =>
    group.keys().includes(name) ? readValues(group.get(name), source) : NO_VALUES;
  const rows = Number(group.attrs.MATLAB_sparse.value), starts = indicesOf(part("jc"));
  if (!Number.isInteger(rows)) refuse(source, DAMAGED);
  const shape = { rows, cols: starts.length - 1 };
  checkShape(source, shape);
  return readSparseColumns(source, shape, {
    starts,
    indices: indicesOf(part("ir")),
    values: part("data"),
  });
}

function describe(entity: Entity | null, source: Source, visit: Visit): Variable {
  if (!(entity instanceof Dataset || entity instanceof Group)) return "a link";
  const { attrs, path } = entity, kind = String(attrs.MATLAB_class?.value);
  if (attrs.MATLAB_empty) return "empty";
  if (kind === "struct" && entity instanceof Group) {
    return { fields: () => listGroup(path, { ...source, isStruct: true }, visit) };
  }
  if (!NUMERIC_CLASS.test(kind)) return OTHER_CLASSES.get(kind) ?? "an object or a struct array";
  if (entity instanceof Group) {
    return () => visit(source, path, (group) => readSparse(group as Group, source));
  }
  // HDF5 lists the fastest dimension last, and MATLAB stores by columns.
  const sizes = (entity.shape ?? []).toReversed(), shape = { rows: sizes[0], cols: sizes[1] };
  if (sizes.length !== 2) return `an array of size ${sizes.join("×")}`;
  return () => {
    checkShape(source, shape);
    return visit(source, path, (set) => readColumns(source, shape, readValues(set, source)));
  };
}

function listGroup(path: string, source: Source, visit: Visit): Contents {
  return visit(source, path, (entity) => {
    // The groups #refs# and #subsystem# hold the insides of cells and objects.
    const group = entity as Group, names = group.keys().filter((name) => !name.startsWith("#"));
    return collect(
      source,
      names.map((name) => [name, describe(group.get(name), within(source, name), visit)]),
    );
  });
}

/** Parses the list of variables. */
export function parseMat73(bytes: Uint8Array, source: Source): Contents {
  return listGroup("/", source, visitorOf(bytes));
}

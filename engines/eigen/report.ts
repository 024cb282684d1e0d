/** A spectrum as the result of a problem. */
import {
  type Approximation,
  type Claims,
  type Enclosure,
  type Plot,
  verified,
} from "../../core/plugin/mod.ts";
import { labelsOf } from "./partition.ts";
import type { Spectrum } from "./spectrum.ts";

/** What `enclosureOf` may claim. */
export const SPECTRUM_CLAIMS: Claims = {
  exists: "the entries hold all the values, each as often as its multiplicity",
  real: "all are real",
  ordered: "entry k holds the k-th smallest",
  simple: "no two are equal",
};

/** A note lists at most this many entries. */
const MOST_LISTED = 12;

function realNotes({ real, values }: Spectrum): string[] {
  const entries = real.flatMap((is, k) => is ? [k + 1] : []);
  if (!values.isComplex || entries.length === 0) return [];
  const listed = entries.slice(0, MOST_LISTED).join(", ") +
    (entries.length > MOST_LISTED ? ", ..." : "");
  return [`${entries.length} of ${real.length} entries are proved real: ${listed}.`];
}

/** The values, with their clusters and claims, and the extra `vectors` if there are any. */
export function enclosureOf(spectrum: Spectrum): Enclosure {
  const { values, clusters, ordered, vectors, orthonormal } = spectrum;
  const facts = {
    exists: true,
    real: !values.isComplex,
    ordered,
    simple: clusters.length === values.cols,
    orthonormal,
  };
  return verified(values, Object.entries(facts).flatMap(([claim, holds]) => holds ? [claim] : []), {
    clusters: Array.from(labelsOf(clusters), (label) => label + 1),
    extras: vectors && { vectors },
    notes: realNotes(spectrum),
  });
}

/** The picture of a row of values in the complex plane. */
export function plotOfValues(label: string): (result: Enclosure | Approximation) => Plot {
  return ({ value }) => ({ axes: ["Re", "Im"], layers: [{ label, shape: "discs", sets: value }] });
}

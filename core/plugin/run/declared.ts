/** Holds a result against what its problem and its method declare. */
import { shapeOf } from "../../linalg/dense/matrix.ts";
import type { Approximation, Enclosure } from "../define/outcome.ts";
import { COMMON_CLAIMS, formOf, type Output } from "../define/outputs.ts";
import { resolveParams } from "../define/params.ts";
import type { Given, Method } from "../define/types.ts";

/** What a method declares. */
type Declaring = Pick<Method, "problem" | "outputs" | "claims">;

type Success = Enclosure | Approximation;

function claimFault(
  { problem, claims: own }: Declaring,
  { claims }: Enclosure,
): string | undefined {
  if (!problem.claims) return;
  const known = Object.keys({ ...COMMON_CLAIMS, ...problem.claims, ...own });
  const invented = claims.find((claim) => !known.includes(claim));
  if (invented === undefined) return;
  return `the claim "${invented}" is not declared; the claims are: ${known.join(", ")}`;
}

function rowFault({ name, form }: Output, x: Success["value"]): string | undefined {
  if (form === "multiset" && x.rows !== 1) return `${name} is ${shapeOf(x)}, expected one row`;
}

function outputFault(method: Declaring, given: Given, result: Success): string | undefined {
  const { name, outputs, options = {} } = method.problem, extras = result.extras ?? {};
  if (!outputs) return;
  const further = [...outputs.slice(1), ...method.outputs ?? []];
  const names = further.map((output) => output.name);
  const series = further.filter(({ numbered }) => numbered).map((output) => output.name);
  const invented = Object.keys(extras)
    .find((key) => !names.includes(key) && !series.includes(key.replace(/\d+$/, "")));
  if (invented !== undefined) {
    return `the extra "${invented}" is not declared; the extras are: ${names.join(", ") || "none"}`;
  }
  const values = resolveParams(name, options, given.options);
  for (const output of further) {
    const x = extras[output.name], asked = output.option === undefined || values[output.option];
    if (x && !asked) return `${output.name} is there without the option ${output.option}`;
    // An approximation owes only what an option asked for.
    const owed = !output.optional && (result.status === "verified" || output.option !== undefined);
    if (!x && asked && owed) return `${output.name} is missing`;
    const fault = x && rowFault(output, x);
    if (fault) return fault;
  }
  return rowFault(outputs[0], result.value);
}

function setFault({ problem }: Declaring, proof: Enclosure): string | undefined {
  const { value, clusters, undecided, claims } = proof, form = formOf(problem.outputs);
  if (clusters && (form !== "multiset" || clusters.length !== value.cols)) {
    return "clusters must have one number for each entry of a multiset";
  }
  if (!undecided?.rows) return;
  if (form !== "rows" || undecided.cols !== value.cols) {
    return "undecided must have the columns of an output whose form is rows";
  }
  if (claims.includes("complete")) return "it claims to be complete, but has undecided boxes";
}

/** How a result departs from the declarations, if it does. */
export function declarationFault(
  method: Declaring,
  given: Given,
  result: Success,
): string | undefined {
  const fault = result.status === "verified"
    ? claimFault(method, result) ?? setFault(method, result)
    : undefined;
  return fault ?? outputFault(method, given, result);
}

/** The further outputs that have one right value, and so can be compared between results. */
export function comparableExtras(outputs: readonly Output[] = []): Output[] {
  return outputs.slice(1).filter(({ unique }) => unique !== false);
}

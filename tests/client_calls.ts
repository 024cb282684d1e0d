/**
 * Prints, as JSON, a call of each problem and what it gives without a client. The tests of the
 * Python and MATLAB packages repeat these calls, so they cover each new problem.
 */
import { keywordOf } from "../cli/serve/bind.ts";
import { fromWire, toWire } from "../core/formats/binary/wire.ts";
import { answer } from "../core/plugin/run/answer.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { prepareInput } from "../core/plugin/run/solve.ts";
import plugins from "../plugins/mod.ts";

const mapValues = (named, map) =>
  Object.fromEntries(Object.entries(named ?? {}).map(([name, x]) => [name, map(x, name)]));

/** A system that is no text may hold a function, which cannot be passed. */
const isText = ({ document, object }) =>
  document || ["string", "undefined"].includes(typeof object);
const SYSTEM = {
  object: '{"variables": ["x"], "equations": ["x^2 = 2"], "start": [1], "box": [[-3, 3]]}',
  matrices: {},
};

function callOf({ problem, draw }) {
  const drawn = draw(seededRandom(1)).map(({ given }) => given).filter(isText);
  // The case with the most operands and options.
  const weight = ({ matrices, options }) => Object.keys({ ...matrices, ...options }).length;
  const given = drawn.toSorted((a, b) => weight(b) - weight(a))[0] ?? SYSTEM;
  const operands = mapValues(given.matrices, toWire);
  const input = prepareInput(problem, { ...given, matrices: mapValues(operands, fromWire) });
  const auto = plugins.find((x) => x.name === "auto" && x.problem === problem);
  const { summary, outcome } = answer(auto, input, {});
  if (outcome.status !== "verified") throw new Error(`${problem.name}: ${outcome.reason}`);
  return {
    name: keywordOf(problem.name),
    system: given.document?.text ?? given.object ?? "",
    operands,
    options: Object.fromEntries(
      Object.entries(given.options ?? {}).map(([name, x]) => [keywordOf(name), x]),
    ),
    claims: summary.claims,
    value: toWire(outcome.value),
    extras: mapValues(outcome.extras, toWire),
  };
}

const cases = plugins.filter(({ type }) => type === "cases");
const calls = [...new Map(cases.map((x) => [x.problem.name, x])).values()].map(callOf);
console.log(JSON.stringify(Object.fromEntries(calls.map((call) => [call.name, call]))));

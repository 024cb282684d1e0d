/** `verimat generate`: one input of a family, in a form that the problem commands read. */
import type { BallMatrix } from "../core/ball/matrix/ball_matrix.ts";
import { InputError } from "../core/errors.ts";
import { writeAtomic } from "../core/formats/read/files.ts";
import { jsonMatrix } from "../core/formats/write/json_write.ts";
import { checkOutput, writeMatrices, writeMatrix } from "../core/formats/write/write.ts";
import type { Matrix } from "../core/linalg/dense/matrix.ts";
import { param, resolveParams } from "../core/plugin/define/params.ts";
import type { Given } from "../core/plugin/define/types.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { registryOf } from "./catalog.ts";
import type { Call, Command } from "./command.ts";
import { describeGenerators } from "./describe.ts";
import { print, warn } from "./output.ts";
import { assignments } from "./parse.ts";

const SEED = param.integer(1, "the seed, as in the seed column of results.csv", {
  min: -0x80000000,
  max: 0xffffffff,
});

async function draw(call: Call): Promise<Given> {
  const generator = (await registryOf(call)).generator(call.args[0]), given = assignments(call);
  if (call.has("n") && "n" in given) throw new InputError("Parameter n is given twice");
  const params = resolveParams(generator.name, generator.params ?? {}, {
    n: call.text("n"),
    ...given,
  });
  const accepts = generator.accepts?.(params) ?? true;
  if (accepts !== true) throw new InputError(`Cannot generate ${generator.name}: ${accepts}`);
  return generator.generate(params, seededRandom(call.checked("seed", SEED)));
}

/** The text of an input that is no matrix. */
function documentText({ document, object }: Given): string {
  if (document) return document.text;
  if (typeof object === "string") return object;
  return JSON.stringify(object, (_, value) => {
    if (typeof value === "function") {
      throw new InputError("Cannot write this input: it is program code. Use it in a spec");
    }
    return value instanceof Float64Array ? [...value] : value;
  });
}

function matricesOf({ matrices }: Given): [string, Matrix | BallMatrix][] {
  return Object.entries(matrices).map(([name, x]) => [name, x.isPoint() && !x.low ? x.mid : x]);
}

async function write(given: Given, out: string | undefined): Promise<void> {
  if (given.document || given.object) {
    const text = documentText(given);
    return out ? writeAtomic(out, `${text}\n`) : print(text);
  }
  if (!out) {
    const members = matricesOf(given).map(([name, x]) =>
      `${JSON.stringify(name)}:${jsonMatrix(x)}`
    );
    return print(`{${members.join(",")}}`);
  }
  checkOutput(out);
  const named = Object.keys(given.matrices).length > 1 || /\.(json|npz|mat)$/i.test(out);
  await (named ? writeMatrices(out, given.matrices) : writeMatrix(out, matricesOf(given)[0][1]));
}

const generate: Command = {
  summary: "write a test input, as JSON or to a file",
  usage: "GENERATOR",
  flags: [
    { name: "n", value: "N", summary: "the size: short for --param n=N" },
    { name: "param", value: "NAME=VALUE", repeat: true, summary: "set a parameter" },
    { name: "seed", value: "N", summary: `${SEED.summary} (default: ${SEED.default})` },
    {
      name: "out",
      value: "FILE",
      summary: "write here; several matrices need .json, .npz or .mat",
    },
  ],
  details: async (call): Promise<string> =>
    describeGenerators((await registryOf(call)).generators()),
  async run(call): Promise<number> {
    const given = await draw(call), out = call.text("out");
    await write(given, out);
    if (out) warn(`Saved ${out}`);
    for (const [name, value] of Object.entries(given.options ?? {})) {
      warn(`This input also sets the problem's option ${name} to ${value}`);
    }
    return 0;
  },
};
export default generate;

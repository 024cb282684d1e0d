/** `roots`: `auto` beside plain Krawczyk bisection. Each run is a process of its own. */
import { resolveParams } from "../core/plugin/define/params.ts";
import { seededRandom } from "../core/plugin/run/random.ts";
import { prepareInput, runMethod } from "../core/plugin/run/solve.ts";
import { toMarkdown } from "../core/report/table/table.ts";
import auto from "../plugins/roots/auto.ts";
import { brownBox, broydenBox } from "../plugins/roots/generators/boxed_minpack.ts";
import katsura from "../plugins/roots/generators/katsura.ts";
import krawczyk from "../plugins/roots/methods/krawczyk.ts";
import { measureInChild } from "./harness/child.ts";
import { isWanted } from "./harness/settings.ts";

const METHODS = [auto, krawczyk];
const SYSTEMS = [
  ...[4, 5, 6, 7].map((n) => ({ generator: katsura, n })),
  ...[5, 6, 7, 8].map((n) => ({ generator: brownBox, n })),
  ...[10, 20].map((n) => ({ generator: broydenBox, n })),
];
/** The budget of both methods. A run that spends it gives only a lower bound of its time. */
const BOXES = 200_000;

interface Measure {
  readonly roots: number;
  readonly boxes: number;
  readonly seconds: number;
  readonly isComplete: boolean;
}

function measure(system: number, method: number): Measure {
  const { generator, n } = SYSTEMS[system];
  const given = generator.generate(
    resolveParams(generator.name, generator.params ?? {}, { n }),
    seededRandom(1),
  );
  const input = prepareInput(auto.problem, { ...given, options: { "max-boxes": BOXES } });
  const { outcome, seconds } = runMethod(METHODS[method], input);
  if (outcome.status !== "verified") throw new Error(`No result for ${generator.name} ${n}`);
  const isComplete = outcome.claims.includes("complete");
  return { roots: outcome.value.rows, boxes: outcome.iterations!, seconds, isComplete };
}

/** Prints the table. ">" marks a search that its budget ended. */
export default async function (): Promise<void> {
  const lines: string[][] = [];
  let logSum = 0;
  for (const [index, { generator, n }] of SYSTEMS.entries()) {
    if (!isWanted(`${generator.name} ${n}`)) continue;
    const ours: Measure = await measureInChild(import.meta.url, [index, 0]);
    const plain: Measure = await measureInChild(import.meta.url, [index, 1]);
    if (!ours.isComplete) throw new Error(`auto did not complete ${generator.name} ${n}`);
    const over = plain.isComplete ? "" : "> ", ratio = plain.seconds / ours.seconds;
    logSum += Math.log(ratio);
    lines.push([
      `${generator.name} ${n}`,
      String(ours.roots),
      String(ours.boxes),
      ours.seconds.toFixed(2),
      `${over}${plain.boxes}`,
      `${over}${plain.seconds.toFixed(2)}`,
      `${over}${ratio.toFixed(1)}`,
    ]);
  }
  const over = lines.some((line) => line.at(-1)!.startsWith(">")) ? "> " : "";
  lines.push([
    "geometric mean",
    "",
    "",
    "",
    "",
    "",
    over + Math.exp(logSum / lines.length).toFixed(1),
  ]);
  const header = [
    "system",
    "roots",
    "auto: boxes",
    "auto (s)",
    "krawczyk: boxes",
    "krawczyk (s)",
    "ratio",
  ];
  console.log(toMarkdown({ keys: 1, header, lines }));
}

if (import.meta.main) {
  console.log(JSON.stringify(measure(Number(Deno.args[0]), Number(Deno.args[1]))));
}

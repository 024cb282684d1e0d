/** The generic suite, which every plugin must pass, built in or not. */
import { COMMON_CLAIMS } from "../plugin/define/outputs.ts";
import { resolveParams } from "../plugin/define/params.ts";
import type {
  Cases,
  Generator,
  KnownCase,
  Method,
  Plugin,
  Problem,
} from "../plugin/define/types.ts";
import type { Registry } from "../plugin/registry/registry.ts";
import { comparableExtras } from "../plugin/run/declared.ts";
import { seededRandom } from "../plugin/run/random.ts";
import { prepareInput } from "../plugin/run/solve.ts";
import { checkMethod } from "./method.ts";
import { precisionFault } from "./precision.ts";
import { sharpnessFaults } from "./sharpness.ts";
import { snapshot } from "./snapshot.ts";
import { type Verdict, Verdicts } from "./verdicts.ts";

/** The seeds from which cases are drawn, and the plugins that may be referred to. */
export interface SuiteOptions {
  readonly registry: Registry;
  readonly seeds: readonly number[];
  /** No large case of a higher order is drawn. */
  readonly largest?: number;
  /** Also hold a method named `auto` to the standard of the built-in ones: sharpness, and any precision. */
  readonly sharpness?: boolean;
}

/**
 * The orders of the large cases. Every method that proves gets the first, which is past the switches
 * to recycled memory, LAPACK and rank-one radii. `auto` also gets the second, at which the equation
 * engine takes its route for large orders.
 */
export const LARGE_ORDERS: readonly number[] = [66, 202];

/** The range of the digits that are asked of `auto` in its trial at a high precision. */
const MANY_DIGITS = { least: 40, most: 200 };

function drawLarge(
  method: Method,
  { registry, seeds, largest = Infinity }: SuiteOptions,
): KnownCase[] {
  if (method.kind !== "enclosure") return [];
  const orders = LARGE_ORDERS.slice(0, method.name === "auto" ? undefined : 1);
  return registry.cases(method.problem.name).flatMap((source) =>
    orders.filter((n) => n <= largest)
      .flatMap((n) => source.drawLarge?.(seededRandom(seeds[0]), n) ?? [])
      .map((known) => ({ ...known, name: `case "${known.name}", seed ${seeds[0]}` }))
  );
}

function drawCases(sources: readonly Cases[], seeds: readonly number[]): KnownCase[] {
  return sources.flatMap((source) =>
    seeds.flatMap((seed) =>
      source.draw(seededRandom(seed)).map((known) => (
        { ...known, name: `case "${known.name}", seed ${seed}` }
      ))
    )
  );
}

function sizeFault(problem: Problem, input: unknown): string | false {
  const size = problem.size(input);
  return !(Number.isInteger(size) && size > 0) &&
    `its size is ${size}, expected a positive integer`;
}

function checkGenerator(generator: Generator, { registry, seeds }: SuiteOptions): Verdict[] {
  const verdicts = new Verdicts(`generator ${generator.name}`);
  for (const seed of seeds) {
    const where = `seed ${seed}`;
    verdicts.guard(where, () => {
      const params = resolveParams(generator.name, generator.params ?? {});
      const accepts = generator.accepts?.(params) ?? true;
      verdicts.record("accepts its defaults", accepts !== true && String(accepts), where);
      const [given, again] = [0, 1].map(() => generator.generate(params, seededRandom(seed)));
      const differs = snapshot(given) !== snapshot(again);
      verdicts.record("determinism", differs && "the same seed gave another input", where);
      for (const problem of generator.problems.map((name) => registry.problem(name))) {
        const input = prepareInput(problem, given);
        verdicts.record(`accepted by ${problem.name}`, sizeFault(problem, input), where);
      }
    });
  }
  return verdicts.list();
}

/** What a case knows must be something that can be checked. */
function undeclaredFault({ outputs, claims }: Problem, known: KnownCase): string | undefined {
  const comparable = comparableExtras(outputs).map(({ name }) => name);
  const extra = Object.keys(known.extras ?? {}).find((name) => !comparable.includes(name));
  if (extra) return `"${extra}" is no declared output with a unique value`;
  const declared = Object.keys({ ...COMMON_CLAIMS, ...claims ?? known.claims });
  const claim = Object.keys(known.claims ?? {}).find((name) => !declared.includes(name));
  if (claim) return `the claim "${claim}" is not declared`;
}

function checkCases(source: Cases, { seeds }: SuiteOptions): Verdict[] {
  const { problem } = source, verdicts = new Verdicts(`cases of ${problem.name}`);
  verdicts.guard("drawing", () => {
    const cases = drawCases([source], seeds);
    const differs = snapshot(cases) !== snapshot(drawCases([source], seeds));
    verdicts.record("determinism", differs && "the same seed gave other cases");
    for (const known of cases) {
      const { name, given, solution, extras = {}, slack } = known;
      const rows = [solution, ...Object.values(extras)].flatMap((
        { re, im = [] },
      ) => [...re, ...im]);
      const fractions = [...rows, slack ? [slack] : []].flat();
      verdicts.record("as declared", undeclaredFault(problem, known), name);
      const wrong = fractions.some(([a, b]) => typeof a !== "bigint" || !(b > 0n));
      verdicts.record("fractions", wrong && "expected pairs [bigint, positive bigint]", name);
      const input = prepareInput(problem, given);
      verdicts.record(`accepted by ${problem.name}`, sizeFault(problem, input), name);
    }
  });
  return verdicts.list();
}

function checkProblem({ name }: Problem, { registry }: SuiteOptions): Verdict[] {
  const verdicts = new Verdicts(`problem ${name}`);
  verdicts.record("has a method", registry.methods(name).length === 0 && "none is registered");
  verdicts.record("has cases", registry.cases(name).length === 0 && "add some with defineCases");
  return verdicts.list();
}

function checkSharpness(auto: Method, { registry, seeds }: SuiteOptions): Verdict[] {
  const { name: problem } = auto.problem, verdicts = new Verdicts(`method auto of ${problem}`);
  const rivals = registry.methods(problem), random = seededRandom(seeds[0]);
  for (const [k, known] of drawCases(registry.cases(problem), seeds).entries()) {
    const { name, given } = known;
    const { named, wider } = sharpnessFaults(auto, { given, rivals, random });
    verdicts.record("as sharp as the named methods", named.join("; "), name);
    verdicts.record("as sharp as on wider input", wider.join("; "), name);
    const wish = {
      digits: random.integer(MANY_DIGITS.least, MANY_DIGITS.most),
      asTyped: k % 3 > 0,
    };
    verdicts.record("many digits", precisionFault(auto, known, wish), name);
  }
  return verdicts.list();
}

/** Runs the checks that suit the plugin's type. */
export function checkPlugin(plugin: Plugin, options: SuiteOptions): Verdict[] {
  if (plugin.type === "generator") return checkGenerator(plugin, options);
  if (plugin.type === "cases") return checkCases(plugin, options);
  if (plugin.type === "problem") return checkProblem(plugin, options);
  const cases = drawCases(options.registry.cases(plugin.problem.name), options.seeds);
  const verdicts = checkMethod(plugin, cases, drawLarge(plugin, options));
  const isHeld = options.sharpness && plugin.name === "auto";
  return isHeld ? [...verdicts, ...checkSharpness(plugin, options)] : verdicts;
}

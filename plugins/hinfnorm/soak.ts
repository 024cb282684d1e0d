/**
 * The inputs of the soak: stable systems, of which half have a known norm. For every member the
 * exact gain must stay below the upper end around each pole, and reach the lower end at `frequency`.
 */
import type { Enclosure, Random } from "../../core/plugin/mod.ts";
import { drawSystem, stabilityOf } from "../../scripts/soak/systems.ts";
import { once, type Source, type Trial } from "../../scripts/soak/trial.ts";
import { add, center, radii, scale, subtract } from "../../tests/oracle/exact.ts";
import { compareGain, type ExactSystem, transferAt } from "../../tests/oracle/systems.ts";

/** Rounding the frequency to a double may cost the gain one part in this many. */
const PARTS = 1n << 24n;

function faultsOf(
  system: ExactSystem,
  { value, extras }: Enclosure,
  others: readonly number[],
): string[] {
  const reported = extras?.frequency?.mid.re[0] ?? Infinity;
  const t = !system.discrete ? reported : reported === Math.PI ? Infinity : Math.tan(reported / 2);
  const upper = add(center(value), radii(value)), lower = subtract(center(value), radii(value));
  const faults = [t, 0, Infinity, ...others].filter((omega) => {
    const g = transferAt(system, omega);
    return !g || compareGain(g, upper) > 0;
  }).map((omega) => `the gain at ${omega} is above the upper end`);
  const g = transferAt(system, t);
  const isShort = g && lower.re[0] > 0n && compareGain(g, scale(lower, PARTS - 1n, PARTS)) < 0;
  return isShort ? [...faults, "the gain at the frequency is below the lower end"] : faults;
}

/** The exact oracle is affordable up to this order. */
const MOST_STATES = 6;

function drawTrial(random: Random, n: number): Trial {
  const { kind, given, isPoint, members, frequencies, peak } = drawSystem(
    random,
    Math.min(n, MOST_STATES),
    {
      proper: false,
    },
  );
  const systems = once(members);
  return {
    kind,
    given,
    isPoint,
    isTame: isPoint,
    facts: (proof) =>
      systems().map((system) => ({
        solution: peak && { value: peak },
        forbidden: stabilityOf(system.a, system.discrete).forbidden,
        faults: faultsOf(system, proof, frequencies),
      })),
  };
}

const source: Source = { draw: drawTrial, share: 1, most: 33 };
export default source;

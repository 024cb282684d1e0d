/** The inputs of the soak: stable systems, whose Gramians are solved for in exact rationals. */
import type { Random } from "../../core/plugin/mod.ts";
import { drawSystem, stabilityOf } from "../../scripts/soak/systems.ts";
import { type Facts, once, type Source, type Trial } from "../../scripts/soak/trial.ts";
import { rootOf, squaredH2 } from "../../tests/oracle/systems.ts";

/** The exact oracle is affordable up to this order. */
const MOST_STATES = 4;

function drawTrial(random: Random, n: number): Trial {
  const { kind, given, isPoint, members } = drawSystem(random, Math.min(n, MOST_STATES), {
    proper: true,
  });
  const facts = once(() =>
    members().map((system): Facts => {
      const { forbidden } = stabilityOf(system.a, system.discrete);
      const square = forbidden?.includes("stable") ? null : squaredH2(system);
      return { forbidden, solution: square ? rootOf(square) : undefined };
    })
  );
  return { kind, given, isPoint, isTame: isPoint, facts };
}

const source: Source = { draw: drawTrial, share: 1, most: 33 };
export default source;

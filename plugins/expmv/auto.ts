/**
 * The default action of the exponential: Taylor steps on A + qI in two doubles, which for a Markov
 * generator is uniformization. While digits are missing it carries the errors in another way, takes
 * the whole exponential of a small matrix, or raises the precision. See docs/proofs/expmv.md.
 */
import { BallMatrix } from "../../core/ball/matrix/mod.ts";
import { defineMethod, failed, formatNotes, param, verified } from "../../core/plugin/mod.ts";
import { Search } from "./machinery/search.ts";
import problem, { byTime } from "./problem.ts";

export default defineMethod({
  problem,
  name: "auto",
  kind: "enclosure",
  summary: "Taylor steps on the shifted matrix, with errors by entry or in the 2-norm",
  params: {
    work: param.number(1e11, "the budget of an attempt: about its products times the nonzeros", {
      min: 0,
    }),
  },
  run({ a, v, times }, { work }, goal) {
    const results = times.map(() => BallMatrix.described(v, v.beyond)), limits = new Set<string>();
    let iterations = 0;
    for (const sign of [1n, -1n]) {
      const places = [...times.keys()].filter((k) => sign * times[k][0] > 0n);
      if (places.length === 0) continue;
      const input = { a, v, times: places.map((k) => times[k]) };
      const { best, limit, attempts } = new Search(input, goal, work).run();
      iterations += attempts.products;
      if (!best.results) {
        const cause =
          `no finite bound was found; the result may overflow, and the search ended at ${limit}`;
        return failed(best.reason ?? cause, { iterations });
      }
      places.forEach((place, k) => results[place] = best.results![k]);
      if (limit) limits.add(`The digits are limited by ${limit}.`);
    }
    const [value, extras] = byTime(results);
    const notes = limits.size > 0 ? [...limits] : formatNotes(value, goal);
    return verified(value, ["exists"], { ...extras, iterations, notes });
  },
});

/** The intersection of the enclosures that were found so far, one for each time. */
import { isBounded } from "../../../core/ball/long/mod.ts";
import { type BallMatrix, intersect } from "../../../core/ball/matrix/mod.ts";
import {
  digitsOf,
  type Enclosure,
  type Goal,
  lacking,
  verified,
} from "../../../core/plugin/mod.ts";
import { byTime } from "../problem.ts";

/** What the routes have proved. */
export class Best {
  results?: BallMatrix[];
  /** Why a route found nothing. */
  reason?: string;

  constructor(private readonly goal: Goal) {}

  /** Takes in what bounds anything, and returns it. */
  offer(found: BallMatrix[] | null): BallMatrix[] | null {
    if (!found?.every(isBounded)) return null;
    this.results = this.results?.map((x, k) => intersect(x, found[k])) ?? found;
    return found;
  }

  proof(): Enclosure | undefined {
    if (!this.results) return;
    const [value, extras] = byTime(this.results);
    return verified(value, [], extras);
  }

  /** The digits that the worst time lacks. */
  lacking(): number {
    return lacking(this.proof(), this.goal);
  }

  /** The normwise digits of the worst time; −∞ without a result. */
  digits(): number {
    return this.results ? Math.min(...this.results.map((x) => digitsOf(x))) : -Infinity;
  }
}

/** Structure-preserving doubling, in floating point. Each step is n×n products and one inverse. */
import { Carried } from "../../core/kernel/mod.ts";
import {
  add,
  addIdentity,
  adjoint,
  flush,
  type Matrix,
  multiply,
  normFrobenius,
} from "../../core/linalg/dense/mod.ts";
import { quickInverse } from "../../core/linalg/factor/mod.ts";
import { hermitianPart } from "../../core/linalg/hermitian/mod.ts";

/** The map Y ↦ X + EᴴY(I + GY)⁻¹E. */
type Recursion = Readonly<Record<"e" | "g" | "x", Matrix>>;

/** Each step squares the closed loop: after these, any eigenvalue inside the circle has decayed. */
const MAX_DOUBLINGS = 60;
/** Norms of that power. The error of X is about its square. */
const POWER = { converged: 1e-7, diverged: 1e100 };

/** The product, without entries that would slow down later ones. */
export function flushedProduct(...factors: Matrix[]): Matrix {
  return factors.reduce((p, q) => flush(multiply(p, q)));
}

/** The map applied twice. */
function twice({ e, g, x }: Recursion): Recursion | null {
  const t = quickInverse(addIdentity(flushedProduct(g, x), 1))?.inverse;
  if (!t) return null;
  const te = flushedProduct(flush(t), e), back = adjoint(e);
  return {
    e: flushedProduct(e, te),
    g: hermitianPart(add(g, flushedProduct(e, t, g, back))),
    x: hermitianPart(add(x, flushedProduct(back, x, te))),
  };
}

/** The limit of the map's iterates from zero, or null if they break down or have none. */
export function doubled(first: Recursion): Matrix | null {
  const map = new Carried<Recursion | null>(() => first);
  for (let step = 0; step < MAX_DOUBLINGS && map.value; step++) {
    const power = normFrobenius(map.value.e);
    if (power < POWER.converged) return hermitianPart(map.value.x);
    if (!(power < POWER.diverged)) break;
    map.update((now) => twice(now!));
  }
  return null;
}

import type { MatrixFunction } from "./function.ts";
import { encloseSign } from "./newton.ts";

/** 1 on the right half-plane and −1 on the left one. */
export const SIGN: MatrixFunction = {
  name: "sign",
  claims: ["exists"],
  cut: { name: "the imaginary axis", distance: ({ re }) => Math.abs(re) },
  needsInverse: true,
  at: ({ re }) => ({ re: Math.sign(re), im: 0 }),
  enclose: encloseSign,
};

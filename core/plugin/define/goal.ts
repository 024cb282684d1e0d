/** What a user may ask of `auto`. Each key is an option of the library and a flag of the commands. */
import { type Param, param } from "./params.ts";

/** The normwise digits that `auto` aims at unless told otherwise. */
export const DEFAULT_DIGITS = 15;

/** The fields of a `Goal`, with their defaults and limits. */
export const GOAL: {
  readonly digits: Param<number>;
  readonly entrywise: Param<boolean>;
  readonly maxBits: Param<number>;
} = {
  digits: param.number(DEFAULT_DIGITS, "normwise digits at which auto stops, up to 1000", {
    min: 0,
    max: 1000,
  }),
  entrywise: param.boolean(false, "apply --digits to every entry that is not exactly zero"),
  maxBits: param.integer(0, "the budget: auto's highest precision; 0 fits it to order and digits", {
    min: 0,
    max: 1_000_000,
  }),
};

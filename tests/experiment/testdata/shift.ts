/** The error of the method `rough`. Tests edit a copy, to change code that a plugin imports. */
export const SHIFT = 1e-5;

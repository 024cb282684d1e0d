/** What the generators of several problems are made of. */
export { decades, dialedFamily, normalMatrix, symmetricPart, withSpectrum } from "./dialed.ts";
export { exactly, type Operands } from "./operands.ts";
export { gram, randomFamily } from "./random.ts";
export { thesisExamples, toeplitzBand, written } from "./thesis.ts";
export { integerReflector, rowOfRatios } from "./reflector.ts";

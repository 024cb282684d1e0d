import type { Generator } from "../../../core/plugin/mod.ts";
import random from "./random.ts";
import thesis from "./thesis.ts";

const generators: Generator[] = [...random, thesis];
export default generators;

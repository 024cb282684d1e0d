import type { Generator } from "../../../core/plugin/mod.ts";
import frankGcdmat from "./frank_gcdmat.ts";
import massSpring from "./mass_spring.ts";
import qbd from "./qbd.ts";
import random from "./random.ts";
import thesis from "./thesis.ts";

const generators: Generator[] = [massSpring, qbd, frankGcdmat, ...random, thesis];
export default generators;

import type { Plugin } from "../../core/plugin/mod.ts";
import examples from "./thesis_examples.ts";
import families from "./thesis_random.ts";

const plugins: Plugin[] = [...examples, ...families];
export default plugins;

import type { Plugin } from "../../../core/plugin/mod.ts";
import { brownBox, broydenBox } from "./boxed_minpack.ts";
import katsura from "./katsura.ts";

const plugins: Plugin[] = [katsura, brownBox, broydenBox];
export default plugins;

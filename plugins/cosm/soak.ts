/** The inputs of the soak. */
import { functionSource } from "../../scripts/soak/functions.ts";
import { cosine } from "../../tests/oracle/functions.ts";
import cases from "./cases.ts";

export default functionSource(cases, () => ({ oracle: cosine }));

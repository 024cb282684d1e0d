import { randomSystems } from "../../engines/norms/mod.ts";

export default randomSystems("h2norm");

import { randomSystems } from "../../engines/norms/mod.ts";

export default randomSystems("hinfnorm");

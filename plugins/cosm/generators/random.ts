import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily("cosm", "A = N", (normal) => ({ A: normal() }));

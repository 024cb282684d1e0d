import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily("inv", "A = N", (normal) => ({ A: normal() }));

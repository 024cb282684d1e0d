import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily("signm", "A = N", (normal) => ({ A: normal() }));

import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily("sinm", "A = N", (normal) => ({ A: normal() }));

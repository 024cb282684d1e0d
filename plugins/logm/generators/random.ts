import { addIdentity } from "../../../core/linalg/dense/mod.ts";
import { randomFamily } from "../../../engines/families/mod.ts";

export default randomFamily("logm", "A = 3I + N", (normal) => ({ A: addIdentity(normal(), 3) }));

import { assertSimilar, assertUpper, galleries } from "../../../tests/linalg_gallery.ts";
import { hessenberg } from "./hessenberg.ts";

Deno.test("the Hessenberg form is unitarily similar", () => {
  for (const [name, a] of galleries(1, 2, 3, 35)) {
    const { q, h } = hessenberg(a);
    assertUpper(h, 1, name);
    assertSimilar(a, { q, t: h }, name);
  }
});

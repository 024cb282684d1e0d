/** Opens `report.html` in Chromium, offline. `CHROMIUM` names the program if it is not Debian's. */
import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { toySpec, Workspace } from "../experiment/workspace.ts";

const HOSTILE = "=1</script><img src=x onerror=alert(1)><!--";

const SPEC = toySpec(`auto, { name: wide, label: "${HOSTILE}" }, rough, quitter`, {
  n: "[2, 10, 4]",
  more: `title: "${HOSTILE}"
charts:
  - { name: digits, y: normwise_digits, title: "${HOSTILE}" }
  - { kind: bar, y: max_radius }
  - { kind: scatter, x: condition, y: error }
  - { kind: history }
  - { kind: profile }
  - { kind: entry-errors }
  - { kind: digit-histogram }`,
});

Deno.test("the report works offline, and names stay text", async (test) => {
  using space = new Workspace(SPEC);
  await space.expect(0, "run", "spec.yaml");
  const executablePath = Deno.env.get("CHROMIUM") ?? "/usr/bin/chromium";
  await using browser = await chromium.launch({ executablePath });
  const page = await (await browser.newContext({ offline: true })).newPage(), incidents = [];
  const url = pathToFileURL(space.path("out/spec/report.html")).href;
  page.on(
    "request",
    (request) => /^(file|blob):/.test(request.url()) || incidents.push(request.url()),
  );
  page.on("console", (message) => message.type() === "error" && incidents.push(message.text()));
  page.on("pageerror", (error) => incidents.push(error.message));
  await page.goto(url);
  const column = async (name) => {
    const index = (await page.locator("#rows th").allTextContents()).indexOf(name);
    return await page.locator(`#rows td:nth-child(${index + 1})`).allTextContents();
  };

  await test.step("names, reasons and provenance are shown as text", async () => {
    assert.equal(await page.title(), HOSTILE);
    assert.equal(await page.locator("h1").textContent(), HOSTILE);
    assert.equal((await column("label"))[1], HOSTILE);
    assert.match(await page.locator("#failures").textContent(), /quitter=gave up <\/script>/);
    assert.match(await page.locator("#provenance").textContent(), /Deno.*backend[^]*problem: copy/);
    assert.equal(await page.locator("img").count(), 0);
  });

  await test.step("charts are drawn, explain a point, and hide a series", async () => {
    const chart = page.locator("#charts svg").first();
    assert.equal(await page.locator("#charts svg").count(), 7);
    assert.ok((await chart.locator("title").allTextContents()).includes("auto: 12 at 4"));
    const visible = () => chart.locator("[data-series='1']:visible").count();
    assert.ok(await visible() > 0);
    await chart.getByRole("button", { name: HOSTILE }).click();
    assert.equal(await visible(), 0);
  });

  await test.step("the table sorts by number and filters", async () => {
    const header = page.locator("#rows th").getByText("n", { exact: true });
    await header.click();
    assert.deepEqual([...new Set(await column("n"))], ["2", "4", "10"]);
    await header.click();
    await page.fill("#filter", "rough");
    assert.deepEqual(await column("n"), ["10", "4", "2"]);
    const headers = await page.locator("#rows th:visible").allTextContents();
    assert.ok(headers.includes("error") && !headers.includes("digits"), `${headers}`);
    const { x, width } = await page.locator("#rows th").getByText("seconds", { exact: true })
      .boundingBox();
    assert.ok(x + width < 1280);
  });

  await test.step("a chart's data downloads as CSV", async () => {
    const download = page.waitForEvent("download");
    await page.getByText("Download data").first().click();
    assert.equal((await download).suggestedFilename(), "digits.csv");
    const lines = Deno.readTextFileSync(await (await download).path()).split("\n");
    assert.deepEqual([lines[1], lines[4]], ["column,auto,2,12,,,", `column,'${HOSTILE},2,3,,,`]);
  });

  assert.deepEqual(incidents, []);
});

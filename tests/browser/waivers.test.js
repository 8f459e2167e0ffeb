// Open checks, waivers, premises and the ways to fail.

import assert from "node:assert/strict";
import { example } from "./bench.js";
import { WALL, scenario } from "./scenario.js";

const PACK = `format = 1
id = "acme"
extends = "jra-1999"
checks = [{ id = "acme.open", title = "Vibration", holds = "unknown()", answers = "neighbour.damage", source = "x" }]
`;
const OPEN = WALL.replace('standard = "jra-1999"', 'packs = ["acme.toml"]\nstandard = "acme"');
const FILES = { "a.toml": OPEN, "acme.toml": PACK };

scenario("an open check is waived from the results, with a reason that stays text", FILES, async (bench, page) => {
  assert.equal(await bench.open("a.toml"), "incomplete");
  await page.click("#to-open");
  await page.click('[data-waive="acme.open"]');
  await page.keyboard.press("Enter");
  await page.waitForSelector("dialog [role=alert]");
  await page.click("dialog [value=cancel]");
  assert.equal(await bench.text(), OPEN);

  const reason = '<img src=x onerror=alert(1)> "第5章"';
  await page.click('[data-waive="acme.open"]');
  await page.fill("dialog input", reason);
  await page.keyboard.press("Enter");
  await page.waitForSelector('[data-waiver="acme.open"]');
  assert.equal(await bench.verdict(), "ok");
  assert.equal(await page.textContent("#verdict"), "OK, 1 waived");
  assert.match(await page.locator(".checks [data-verdict=not-checked]").first().innerText(), /Not checked \(waived\)/);
  for (const tab of ["overview", "compare", "checks"]) {
    await bench.tab(tab);
    assert.ok((await page.locator(".results").innerText()).includes(reason), tab);
    assert.equal(await page.locator("main img").count(), 0);
  }

  await page.click('[data-waiver="acme.open"]');
  assert.equal(await bench.field("waivers[1].reason").inputValue(), reason);
  await page.click("#undo");
  assert.equal(await bench.verdict(), "incomplete");
});

scenario(
  "a waiver joins those of an included file",
  { ...FILES, "a.toml": `include = "b.toml"\n${OPEN}`, "b.toml": '[[waivers]]\ncheck = "other"\nreason = "kept"\n' },
  async (bench, page) => {
    await bench.open("a.toml");
    await bench.tab("checks");
    await page.click("[data-waive]");
    await page.fill("dialog input", "5");
    await page.keyboard.press("Enter");
    await page.waitForSelector("[data-waiver]");
    assert.match(await bench.text(), /"kept"[^]*"acme.open"[^]*"5"/);
  },
);

scenario("a waiver is typed into its form", FILES, async (bench, page) => {
  await bench.open("a.toml");
  await page.click("#inputs-more");
  await page.click('[data-add="waivers"]');
  assert.equal(await bench.fill("waivers[1].check", "acme.open"), "failed");
  assert.equal(await bench.fill("waivers[1].reason", "2026"), "ok");
  assert.match(String(await page.textContent("#waivers")), /Vibration: 2026/);
});

for (const name of ["gravity-wall", "slope"]) {
  scenario(`${name} has the form of waivers too`, { "a.toml": example(`${name}.toml`) }, async (bench, page) => {
    await bench.open("a.toml");
    await page.click("#inputs-more");
    await page.click('[data-add="waivers"]');
    await bench.fill("waivers[1].check", "none");
    await bench.fill("waivers[1].reason", "x");
    assert.match(String(await page.textContent(".warnings")), /the waiver of none is not used/);
  });
}

scenario("the ways to fail lead to their checks, over the premises", FILES, async (bench, page) => {
  await bench.open("a.toml");
  assert.ok(await page.locator("#premises li").count());
  await bench.tab("checks");
  await page.getByLabel("By way to fail").check();
  const way = (/** @type {string} */ id) => page.locator(`[data-way="${id}"]`);
  assert.match(await way("neighbour.damage").innerText(), /Vibration[^]*Not checked/);
  assert.match(await way("lagging.failure").innerText(), /lagging[^]*n\/a/);
  await way("wall.bending_failure").locator("button").click();
  await page.waitForSelector(".explanation .verdict.ok");
});

// The tabs of results.

import assert from "node:assert/strict";
import { example } from "./bench.js";
import { WALL, scenario } from "./scenario.js";

scenario("every template opens with a result, a figure and all its forms", {}, async (bench, page) => {
  const count = await page.locator("[data-template]").count();
  assert.ok(count > 1);
  for (let index = 0; index < count; index += 1) {
    await page.locator("[data-template]").nth(index).click();
    assert.equal(await bench.verdict(), "ok", `template ${index + 1}`);
    await page.waitForSelector("figure svg");
    for (const tab of await page.locator(".inputs [role=tab]").all()) await tab.click();
    await page.click("#home");
  }
});

scenario("a number leads to its working, and on to a source", { "a.toml": WALL }, async (bench, page) => {
  await bench.open("a.toml");
  await page.click('.cards [data-value="embedment.required"]');
  await page.waitForSelector(".explanation .substitution math");
  await page.click('.explanation [data-value="stage.1.embedment.chang"]');
  await page.waitForSelector('.explanation [data-rule="cantilever.length_factor"]');
  assert.match(String(await page.textContent(".explanation .rule-card")), /Source.*(reproduced|documented)/);
  await page.keyboard.press("Escape");
  assert.equal(await page.evaluate(() => document.activeElement?.getAttribute("data-value")), "embedment.required");

  await bench.tab("values");
  await page.fill("[type=search]", "pressure");
  await page.locator("[data-table]").first().click();
  await page.waitForSelector(".explanation table td.number");
});

scenario("a factor is overridden from the rules, and needs a source", { "a.toml": WALL }, async (bench, page) => {
  await bench.open("a.toml");
  await bench.tab("rules");
  await page.fill("[type=search]", "cantilever.length_factor");
  await page.click("button.rule");
  await page.click(".override");
  const key = 'factors."cantilever.length_factor"';
  assert.equal(await bench.fill(`${key}.value`, "2"), "failed");
  assert.notEqual(await bench.fill(`${key}.source`, "協議 3"), "failed");
  assert.match(String(await page.textContent(".rule-card")), /looser.*jra-1999: 2\.5/);
  assert.match(await bench.text(), /"cantilever.length_factor" = \{ value = 2\.0, source = "協議 3" \}/);
});

scenario(
  "a pack of the folder is picked as the standard",
  { "断面/a.toml": WALL, "acme.toml": example("pack.toml") },
  async (bench, page) => {
    await bench.open("断面/a.toml");
    await bench.field("standard").selectOption("acme-2026");
    assert.match(await bench.text(), /packs = \["\.\.\/acme\.toml"\]/);
    await bench.tab("checks");
    assert.match(String(await page.textContent(".checks")), /in-house limit/);
  },
);

scenario(
  "the language changes everything at once, and a user's text stays text",
  { "a.toml": WALL },
  async (bench, page) => {
    await bench.open("a.toml");
    const name = "<img src=x onerror=alert(1)>";
    await bench.fill("title", name);
    await page.click("#inputs-ground");
    await bench.fill("ground.layers[1].name", name);
    for (const tab of ["values", "compare", "checks", "overview"]) {
      await bench.tab(tab);
      assert.equal(await page.locator("main img").count(), 0);
    }
    assert.match(String(await page.textContent("figure svg")), /<img/);
    assert.doesNotMatch(await page.locator(".inputs").innerText(), /[ぁ-ん一-龠]/);
    await page.click("#language");
    await bench.verdict();
    assert.equal(await page.getAttribute("html", "lang"), "ja");
    assert.match(await page.locator("main").innerText(), /地下水位[^]*必要根入れ長/);
  },
);

const DEEP = WALL.replace("SP-III", "SP-II").replace("excavate = 2.0", "excavate = 3.0");

scenario("a failing wall comes back passing from the design tab", { "a.toml": DEEP }, async (bench, page) => {
  assert.equal(await bench.open("a.toml"), "ng");
  await bench.tab("design");
  await page.click("#run");
  await page.waitForSelector("[data-adopt='1']:enabled");
  // A design from earlier inputs would undo the edits since.
  await bench.fill("title", "B");
  assert.ok(await page.isDisabled("[data-adopt='1']"));
  await page.click("#undo");
  await page.click("[data-adopt='1']");
  assert.equal(await bench.verdict(), "ok");
  assert.match(await bench.text(), /water = 2\.0 {2}# 豊水期/);
});

scenario(
  "the sensitivity tab ranks the inputs, sweeps one, and can be stopped",
  { "a.toml": WALL },
  async (bench, page) => {
    await bench.open("a.toml");
    await bench.tab("sensitivity");
    await page.click("#run");
    await page.waitForSelector(".study svg");
    assert.match(await page.locator(".study").innerText(), /Where the verdict turns/);

    await page.selectOption("#varied", "stages[1].excavate");
    for (const [id, text] of Object.entries({ from: "2", to: "5", step: "1" })) await page.fill(`#${id}`, text);
    await page.click("#run");
    await page.getByText(/^4 rows/).waitFor();
    assert.match((await bench.download("xlsx")).bytes.toString("latin1", 0, 2), /PK/);

    await page.fill("#step", "0.0001");
    await page.click("#run");
    await page.waitForSelector("progress[max]");
    await page.click("#run");
    assert.match(await page.locator(".results .refusal").innerText(), /cancel|stop/i);
  },
);

// The forms of what the page cannot know beforehand: a pack's own inputs, and a structure without pages.

import assert from "node:assert/strict";
import { example } from "./bench.js";
import { WALL, scenario } from "./scenario.js";

const PACK = `format = 1
id = "acme"
extends = "jra-1999"

[inputs."acme.importance"]
title = { ja = "重要度", en = "Importance <img src=x>" }
choices = { A = { ja = "近接施工", en = "Near neighbours" }, B = { ja = "一般", en = "Ordinary" } }
source = "1.2"

[inputs."acme.rqd"]
title = { ja = "コア採取率", en = "Core recovery" }
unit = "%"
range = [0, 100]
per = "layer"
source = "1.3"

[inputs."acme.reuses"]
title = { ja = "転用回数", en = "Times reused" }
per = "support"
source = "1.4"

[[checks]]
id = "acme.depth"
title = "Depth"
demand = "excavation.depth"
limit = 'if(acme.importance == "A", 1.5, 20)'
source = "2.1"
`;

/** @param {string} project */
const underPack = (project) => ({
  "acme.toml": PACK,
  "a.toml": project.replace('standard = "jra-1999"', 'standard = "acme"\npacks = ["acme.toml"]'),
});

scenario("a declared input is chosen from its list, and decides the verdict", underPack(WALL), async (bench, page) => {
  assert.equal(await bench.open("a.toml"), "incomplete");
  const importance = bench.field('inputs."acme.importance"');
  await importance.selectOption({ label: "Near neighbours" });
  assert.equal(await bench.verdict(), "ng");
  assert.match(await page.locator('[data-group="inputs"]').innerText(), /Importance <img src=x>/);
  await importance.selectOption({ label: "Ordinary" });
  assert.equal(await bench.verdict(), "ok");
  assert.match(await bench.text(), /\[inputs\]\n"acme.importance" = "B"/);

  // Under a standard that does not declare it, it stays in view until it is removed.
  await bench.field("standard").selectOption("jra-1999");
  await page.getByText("acme.importance = B").waitFor();
  await importance.click();
  assert.doesNotMatch(await bench.text(), /acme\.importance/);
  assert.equal(await page.locator('[data-group="inputs"]').count(), 0);
});

const BROKEN = String(example("strutted.toml")).replace(/^type = .*pile"/m, "");

scenario("layers and supports have a column for each, even among mistakes", underPack(BROKEN), async (bench, page) => {
  assert.equal(await bench.open("a.toml"), "failed");
  await page.click("#inputs-ground");
  await bench.paste('ground.layers[1].inputs."acme.rqd"', "80\n120");
  await page.locator("th", { hasText: /Core recovery\s*%/ }).waitFor();
  await bench.field('ground.layers[1].inputs."acme.rqd"').press("Enter");
  assert.equal(await page.locator(":focus").getAttribute("data-key"), 'ground.layers[2].inputs."acme.rqd"');
  await page.click("#inputs-stages");
  await bench.fill('supports[2].inputs."acme.reuses"', "3");
  assert.match(await bench.text(), /"acme.rqd" = 80[^]*"acme.rqd" = 120[^]*"acme.reuses" = 3/);

  await page.click("#inputs-wall");
  await bench.field("wall.type").selectOption("sheet-pile");
  await page.click("#inputs-ground");
  await page.locator(".mistake", { hasText: /Row 2 Core recovery.*out of range/ }).waitFor();
});

scenario("a structure that has no pages of its own gets plain ones", { "a.toml": WALL }, async (bench, page) => {
  await page.route("**/api/setup", async (route) => {
    const json = await (await route.fetch()).json();
    json.structures[0] = { ...json.structures[0], id: "deck", title: { ja: "覆工", en: "Decking" } };
    await route.fulfill({ json });
  });
  await page.reload();
  await bench.open("a.toml");
  await page.getByRole("tab", { name: "Decking" }).click();
  assert.equal(await bench.field("wall.section").inputValue(), "SP-III");
});

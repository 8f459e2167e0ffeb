// The whole job, step by step as docs/guide.ja.md tells it. With DODOME_UPDATE=1 it takes the guide's pictures again.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { PROGRAM, example, repository } from "./bench.js";
import { scenario } from "./scenario.js";

/** @typedef {import("./bench.js").Bench} Bench */

/** @param {Bench} bench @param {string} name */
async function picture({ page }, name) {
  if (process.env.DODOME_UPDATE) await page.screenshot({ path: repository(`docs/images/${name}.png`) });
}

/** @param {Bench} bench */
async function importLog(bench) {
  await bench.drop("BED0001.XML", example("job/BED0001.XML"));
  await bench.page.waitForSelector("#imported");
  // The log neither classes nor tests its fill, and the page must not guess.
  assert.equal(await bench.verdict(), "failed");
  assert.equal(await bench.field("ground.layers[1].soil").getAttribute("aria-invalid"), "true");
  assert.equal(await bench.field("ground.water").inputValue(), "2.1");
  await bench.field("ground.layers[1].soil").selectOption("sand");
  assert.equal(await bench.verdict(), "incomplete");
  assert.equal(await bench.fill("ground.layers[1].n", "４"), "ok");
  await picture(bench, "ground");
}

/** @param {Bench} bench */
async function addStrut(bench) {
  const { page } = bench;
  await page.click("#inputs-general");
  await bench.fill("title", "A 断面");
  await page.click("#inputs-stages");
  assert.equal(await bench.fill("stages[1].excavate", "4.5"), "ng");
  assert.match(String(await page.textContent("figure svg")), /H = 4\.50/);

  await bench.fill("stages[1].excavate", "2");
  await page.click("[data-add=supports]");
  const strut = { depth: "1", section: "H-300-lease", spacing: "4", length: "8", wale: "H-300-lease" };
  for (const [key, text] of Object.entries(strut)) await bench.fill(`supports[1].${key}`, text);
  for (const [key, text] of Object.entries({ "stages[2].install": "S1", "stages[3].excavate": "4.5" })) {
    await page.click("[data-add=stages]");
    await bench.fill(key, text);
  }
  assert.equal(await bench.verdict(), "ng");
  await page.click(".topics button:has([data-verdict=ng])");
  assert.match(await page.locator(".explanation h2").innerText(), /腹起し.*曲げ/);
  await page.locator(".explanation button.line").first().click();
  await page.waitForSelector(".explanation:has(.step:not(.check)) .rule-card");
  await picture(bench, "derivation");
  await page.keyboard.press("Escape");
  assert.equal(await bench.fill("supports[1].wale", "H-350-lease"), "ng");
}

/** @param {Bench} bench */
async function addWells(bench) {
  const { page } = bench;
  assert.match(await page.locator(".topics button:has([data-verdict=ng])").innerText(), /掘削底面/);
  await page.click("#inputs-ground");
  for (const [key, text] of Object.entries({ head: "2.1", relieved_head: "4.5" })) {
    await page.selectOption('[data-group="ground.layers"] select.add', `ground.layers.${key}`);
    await bench.fill(`ground.layers[4].${key}`, text);
  }
  assert.equal(await bench.verdict(), "ok");
  assert.match(String(await page.textContent("#premises")), /減圧井/);
  await page.click("#inputs-stages");
}

/** @param {Bench} bench */
async function compare(bench) {
  const { page } = bench;
  await bench.tab("compare");
  assert.equal(await page.locator(".compared thead th").count(), 5);
  await page.locator("[data-why]").first().click();
  await page.waitForSelector(".why svg");
  await picture(bench, "comparison");
  assert.match((await bench.download("html")).bytes.toString(), /比較検討書/);
}

/** @param {Bench} bench */
async function saveAndReport(bench) {
  const { page } = bench;
  await page.keyboard.press("ControlOrMeta+S");
  await page.fill("dialog input", "A 断面");
  await page.keyboard.press("Enter");
  await page.waitForSelector(".unsaved", { state: "detached" });
  assert.match(bench.read("A 断面.toml"), /excavate = 2\.0 {2}# 掘削深さ/);

  const [project, report] = [join(bench.folder, "A 断面.toml"), join(bench.folder, "report.html")];
  assert.equal(spawnSync(PROGRAM, ["report", project, "-o", report, "--lang", "ja"]).status, 0);
  await bench.tab("report");
  await page.frameLocator("iframe").getByText("すべての照査を満足する").waitFor();
  const html = await bench.download("html");
  assert.equal(html.name, "A 断面_計算書.html");
  assert.ok(html.bytes.toString() === bench.read("report.html"), "the command line writes another report");
  for (const [format, start] of Object.entries({ xlsx: /^PK/, dxf: /SECTION/, pdf: /^%PDF/ })) {
    assert.match((await bench.download(format)).bytes.toString("latin1", 0, 40), start);
  }
}

scenario(
  "from a borehole log to a saved project and its report",
  {},
  async (bench) => {
    for (const step of [importLog, addStrut, addWells, compare, saveAndReport]) await step(bench);
  },
  "ja",
);

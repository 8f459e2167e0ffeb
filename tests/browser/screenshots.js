// Photographs every tab in both languages: `npm run screenshots -- FOLDER [EXAMPLE...]`.

import { join } from "node:path";
import { Bench, example, launch } from "./bench.js";

const [folder = "screenshots", ...names] = process.argv.slice(2);
const browser = await launch();
for (const name of names.length ? names : ["staged", "catch-wall", "slope"]) {
  for (const lang of ["ja", "en"]) {
    const bench = await Bench.start(browser, { [`${name}.toml`]: example(`${name}.toml`) }, lang);
    try {
      await photograph(bench, name, (tab) => join(folder, `${name}-${lang}-${tab}.png`));
    } finally {
      await bench.stop();
    }
  }
}
await browser.close();

/** @param {Bench} bench @param {string} name @param {(tab: string) => string} path */
async function photograph(bench, name, path) {
  const { page } = bench;
  const shoot = (/** @type {string} */ tab) => page.screenshot({ path: path(tab) });
  await shoot("home");
  await bench.open(`${name}.toml`);
  const forms = await page.locator(".inputs [role=tab]").all();
  const tabs = await page.locator(".results [role=tab]").all();
  for (const [index, tab] of tabs.entries()) {
    await forms[index % forms.length]?.click();
    await tab.click();
    for (const opener of ["#run", "[data-why]", "button.rule"]) {
      await bench.verdict();
      if (await page.locator(opener).count()) await page.locator(opener).first().click();
    }
    await bench.verdict();
    await page.waitForTimeout(300);
    await shoot(String(await tab.getAttribute("id")).replace("results-", ""));
  }
  await bench.tab("checks");
  await page.locator(".checks [data-value]").last().click();
  await page.waitForSelector(".explanation h2");
  await shoot("explanation");
  if (bench.faults.length) throw new Error(bench.faults.join("\n"));
}

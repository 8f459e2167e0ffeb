// Times an edit in the page: from the keystroke until the new verdict and figure have been painted.
// `DODOME=target/release/dodome npm run latency -- [EXAMPLE KEY FROM STEP FIGURE]`

import { Bench, example, launch } from "./bench.js";

const EDITS = 100;
const [name = "staged", key = "ground.water", from = "1.5", step = "0.005", figure = "envelope"] =
  process.argv.slice(2);

const browser = await launch();
const bench = await Bench.start(browser, { "a.toml": example(`${name}.toml`) }, "ja");
const { page } = bench;
await bench.open("a.toml");
for (const tab of await page.locator(".inputs [role=tab]").all())
  if (!(await bench.field(key).count())) await tab.click();
await page.selectOption("#figure", await page.locator(`#figure [value*="${figure}"]`).first().getAttribute("value"));

/** @type {number[]} */
const times = [];
for (let edit = 1; edit <= EDITS; edit += 1) {
  const text = (Number(from) + edit * Number(step)).toFixed(3);
  times.push(await bench.field(key).evaluate(timeEdit, text));
}
await bench.stop();
await browser.close();

times.sort((a, b) => a - b);
const [median, late, worst] = [0.5, 0.95, 1].map((share) => times[Math.ceil(share * EDITS) - 1]?.toFixed(0));
console.log(`${name}, ${EDITS} edits of ${key}: median ${median} ms, 95th percentile ${late} ms, worst ${worst} ms`);

/** Runs in the page. @param {HTMLInputElement} field @param {string} text @returns {Promise<number>} */
async function timeEdit(field, text) {
  const verdict = /** @type {HTMLElement} */ (document.getElementById("verdict"));
  const start = performance.now();
  await new Promise((done) => {
    const observer = new MutationObserver(() => verdict.dataset.state !== "waiting" && done(observer.disconnect()));
    observer.observe(verdict, { attributes: true });
    field.focus();
    field.value = text;
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
  });
  if (verdict.dataset.state === "failed") throw new Error(`${text} is refused`);
  // A task queued from a frame's callback runs once that frame is painted.
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return performance.now() - start;
}

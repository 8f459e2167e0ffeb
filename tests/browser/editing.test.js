// Forms, grids, undo, and the files on disk.

import assert from "node:assert/strict";
import { example } from "./bench.js";
import { WALL, scenario } from "./scenario.js";

/** @param {string} name @param {Parameters<typeof scenario>[2]} steps of a test that starts at the ground of WALL */
function onGround(name, steps) {
  scenario(name, { "a.toml": WALL }, async (bench, page) => {
    await bench.open("a.toml");
    await page.click("#inputs-ground");
    await steps(bench, page);
  });
}

onGround("a value that is cleared and retyped keeps its comment, and is one step of undo", async (bench, page) => {
  await bench.fill("ground.water", "");
  await page.keyboard.type("1.25");
  assert.equal(await bench.text(), WALL.replace("water = 2.0", "water = 1.25"));
  await page.keyboard.press("ControlOrMeta+Z");
  assert.equal(await bench.text(), WALL);
  assert.equal(await page.locator(".unsaved").count(), 0);
  await page.click("#redo");
  await bench.verdict();
  assert.equal(await bench.field("ground.water").inputValue(), "1.25");
});

onGround("an input method's unfinished word is left alone", async (bench, page) => {
  const browser = await page.context().newCDPSession(page);
  await bench.field("ground.layers[1].name").focus();
  await browser.send("Input.imeSetComposition", { text: "もりど", selectionStart: 3, selectionEnd: 3 });
  await bench.verdict();
  assert.equal(await page.locator(".unsaved").count(), 0);
  await browser.send("Input.insertText", { text: "盛土" });
  assert.match(await bench.text(), /name = "盛土"/);
});

onGround("a mistake shows at its field, and the last result is marked as not current", async (bench, page) => {
  assert.equal(await bench.fill("ground.layers[2].gamma", "1900"), "failed");
  const described = await bench.field("ground.layers[2].gamma").getAttribute("aria-describedby");
  assert.match(String(await page.textContent(`[id="${described}"]`)), /out of range/);
  assert.match(await page.locator(".results").innerText(), /is not current/);
  assert.equal(await page.locator(".results .answer").evaluate((it) => getComputedStyle(it).filter), "grayscale(1)");
  await page.click("#inputs-wall");
  await page.click("#mistakes button");
  await page.waitForSelector("[data-key='ground.layers[2].gamma']:focus");
  assert.equal(await bench.fill("ground.layers[2].gamma", "19"), "ok");
});

onGround(
  "while an answer is awaited there is no verdict, and a late answer is not taken for current",
  async (bench, page) => {
    await page.click("#inputs-stages");
    const held = new Promise((hold) => page.route("**/api/check", hold, { times: 1 }));
    await bench.field("stages[1].excavate").fill("2.1");
    const late = await held;
    await bench.field("stages[1].excavate").fill("9");
    assert.equal(await page.getAttribute("#verdict", "data-state"), "waiting");
    await late.continue();
    assert.equal(await bench.verdict(), "ng");
  },
);

onGround("cells from Excel fill the grid and add rows", async (bench, page) => {
  await bench.paste("ground.layers[2].bottom", "8.5\t粘性土\t６\r\n1,000e\t礫\t\r\n");
  assert.equal(await bench.verdict(), "failed");
  assert.match(
    await bench.text(),
    /\{ bottom = 8.5, soil = "clay", n = 6 \}, {2}# Ds\n {2}\{ bottom = "1,000e", soil = "gravel" \}/,
  );
  await page.click("#undo");
  assert.equal(await bench.text(), WALL);

  await bench.paste("ground.layers[1].c", "1\t2\n");
  assert.match(await page.locator("dialog").innerText(), /has 2 columns/);
  await page.keyboard.press("Escape");

  await bench.paste("ground.layers[1].name", "土質名\t層厚(m)\tN値\n細砂\t4\t12\n砂礫\t16\t40\n");
  await page.waitForSelector("#imported");
  assert.equal(await bench.field("ground.layers[2].bottom").inputValue(), "20");
  assert.equal(await bench.field("ground.water").inputValue(), "2");
});

onGround("the keyboard moves through tabs and rows, and moves a row with its comment", async (bench, page) => {
  await page.keyboard.press("ArrowRight");
  await page.waitForSelector("#inputs-wall[aria-selected=true]:focus");
  await page.keyboard.press("ArrowLeft");
  await bench.field("ground.layers[1].n").press("Enter");
  await page.waitForSelector("[data-key='ground.layers[2].n']:focus");
  await page.keyboard.press("Alt+ArrowUp");
  assert.match(await bench.text(), /n = 25 \}, {2}# Ds\n.*n = 10 \}, {2}# 埋土/);
  const unnamed = await page
    .locator("main :is(input, select)")
    .evaluateAll((all) => all.filter((it) => !it.ariaLabel && !(/** @type {HTMLInputElement} */ (it).labels?.length)));
  assert.deepEqual(unnamed, []);
});

onGround("a strut and its stages are added in the grids, and the stages follow its name", async (bench, page) => {
  await page.click("#inputs-stages");
  await page.click("[data-add=supports]");
  await bench.fill("supports[1].depth", "1");
  assert.match(await page.locator("[data-group=supports]").innerText(), /no stage installs S1/);
  for (const [key, text] of Object.entries({ "stages[2].install": "S1", "stages[3].excavate": "4" })) {
    await page.click("[data-add=stages]");
    await bench.fill(key, text);
  }
  assert.notEqual(await bench.fill("supports[1].name", "1段目"), "failed");
  assert.equal(await bench.field("stages[2].install").inputValue(), "1段目");
});

onGround("a text that is not TOML is mended in the text", async (bench, page) => {
  await page.click("#inputs-text");
  assert.equal(await bench.fill("text", WALL.replace("water =", "water = =")), "failed");
  assert.match(await page.locator("#mistakes").innerText(), /line 7/);
  assert.match(await page.locator("#mistakes .excerpt").innerText(), /^water = = 2\.0/);
  assert.equal(await page.locator("#mistakes .excerpt mark").count(), 1);
  assert.equal(await bench.fill("text", WALL), "ok");
});

onGround("a change on disk is noticed and never overwritten", async (bench, page) => {
  const [mine, theirs] = [WALL.replace("water = 2.0", "water = 3.0"), `${WALL}# theirs\n`];
  await bench.fill("ground.water", "3");
  bench.write("a.toml", theirs);
  await page.waitForSelector("#conflict");
  await page.click("#save");
  await page.click("dialog [value=reload]");
  await page.waitForSelector("#conflict", { state: "detached" });
  assert.deepEqual([await bench.text(), bench.read("a.toml")], [theirs, theirs]);
  await page.click("#undo");
  assert.equal(await bench.text(), mine);
});

onGround("unsaved work is not lost without a warning", async (bench, page) => {
  await bench.fill("ground.water", "3");
  const warned = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  assert.equal((await warned).type(), "beforeunload");
  await (await warned).dismiss();
  await page.click("#home");
  await page.locator("[data-template]").first().click();
  await page.click("dialog [value=save]");
  await bench.verdict();
  assert.equal(bench.read("a.toml"), WALL.replace("water = 2.0", "water = 3.0"));
});

onGround("when the server has gone, the page says so and keeps the text", async (bench, page) => {
  await bench.fill("ground.water", "3");
  await page.route("**/api/*", (route) => route.abort());
  await bench.field("ground.water").fill("4");
  assert.match(await page.locator("dialog").innerText(), /cannot be reached/);
  await page.keyboard.press("Escape");
  assert.equal(await bench.field("ground.water").inputValue(), "3");
  assert.match(await bench.text(), /water = 3\.0/);
});

const JOB = Object.fromEntries(
  ["section-a.toml", "shared.toml", "BED0001.XML"].map((name) => [name, example(`job/${name}`)]),
);

scenario(
  "what is included shows through, is copied before it changes, and is followed on disk",
  JOB,
  async (bench, page) => {
    await bench.open("section-a.toml");
    await page.click("#inputs-ground");
    assert.equal(await page.locator(".grid.fixed tbody tr").count(), 4);
    assert.equal(await bench.field("ground.layers[1].n").getAttribute("placeholder"), "4");
    await bench.fill("ground.layers[1].n", "6");
    assert.match(await bench.text(), /\{ bottom = 0.8, soil = "sand", n = 6 \}/);

    await page.click("#inputs-wall");
    bench.write("shared.toml", bench.read("shared.toml").replace("SP-III", "SP-IV"));
    await page.waitForSelector("[data-key='wall.section'][placeholder=SP-IV]");
    await bench.verdict();
    assert.match(String(await page.textContent("figure svg")), /SP-IV/);
  },
);

scenario("a slope's points and water table are edited", { "a.toml": example("slope.toml") }, async (bench, page) => {
  await bench.open("a.toml");
  await page.click("#inputs-ground");
  await bench.fill("slope.surface[1][1]", "-40");
  assert.notEqual(await bench.fill("slope.water", "-40, -1; 60, -2"), "failed");
  assert.match(await bench.text(), /surface = \[\s*\[-40\.0, [^]*water = \[\[-40, -1\], \[60, -2\]\]/);
});

for (const name of ["strutted.toml", "catch-wall.toml"]) {
  scenario(
    `every group of ${name} can be added, and its mistakes have fields`,
    { [name]: example(name) },
    async (bench, page) => {
      await bench.open(name);
      const pressed = new Set();
      const next = () =>
        page
          .locator("[data-more][aria-expanded=false], [data-add]")
          .evaluateAll((all) => all.map((it) => it.outerHTML.match(/data-(more|add)="[^"]*"/)?.[0]));
      for (const tab of await page.locator(".inputs [role=tab]").all()) {
        await tab.click();
        for (let button; (button = (await next()).find((it) => !pressed.has(it)));) {
          pressed.add(button);
          await page.click(`[${button}]`);
          await bench.verdict();
        }
      }
      assert.ok(pressed.size > 15 && !(await page.locator("dialog").count()));
      for (const mistake of await page.locator("#mistakes button").all()) {
        await page.click("#inputs-general");
        await mistake.click();
        await page.waitForSelector(".inputs .panel :focus");
        assert.equal(await page.locator("textarea").count(), 0, await mistake.innerText());
      }
    },
  );
}

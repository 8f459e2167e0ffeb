// A test with a server and a page of its own, which also fails on any error of the page's scripts.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Bench, launch } from "./bench.js";

export const WALL = `# 第1工区
format = 1
title = "A"
standard = "jra-1999"

[ground]
water = 2.0  # 豊水期
layers = [
  { bottom = 3.0, soil = "sand", n = 10 },  # 埋土
  { bottom = 20.0, soil = "sand", n = 25 },  # Ds
]

[excavation]
width = 8.0
length = 20.0

[wall]
type = "sheet-pile"
section = "SP-III"

[[stages]]
excavate = 2.0
`;

const browser = await launch();
after(() => browser.close());

/**
 * @param {string} name
 * @param {Record<string, string | Buffer>} files what the folder holds
 * @param {(bench: Bench, page: import("playwright-core").Page) => Promise<void>} steps
 */
export function scenario(name, files, steps, lang = "en") {
  test(name, async () => {
    const bench = await Bench.start(browser, files, lang);
    try {
      await steps(bench, bench.page);
    } finally {
      await bench.stop();
      assert.deepEqual(bench.faults, []);
    }
  });
}

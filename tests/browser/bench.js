// Starts `dodome serve` on a folder of its own, and opens it in headless Chromium.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** A path from the root of the repository. @param {string} path */
export const repository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** @param {string} name */
export const example = (name) => readFileSync(repository(`examples/${name}`));

export const PROGRAM = process.env.DODOME ?? repository("target/debug/dodome");

export function launch() {
  const executablePath = process.env.DODOME_BROWSER ?? ["/usr/bin/chromium", "/usr/bin/google-chrome"].find(existsSync);
  return chromium.launch(executablePath ? { executablePath } : { channel: "msedge" });
}

export class Bench {
  /** Errors of the page's scripts, and requests for anything but our own server. @type {string[]} */
  faults = [];

  /** @param {string} folder @param {import("node:child_process").ChildProcess} server @param {import("playwright-core").Page} page */
  constructor(folder, server, page) {
    this.folder = folder;
    this.server = server;
    this.page = page;
  }

  /** @param {import("playwright-core").Browser} browser @param {Record<string, string | Buffer>} files */
  static async start(browser, files, lang = "en") {
    const folder = mkdtempSync(join(tmpdir(), "土留め "));
    const env = { ...process.env, XDG_CONFIG_HOME: join(folder, ".config"), DODOME_PLUGIN_PATH: undefined };
    const server = spawn(PROGRAM, ["serve", folder, "--lang", lang], { env, stdio: ["ignore", "pipe", "ignore"] });
    process.once("exit", () => server.kill()).setMaxListeners(0);
    const [address] = await once(createInterface(server.stdout), "line");
    const bench = new Bench(folder, server, await browser.newPage({ viewport: { width: 1366, height: 700 } }));
    Object.entries(files).forEach(([name, content]) => bench.write(name, content));
    bench.page.setDefaultTimeout(Number(process.env.DODOME_PATIENCE ?? 60_000));
    bench.page.on("pageerror", (error) => bench.faults.push(String(error.stack)));
    bench.page.on("console", (line) => /Content Security/.test(line.text()) && bench.faults.push(line.text()));
    bench.page.on(
      "request",
      (it) => it.url().startsWith(address) || /^blob:/.test(it.url()) || bench.faults.push(it.url()),
    );
    // The page's files as they are on disk, to try a change without building the program.
    if (process.env.DODOME_PAGE) {
      const path = (/** @type {string} */ url) => join(String(process.env.DODOME_PAGE), url.slice(address.length));
      await bench.page.route(/\.(js|css)$/, (route) => route.fulfill({ path: path(route.request().url()) }));
    }
    try {
      await bench.page.goto(address);
      await bench.page.waitForSelector(".home");
      await bench.page.unrouteAll();
      return bench;
    } catch (error) {
      await bench.stop();
      throw error;
    }
  }

  async stop() {
    await this.page.close();
    if (this.server.kill()) await once(this.server, "exit");
    rmSync(this.folder, { recursive: true });
  }

  /** @param {string} name @param {string | Buffer} content */
  write(name, content) {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), content);
  }

  /** @param {string} name */
  read = (name) => readFileSync(join(this.folder, name), "utf8");

  /** Waits until nothing is being calculated, and gives the verdict or `failed`. */
  async verdict() {
    await this.page.waitForFunction(
      () => document.querySelector("#verdict") && !document.querySelector('[data-state="waiting"], [aria-busy="true"]'),
    );
    return this.page.getAttribute("#verdict", "data-state");
  }

  /** @param {string} path */
  async open(path) {
    await this.page.click(`[data-path="${path}"]`);
    return this.verdict();
  }

  /** @param {string} key */
  field = (key) => this.page.locator(`[data-key='${key}']`);

  /** @param {string} key @param {string} text */
  async fill(key, text) {
    await this.field(key).fill(text);
    return this.verdict();
  }

  /** @param {string} id of a tab of results */
  async tab(id) {
    await this.page.click(`#results-${id}`);
    await this.verdict();
  }

  /** The project's text as the page holds it. */
  async text() {
    const chosen = await this.page.getAttribute('.inputs [aria-selected="true"]', "id");
    await this.verdict();
    await this.page.click("#inputs-text");
    const text = await this.page.inputValue("textarea");
    await this.page.click(`#${chosen}`);
    return text;
  }

  /** Drops a file on the page. @param {string} name @param {Buffer} content */
  drop(name, content) {
    return this.page.evaluate(
      ({ name, bytes }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      { name, bytes: [...content] },
    );
  }

  /** Pastes through the clipboard, as from Excel. @param {string} key @param {string} text */
  async paste(key, text) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.field(key).focus();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** The name and the bytes of what a button downloads. @param {string} format */
  async download(format) {
    const [file] = await Promise.all([
      this.page.waitForEvent("download"),
      this.page.click(`[data-download="${format}"]`),
    ]);
    return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
  }
}

// The frame of the page, and what listens to the whole window.

import { call, checked } from "./api.js";
import { complain } from "./dialog.js";
import { h, patch } from "./dom.js";
import { isUnsaved, redo, undo } from "./editing.js";
import { drop, list, lookAtDisk, open, resolveConflict, save, saveAs } from "./files.js";
import { inputPane } from "./form/pane.js";
import { home } from "./home.js";
import { closeExplanation } from "./results/explain.js";
import { resultPane } from "./results/pane.js";
import { overallTitle } from "./results/parts.js";
import { drawWith, state, t, update } from "./state.js";

/** How often the folder is looked at while the page is in view, in ms. */
const WATCH = 3000;

const isEditing = () => !!state.project && !state.home;

/** @param {string} id @param {string} label @param {() => unknown} act @param {Props} [props] */
function action(id, label, act, props) {
  return h("button", { key: id, id, onclick: () => Promise.resolve(act()).catch(complain), ...props }, label);
}

/** @param {import("./state.js").Project} project */
function tools(project) {
  const mark = project.now.text !== project.saved || !project.stamp;
  return [
    h("span.file", { title: project.path }, project.path),
    mark && h("span.unsaved", { key: "unsaved" }, t("未保存", "unsaved")),
    h("span.gap", { key: "before" }),
    action("home", t("新規・開く", "New / Open"), () => (update({ home: true }), list())),
    action("undo", t("元に戻す", "Undo"), undo, { title: "Ctrl+Z", disabled: !project.past.length }),
    action("redo", t("やり直す", "Redo"), redo, { title: "Ctrl+Y", disabled: !project.future.length }),
    action("save-as", t("別名で保存", "Save as"), () => saveAs(), { title: "Ctrl+Shift+S" }),
    action("save", t("保存", "Save"), save, { title: "Ctrl+S", class: "primary" }),
    overall(),
  ];
}

/** The verdict, which is shown only while it is that of what the forms say. */
function overall() {
  const { value, status } = checked.follow();
  const result = status === "current" ? value : null;
  const otherwise = status === "failed" ? t("計算できません", "No result") : t("計算中…", "Working…");
  const props = { id: "verdict", "data-state": result?.verdict ?? status, class: !!result?.waivers && "waived" };
  return h("output", props, result ? overallTitle(result) : otherwise);
}

function switchLanguage() {
  update({ lang: state.lang === "ja" ? "en" : "ja" });
  sessionStorage.setItem("lang", state.lang);
}

function splitter() {
  const move = (/** @type {number} */ split) => update({ split: Math.min(75, Math.max(20, split)) });
  return h("div.splitter", {
    role: "separator",
    tabindex: 0,
    "aria-orientation": "vertical",
    "aria-label": t("入力欄の幅", "Width of the inputs"),
    "aria-valuenow": Math.round(state.split),
    onpointerdown: (/** @type {PointerEvent} */ event) =>
      /** @type {Element} */ (event.target).setPointerCapture(event.pointerId),
    onpointermove: (/** @type {PointerEvent} */ event) => event.buttons && move((100 * event.clientX) / innerWidth),
    onkeydown: (/** @type {KeyboardEvent} */ event) =>
      move(state.split + ({ ArrowLeft: -4, ArrowRight: 4 }[event.key] ?? 0)),
  });
}

function page() {
  const project = state.home ? null : state.project;
  const changed = h(
    "p.notice.across",
    { role: "alert" },
    t("このファイルは、ほかのプログラムで変更されました。", "Another program has changed this file."),
    action("conflict", t("対処する…", "Resolve…"), resolveConflict),
  );
  return [
    h(
      "header",
      {},
      h("h1", { title: state.setup.version }, h("img", { src: "icon.svg", alt: "" }), "dodome"),
      project ? tools(project) : h("span.gap", {}, t("土留め・擁壁の照査", "Checks of earth-retaining structures")),
      action("language", t("English", "日本語"), switchLanguage, { lang: t("en", "ja") }),
    ),
    project && state.changedOnDisk && changed,
    project ? h("main.bench", { style: `--split:${state.split}%` }, inputPane(), splitter(), resultPane()) : home(),
    h("div.toast", { role: "status" }, state.toast),
  ];
}

/** @param {KeyboardEvent} event */
function shortcut(event) {
  if (!isEditing() || event.isComposing || document.querySelector("dialog")) return;
  if (event.key === "Escape") return closeExplanation();
  const keys = event.shiftKey ? { s: () => saveAs(), z: redo } : { s: save, z: undo, y: redo };
  const act = (event.ctrlKey || event.metaKey) && Reflect.get(keys, event.key.toLowerCase());
  // A search box keeps its own undo.
  const isElsewhere = event.target instanceof HTMLInputElement && !event.target.dataset.key;
  if (!act || (isElsewhere && event.key.toLowerCase() !== "s")) return;
  event.preventDefault();
  act().catch(complain);
}

function listen() {
  addEventListener("keydown", shortcut);
  addEventListener("beforeunload", (event) => isUnsaved() && event.preventDefault());
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    drop(file).catch(complain);
  });
  // If the server has gone, the next edit says so.
  const look = () => (document.hidden ? Promise.resolve() : lookAtDisk().catch(() => {}));
  const watch = () => setTimeout(() => look().then(watch), WATCH);
  addEventListener("focus", look);
  watch();
}

async function boot() {
  state.setup = await call("setup");
  state.lang = /** @type {Lang | null} */ (sessionStorage.getItem("lang")) ?? state.setup.lang;
  await list();
  const root = /** @type {HTMLElement} */ (document.getElementById("app"));
  drawWith(() => {
    document.documentElement.lang = state.lang;
    document.title = state.project ? `${state.project.path} – dodome` : "dodome";
    patch(root, page());
  });
  listen();
  update();
  if (location.hash.length > 1) await open(decodeURIComponent(location.hash.slice(1)));
}

boot().catch(complain);

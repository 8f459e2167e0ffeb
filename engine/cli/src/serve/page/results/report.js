// The 計算書: a preview, and the files to hand in.

import { Query, checked, send, source } from "../api.js";
import { complain } from "../dialog.js";
import { h } from "../dom.js";
import { settled } from "../editing.js";
import { state, t, update } from "../state.js";
import { answered, tick } from "./parts.js";

let isFull = false;
/** The downloads that are being made. @type {Set<string>} */
const making = new Set();
let previewed = "";

/** The address of the report as a page. @type {Query<string>} */
const preview = new Query(async (request) => {
  const page = await (await send("report", request)).blob();
  URL.revokeObjectURL(previewed);
  return (previewed = URL.createObjectURL(page));
});

export function report() {
  const name = t("計算書", "calculations");
  const formats = { pdf: "PDF", xlsx: "Excel", html: "HTML", dxf: t("DXF（断面図）", "DXF (section)") };
  const title = t("計算書のプレビュー", "Preview of the report");
  return [
    h(
      "div.toolbar",
      {},
      h("b", {}, t("ダウンロード", "Download")),
      Object.entries(formats).map(([format, label]) => downloadButton(label, name, { format, full: isFull })),
      h("span.grow"),
      tick(t("すべての段階・部材の式を示す", "Work every stage and member"), isFull, (on) => (isFull = on)),
    ),
    // A new frame for each page, or the browser's Back button would step through them.
    answered(preview.follow({ format: "html", full: isFull }), (src) =>
      h("iframe", { key: src, src, title, sandbox: "allow-same-origin" }),
    ),
  ];
}

/** @param {string} label @param {string} name @param {{format: string} & Props} details @param {string} [route] */
export function downloadButton(label, name, details, route = "report") {
  const key = `${name}.${details.format}`;
  const onclick = async () => {
    if (making.has(key)) return;
    update(void making.add(key));
    await download(route, key, details).catch(complain);
    update(void making.delete(key));
  };
  const props = { key, "data-download": details.format, disabled: checked.follow().status === "failed", onclick };
  return h("button", { ...props, "aria-busy": making.has(key) }, making.has(key) ? t("作成中…", "Making…") : label);
}

/** @param {string} route @param {string} ending @param {object} details */
async function download(route, ending, details) {
  await settled();
  const stem = state.project?.path.replace(/^.*\/|\.toml$/gi, "");
  const href = URL.createObjectURL(await (await send(route, { ...source(), ...details })).blob());
  Object.assign(document.createElement("a"), { href, download: `${stem}_${ending}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

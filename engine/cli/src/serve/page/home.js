// The first screen: a borehole log, a template or a file of the folder.

import { complain } from "./dialog.js";
import { h } from "./dom.js";
import { chooseGround, open, start } from "./files.js";
import { say, state, t, update } from "./state.js";

export function home() {
  const { project, setup } = state;
  const back = project && t(`← ${project.path} に戻る`, `← Back to ${project.path}`);
  const dropZone = h(
    "button.drop",
    { onclick: chooseGround },
    h("b", {}, t("ここにファイルをドロップ、またはクリックして選択", "Drop a file here, or click to choose one")),
    t("ボーリング柱状図 XML（電子納品）、土質表（Excel・CSV）", "Borehole XML, or a soil table in Excel or CSV"),
  );
  return h(
    "main.home",
    { key: "home" },
    h(
      "section",
      {},
      back && h("button.link", { onclick: () => update({ home: false }) }, back),
      h("h2", {}, t("柱状図から始める", "Start from a borehole log")),
      dropZone,
      h("h2", {}, t("ひな形から始める", "Start from a template")),
      h("div.templates", {}, setup.templates.map(template)),
    ),
    h("section", {}, h("h2", {}, t("ファイルを開く", "Open a file")), h("p.quiet", {}, setup.folder), projects()),
  );
}

/** @param {Setup["templates"][number]} template */
function template(template) {
  const props = { "data-template": template.kind, onclick: () => start(template).catch(complain) };
  return h("button", props, say(template.title));
}

function projects() {
  const { projects, truncated } = state.listing;
  const rows = projects.map(({ path, title }) =>
    h("button", { key: path, "data-path": path, onclick: () => open(path).catch(complain) }, h("b", {}, path), title),
  );
  const none = t("このフォルダーには、まだプロジェクトがありません。", "This folder has no projects yet.");
  const more = t(
    "ファイルが多いため一部だけを表示しています。業務のフォルダーを指定して起動してください。",
    "There are too many files to list them all. Start dodome in the job's own folder.",
  );
  return [rows.length ? h("div.files", {}, rows) : h("p", {}, none), truncated && h("p.notice", {}, more)];
}

// Starting, opening and saving a project, and bringing a ground into it.

import { Refusal, call } from "./api.js";
import { ask, complain, mistakeList } from "./dialog.js";
import { h } from "./dom.js";
import { change, isUnsaved, reread, settled, snapshot } from "./editing.js";
import { say, state, t, toast, update } from "./state.js";

const CONFLICT = 409;

/** @param {string} path @returns {Promise<{text: string, stamp: string}>} */
const read = (path) => call("open", { path });

/** Lists the folder. If a file other than the project's own has changed, the results may have too. */
export async function list() {
  /** @type {Listing | null} */
  const listing = await call("files", { known: state.listing.stamps });
  if (!listing) return;
  const [before, after] = [state.listing.stamps, listing.stamps];
  update({ listing });
  const changed = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  if (changed.some((path) => path !== state.project?.path)) await reread();
}

/** Whether the open project may be replaced. */
async function mayLeave() {
  await settled();
  if (!isUnsaved()) return true;
  const { button } = await ask(
    t("変更が保存されていません", "There are unsaved changes"),
    h("p", {}, t(`${state.project?.path} を保存しますか。`, `Save ${state.project?.path} first?`)),
    { save: t("保存する", "Save"), discard: t("保存しない", "Discard"), cancel: t("キャンセル", "Cancel") },
  );
  return button === "discard" || (button === "save" && (await save()));
}

/** @param {string} path @param {string} text @param {string | null} stamp */
async function begin(path, text, stamp) {
  const project = { path, stamp, saved: text, now: await snapshot(path, text), past: [], future: [] };
  const fresh = { typed: new Map(), opened: new Set(), importNotes: [], trail: [], changedOnDisk: false };
  update({ project, ...fresh, home: false, page: "general", tab: "overview" });
  remember();
}

/** Reloading the page opens the same file. */
function remember() {
  history.replaceState(null, "", state.project?.stamp ? `#${encodeURIComponent(state.project.path)}` : "#");
}

/** @param {string} path */
export async function open(path) {
  if (!(await mayLeave())) return;
  const { text, stamp } = await read(path);
  await begin(path, text, stamp);
}

/** @param {Setup["templates"][number]} template */
export async function start(template) {
  if (!(await mayLeave())) return false;
  await begin(unusedName(t("断面", "section-")), template.text, null);
  return true;
}

/** @param {string} stem */
function unusedName(stem) {
  let number = 1;
  while (state.listing.projects.some(({ path }) => path === `${stem}${number}.toml`)) number += 1;
  return `${stem}${number}.toml`;
}

/** Whether it was saved. @returns {Promise<boolean>} */
export async function save() {
  await settled();
  const project = state.project;
  if (!project?.stamp) return saveAs();
  try {
    return await write(project, project.path, project.stamp);
  } catch (error) {
    if (Refusal.from(error).status !== CONFLICT) throw error;
    update({ changedOnDisk: true });
    return resolveConflict();
  }
}

/** @param {Mistake[]} [mistakes] why the last name would not do @returns {Promise<boolean>} */
export async function saveAs(mistakes, proposed = state.project?.path ?? "") {
  await settled();
  const { button, text } = await ask(
    t("名前を付けて保存", "Save as"),
    [h("p.quiet", {}, state.setup.folder), mistakes && mistakeList(mistakes)],
    { save: t("保存", "Save"), cancel: t("キャンセル", "Cancel") },
    { label: t("ファイル名", "File name"), value: proposed },
  );
  if (button !== "save" || !state.project) return false;
  const path = (/\.toml$/i.test(text) ? text : `${text}.toml`).replace(/[\\¥]/g, "/");
  const stamp = path === state.project.path ? state.project.stamp : null;
  return write(state.project, path, stamp).catch((error) => saveAs(Refusal.from(error).mistakes, text));
}

/** @param {import("./state.js").Project} project @param {string} path @param {string | null} stamp */
async function write(project, path, stamp) {
  const [text, hasMoved] = [project.now.text, path !== project.path];
  /** @type {{stamp: string}} */
  const written = await call("save", { path, text, stamp });
  Object.assign(project, { path, saved: text, stamp: written.stamp });
  update({ changedOnDisk: false });
  remember();
  toast(t(`${path} を保存しました`, `Saved ${path}`));
  if (hasMoved) await reread();
  list().catch(complain);
  return true;
}

/** Whether the work was saved. Neither answer overwrites what is on disk. */
export async function resolveConflict() {
  const advice = t(
    "開いた後に、このファイルがほかのプログラムで変更または削除されました。上書きはしません。読み直しても、「元に戻す」で今の内容に戻れます。",
    "Another program has changed or removed this file since it was opened, so it will not be overwritten. After reloading, Undo brings your version back.",
  );
  const { button } = await ask(t("ファイルが変更されています", "The file has changed on disk"), h("p", {}, advice), {
    other: t("別の名前で保存", "Save under another name"),
    reload: t("読み直す", "Reload"),
    cancel: t("キャンセル", "Cancel"),
  });
  const project = state.project;
  if (button === "reload" && project) {
    const { text, stamp } = await read(project.path);
    await change(text);
    if (project.now.text === text) Object.assign(project, { stamp, saved: text });
    update({ changedOnDisk: project.stamp !== stamp });
  }
  return button === "other" && saveAs();
}

/** Notices what other programs have done meanwhile: to the project, to the files that it names, or to the folder. */
export async function lookAtDisk() {
  await list();
  const project = state.project;
  const known = project?.stamp;
  if (!project || !known) return;
  const found = await read(project.path).catch(() => null);
  if (project === state.project && known === project.stamp) update({ changedOnDisk: found?.stamp !== known });
}

/** @param {File} file @param {string} [sheet] @returns {Promise<Imported | null>} */
async function readGround(file, sheet) {
  try {
    return await call(`import?${new URLSearchParams({ name: file.name, ...(sheet && { sheet }) })}`, file);
  } catch (error) {
    if (!/\.xls[xm]$/i.test(file.name)) throw error;
    const { button, text } = await ask(
      t("取り込めません", "It could not be imported"),
      mistakeList(Refusal.from(error).mistakes),
      { again: t("このシートを取り込む", "Import this sheet"), cancel: t("キャンセル", "Cancel") },
      { label: t("シート名", "Sheet"), value: sheet ?? "" },
    );
    return button === "again" ? readGround(file, text) : null;
  }
}

/** Takes the ground from a borehole log or a soil table, into the open excavation or a new one. @param {File} file */
export async function importGround(file) {
  const ground = await readGround(file);
  if (!ground) return;
  const isNew = state.home || !state.project?.now.merged?.wall;
  const template = state.setup.templates[0];
  if (isNew && !(template && (await start(template)))) return;

  /** @type {Edit[]} */
  const edits = [{ do: "adopt", path: ["ground"], value: say(ground.toml) }];
  edits.push({ do: "remove", path: ["ground", "file"] }, { do: "remove", path: ["ground", "sheet"] });
  // Dry ground would be on the unsafe side, so the field is left in error until the user fills it.
  if (ground.water === "unresolved") edits.push({ do: "set", path: ["ground", "water"], value: "?" });
  if (ground.water === "none" && isNew) edits.push({ do: "remove", path: ["ground", "water"] });
  if (isNew) edits.push({ do: "set", path: ["title"], value: "" });
  await change(edits);

  const summary = {
    ja: `${file.name} から ${ground.layers} 層を取り込みました。柱状図と見比べてください。`,
    en: `Imported ${ground.layers} layers from ${file.name}. Check them against the log.`,
  };
  const noWater = {
    ja: "ファイルに地下水位がありません。下の「地下水位」を確かめてください（空欄は地下水なし）。",
    en: "The file gives no water level. Check the one below: empty means no groundwater.",
  };
  const fromTemplate = {
    ja: "上載荷重、壁、掘削の寸法はひな形の値です。現場に合わせて直してください。",
    en: "The surcharge, the wall and the excavation are the template's. Change them to the site's.",
  };
  const own = [summary, ground.water === "none" && noWater, isNew && fromTemplate].flatMap((note) => note || []);
  update({ page: "ground", importNotes: [...own, ...ground.notes] });
}

export function chooseGround() {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: ".xml,.csv,.tsv,.txt,.xlsx" });
  input.onchange = () => input.files?.[0] && importGround(input.files[0]).catch(complain);
  input.click();
}

/** A dropped project has no place in the folder yet, so it opens as a new one. @param {File} file */
export async function drop(file) {
  if (!/\.toml$/i.test(file.name)) return importGround(file);
  /** @type {{text: string}} */
  const { text } = await call("decode", file);
  if (await mayLeave()) await begin(file.name, text, null);
}

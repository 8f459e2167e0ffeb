// The left of the page: the project as forms or as text, over the list of its mistakes.

import { checked } from "../api.js";
import { excerptOf, placeOf } from "../dialog.js";
import { control, h } from "../dom.js";
import { leave, type } from "../editing.js";
import { isWithin, plain } from "../keys.js";
import { say, state, t, update } from "../state.js";
import { tabList, tabPanel } from "../tabs.js";
import { matters, mistakesIn, suggestions } from "./controls.js";
import { fields } from "./fields.js";
import { revealRow } from "./grid.js";
import { pages } from "./layout.js";
import { children, root } from "./shape.js";

const TEXT = "text";

/** The version of the format is for the file to state, and shows only if it is wrong. */
const ownPlaces = () => children(root()).filter(({ key }) => key !== "format" || mistakesIn(key).length);

/** A text that is not TOML has no forms. */
const ownPages = () => (state.project?.now.stated ? pages(ownPlaces(), matters) : []);

export function inputPane() {
  const [all, places] = [ownPages(), ownPlaces()];
  const page = state.page === TEXT ? undefined : (all.find(({ id }) => id === state.page) ?? all[0]);
  const tabs = all.map(({ id, title, keys }) => ({ id, title: say(title), badge: keys.flatMap(mistakesIn).length }));
  const shown = page?.keys.flatMap((key) => places.filter((place) => place.key === key));
  const chosen = page?.id ?? TEXT;
  return h(
    "section.inputs",
    { "aria-label": t("入力", "Inputs") },
    tabList("inputs", [...tabs, { id: TEXT, title: t("テキスト", "Text") }], chosen, (page) => update({ page })),
    tabPanel("inputs", chosen, shown ? fields(root(), shown) : textEditor()),
    mistakeBar(),
    suggestions(),
  );
}

function textEditor() {
  /** @param {Event} event */
  const oninput = (event) => {
    state.page = TEXT;
    type(TEXT, control(event).value, control(event).value);
  };
  const value = state.typed.get(TEXT) ?? state.project?.now.text;
  const label = t("プロジェクトファイルの内容", "Text of the project file");
  return h("textarea", { "data-key": TEXT, "aria-label": label, spellcheck: "false", value, oninput, onblur: leave });
}

function mistakeBar() {
  const { mistakes } = checked.follow();
  const items = mistakes.map((mistake) => {
    // A field of a form marks its own mistake.
    const hasField = state.page !== TEXT && mistakesIn(mistake.key ?? "?").includes(mistake);
    const said = [h("small", {}, placeOf(mistake)), say(mistake.text), !hasField && excerptOf(mistake)];
    return h("li", {}, h("button", { onclick: () => show(mistake) }, said));
  });
  return items.length > 0 && h("ul.mistakes", { id: "mistakes", "aria-label": t("入力の誤り", "Mistakes") }, items);
}

/** Goes to the field of a key or, if it has none, to its line in the text. @param {Pick<Mistake, "key"> & Partial<Mistake>} place */
export function show({ key, line, file }) {
  const page = ownPages().find(({ keys }) => keys.some((own) => isWithin(key, own)));
  revealRow(key ?? "");
  if (state.page !== TEXT || !line) update({ page: page?.id ?? TEXT });
  requestAnimationFrame(() => {
    const controls = /** @type {HTMLElement[]} */ ([
      ...document.querySelectorAll(".inputs [data-key], .inputs [data-add]"),
    ]);
    const keyOf = (/** @type {HTMLElement} */ element) => element.dataset.key ?? element.dataset.add ?? "";
    const near = (/** @type {HTMLElement} */ element) =>
      isWithin(keyOf(element), key ?? "?") || (!!element.dataset.key && isWithin(key, keyOf(element)));
    const target = controls.find((element) => plain(keyOf(element)) === plain(key ?? "?")) ?? controls.find(near);
    if (target) return target.focus();
    update({ page: TEXT });
    requestAnimationFrame(() => selectLine(file ? 1 : (line ?? 1)));
  });
}

/** @param {number} line */
function selectLine(line) {
  const editor = document.querySelector("textarea");
  if (!editor) return;
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
  editor.focus();
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  editor.scrollTop = (editor.scrollHeight * (line - 4)) / lines.length;
}

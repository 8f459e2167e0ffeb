// A list as a spreadsheet: a row to each layer, support, stage or point.

import { complain } from "../dialog.js";
import { control, focusSoon, h } from "../dom.js";
import { change } from "../editing.js";
import { at, isTable, keyOf, listOf } from "../keys.js";
import { say, state, t, update } from "../state.js";
import { controlOf, hintOf, matters, messages, mistakesAt, mistakesIn, unitOf } from "./controls.js";
import { axesOf, family, isUsual } from "./layout.js";
import { print, wordFor } from "./notation.js";
import { paste } from "./paste.js";
import { child, children, isLeaf } from "./shape.js";

/** The row of each list whose further keys are in view, by the list's key. @type {Map<string, number>} */
const detailed = new Map();

/** @param {Place} list @param {number} index */
function rowOf(list, index) {
  const { shape } = list.field;
  return child(list, index, { ...list.field, shape: shape.kind === "list" ? shape.item : shape });
}

/** The keys of a row, or the two numbers of a point. @param {Place} row */
function cellsOf(row) {
  const { shape } = row.field;
  if (shape.kind !== "list") return children(row);
  return axesOf(row.path).map((axis, index) =>
    child(row, index, { ...row.field, ...axis, required: true, shape: shape.item }),
  );
}

/** A new support is like the last but for its name and depth. @param {Place} list @returns {Json} */
function blankRow(list) {
  const rows = listOf(list.merged);
  if (rowOf(list, 0).field.shape.kind === "list") return ["", ""];
  if (list.key !== "supports") return {};
  let number = rows.length + 1;
  while (rows.some((row) => at(row, ["name"]) === `S${number}`)) number += 1;
  const last = rows.at(-1);
  return { ...(isTable(last) ? last : { name: "", type: "strut" }), name: `S${number}`, depth: null };
}

/** @param {Place} list @param {number} index */
async function insertRow(list, index) {
  detailed.delete(list.key);
  await change([{ do: "insert", path: [...list.path, index], value: blankRow(list) }]);
  focusSoon(`[data-row="${CSS.escape(keyOf([...list.path, index]))}"] :is(input, select)`);
}

/** @param {Place} list @param {number} index @param {number} to the row above or below */
function moveRow(list, index, to) {
  if (detailed.has(list.key)) detailed.set(list.key, to);
  return change([{ do: "swap-with-next", path: [...list.path, Math.min(index, to)] }]);
}

/** @param {Place} list @param {number} index */
async function removeRow(list, index) {
  detailed.delete(list.key);
  await change([{ do: "remove", path: [...list.path, index] }]);
  if (index + 1 === listOf(list.merged).length) focusSoon(`[data-add="${CSS.escape(list.key)}"]`);
}

/** @param {Place} list @param {(table: Place, places: Place[]) => Child} form draws a row's further keys */
export function grid(list, form) {
  const rows = listOf(list.merged).map((_, index) => rowOf(list, index));
  const samples = rows.length ? rows : [rowOf(list, 0)];
  const table = samples.map(cellsOf);
  const leaves = (table[0] ?? []).flatMap((cell, index) => (isLeaf(cell.field.shape) ? [{ ...cell, index }] : []));
  const isShown = (/** @type {(typeof leaves)[number]} */ { path, field, index }) =>
    state.opened.has(family(path)) ||
    samples.some((row) => isUsual(row, field)) ||
    table.some((cells) => cells[index] && matters(cells[index]));
  const columns = leaves.filter(isShown);
  const pick = (/** @type {Place[]} */ cells) => cells.filter((_, index) => columns.some((it) => it.index === index));

  const head = columns.map((column) =>
    h(
      "th",
      { key: family(column.path), title: hintOf(column) },
      h("span", {}, say(column.field.label)),
      h("small", {}, unitOf(column.field)),
    ),
  );
  const body = rows.map((row, index) => gridRow(list, row, index, pick(table[index] ?? [])));
  const open = rows[detailed.get(list.key) ?? -1];
  const further = (/** @type {Place} */ row) => children(row).filter(({ field }) => !isLeaf(field.shape));
  return [
    rows.length > 0 &&
      h(
        "div.scroller",
        { key: "grid" },
        h(
          "table.grid",
          { class: samples[0]?.field.shape.kind === "list" && "points" },
          h("thead", {}, h("tr", {}, h("td"), head, h("td.tools"))),
          h("tbody", {}, body),
        ),
      ),
    rows.map((row, index) => rowMistakes(row, index, row === open ? pick(cellsOf(row)) : cellsOf(row))),
    h(
      "div.adders",
      { key: "tools" },
      h(
        "button.add",
        { "data-add": list.key, onclick: () => insertRow(list, rows.length) },
        t("＋ 行を追加", "＋ Add a row"),
      ),
      rows.length > 0 && columnChooser(leaves.filter((leaf) => !isShown(leaf))),
      rows.length > 0 && h("small", {}, t("Excel のセルを貼り付けられます", "Cells can be pasted from Excel")),
    ),
    open && details(list, open, further(open).length > 0 && form(open, further(open))),
  ];
}

/** @param {Place} list @param {Place} row @param {number} index @param {Place[]} cells */
function gridRow(list, row, index, cells) {
  const isOpen = detailed.get(list.key) === index;
  const name = t(`${index + 1} 行目`, `row ${index + 1}`);
  const boxes = cells.map((cell, column) => {
    const props = {
      "aria-label": `${say(cell.field.label)} ${name}`,
      onkeydown: (/** @type {KeyboardEvent} */ event) => navigate(event, list, index, cell),
      onpaste: (/** @type {ClipboardEvent} */ event) =>
        paste(event, list, index, cells.slice(column), cellsOf(row))?.catch(complain),
    };
    return h("td", { key: family(cell.path), class: cell.field.shape.kind }, controlOf(cell, props));
  });
  const toggleDetails = () => update(void (isOpen ? detailed.delete(list.key) : detailed.set(list.key, index)));
  const hasMore = children(row).some((inner) => !isLeaf(inner.field.shape) && matters(inner));
  const [more, remove] = [t(`${name}の詳細・移動`, `Details of ${name}`), t(`${name}を削除`, `Remove ${name}`)];
  const buttons = [
    h(
      "button",
      { title: more, "aria-label": more, "aria-expanded": isOpen, class: hasMore && "filled", onclick: toggleDetails },
      "⋯",
    ),
    h("button", { title: remove, "aria-label": remove, onclick: () => removeRow(list, index) }, "×"),
  ];
  const props = { key: row.key, "data-row": row.key, class: mistakesIn(row.key).length ? "wrong" : isOpen && "open" };
  return h("tr", props, h("th", { scope: "row" }, String(index + 1)), boxes, h("td.tools", { key: "tools" }, buttons));
}

/** Enter and the arrows go down and up a column; with Alt they take the row along. @param {KeyboardEvent} event @param {Place} list @param {number} index @param {Place} cell */
async function navigate(event, list, index, cell) {
  const step = { ArrowUp: -1, ArrowDown: 1, Enter: event.shiftKey ? -1 : 1 }[event.key];
  const hasChoices = event.target instanceof HTMLSelectElement || control(event).list;
  const to = index + (step ?? 0);
  if (!step || event.isComposing || hasChoices || to < 0 || to >= listOf(list.merged).length) return;
  event.preventDefault();
  if (event.altKey) await moveRow(list, index, to);
  const target = document.getElementById(
    `field-${keyOf([...list.path, to, ...cell.path.slice(list.path.length + 1)])}`,
  );
  if (target instanceof HTMLInputElement) [target.focus(), target.select()];
}

/** @param {Place} row @param {number} index @param {Place[]} cells */
function rowMistakes(row, index, cells) {
  const name = t(`${index + 1} 行目`, `Row ${index + 1}`);
  const own = cells.map((cell) => messages(cell.key, mistakesIn(cell.key), `${name} ${say(cell.field.label)}: `));
  return [messages(row.key, mistakesAt(row.key), `${name}: `), own];
}

/** @param {Place[]} hidden */
function columnChooser(hidden) {
  const label = t("＋ 列を追加", "＋ Add a column");
  const onchange = (/** @type {Event} */ event) => update({ opened: state.opened.add(control(event).value) });
  const options = hidden.map(({ path, field }) => h("option", { value: family(path) }, say(field.label)));
  return (
    hidden.length > 0 &&
    h("select.add", { value: "", "aria-label": label, onchange }, h("option", { value: "" }, label), options)
  );
}

/** @param {Place} list @param {Place} row @param {Child} content */
function details(list, row, content) {
  const index = Number(row.path.at(-1));
  const isLast = index + 1 === listOf(list.merged).length;
  return h(
    "div.details",
    { key: "details" },
    h(
      "div.heading",
      {},
      h("h3", {}, `${t(`${index + 1} 行目`, `Row ${index + 1}`)} ${print(at(row.merged, ["name"]))}`),
      h("button", { disabled: !index, onclick: () => moveRow(list, index, index - 1) }, t("↑ 上へ", "↑ Up")),
      h("button", { disabled: isLast, onclick: () => moveRow(list, index, index + 1) }, t("↓ 下へ", "↓ Down")),
      h("button", { onclick: () => insertRow(list, index) }, t("上に行を挿入", "Insert above")),
    ),
    content,
  );
}

/** Shows the row that holds `key`, if its cell is not in the grid. @param {string} key */
export function revealRow(key) {
  for (const { 1: number, index } of key.matchAll(/\[(\d+)\](?=\.\w+[.[])/g)) {
    detailed.set(key.slice(0, index), Number(number) - 1);
  }
}

/** The layers that a log gives. The grid under them holds the changes. @param {Place} list @param {Answer<Checked>} answer */
export function loggedLayers(list, { value, status }) {
  const layers = value?.logged ?? [];
  const fields = children(rowOf(list, 0))
    .map(({ field }) => field)
    .filter(({ name }) => layers.some((layer) => layer[name] != null));
  const rows = layers.map((layer, index) => {
    const cells = fields.map(({ name, shape }) => {
      const word = shape.kind === "choice" && wordFor(shape.words, print(layer[name]));
      return h("td", { class: shape.kind === "number" && "number" }, word ? say(word.title) : print(layer[name]));
    });
    const changes = listOf(list.merged);
    const amend = () =>
      change([{ do: "insert", path: [...list.path, changes.length], value: { bottom: layer.bottom ?? null } }]);
    const disabled = changes.some((entry) => at(entry, ["bottom"]) === layer.bottom);
    const button = h("button.link", { disabled, onclick: amend }, t("変更", "Change"));
    return h("tr", {}, h("th", { scope: "row" }, String(index + 1)), cells, h("td", {}, button));
  });
  const head = fields.map(({ label, unit }) => h("th", {}, say(label), h("small", {}, unit)));
  const table = h("table.grid.fixed", {}, h("thead", {}, h("tr", {}, h("td"), head, h("td"))), h("tbody", {}, rows));
  const lead = t(
    "地層はファイルから読みます。次の表には、変更する層の下端深度と、変える値だけを書きます。",
    "The layers come from the file. Below, give the bottom of each layer to change, and only the values that differ.",
  );
  return [
    rows.length > 0 && h("div.scroller.answer", { key: "logged", "data-status": status }, table),
    h("p.quiet", {}, lead),
  ];
}

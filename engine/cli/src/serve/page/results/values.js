// Every value and table of the calculation, by chapter.

import { Query } from "../api.js";
import { h } from "../dom.js";
import { plain } from "../keys.js";
import { state, t, toggle } from "../state.js";
import { answered, explaining, searchBox, valueLine } from "./parts.js";

/** @type {Query<Chapter[]>} */
const query = new Query("values");
let search = "";

export function values() {
  const box = searchBox(t("名称・id で探す", "Search by name or id"), search, (text) => (search = text));
  return [h("div.toolbar", {}, box), answered(query.follow(), (chapters) => chapters.map(chapter))];
}

/** @param {Chapter} chapter @param {number} index */
function chapter({ title, parts }, index) {
  const key = `chapter ${index}`;
  const isOpen = !!search || state.opened.has(key) !== (index === 0);
  const sections = parts.flatMap(({ place, values, tables }) => {
    const fits = (/** @type {{id: string, title: string}} */ it) =>
      plain(`${place}${it.title} ${it.id}`).includes(plain(search));
    const lines = [...values.filter(fits).map(valueLine), ...tables.filter(fits).map((table) => tableLine(table))];
    return lines.length ? [h("div", { key: place }, place && h("h4", {}, place), lines)] : [];
  });
  const heading = h("button.fold", { "aria-expanded": isOpen, onclick: () => toggle(key) }, title);
  return sections.length > 0 && h("section", { key }, h("h3", {}, heading), isOpen && sections);
}

/** @param {Titled} table @param {string} [standard] */
export function tableLine({ id, title }, standard) {
  const content = [h("span", {}, title), h("span"), h("b", {}, t("表を開く", "Open table"))];
  return explaining("button.line", { kind: "table", id, standard }, content);
}

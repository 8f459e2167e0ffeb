// The project under several standards, and the rules that make them differ.

import { Query } from "../api.js";
import { h } from "../dom.js";
import { covers } from "../form/controls.js";
import { state, t, toggle } from "../state.js";
import { caveatList } from "./caveats.js";
import { answered, explaining, figure, overallTag, tick, verdictTag } from "./parts.js";
import { downloadButton } from "./report.js";

/** @type {Query<Compared>} */
const query = new Query("compare");
/** The ids that the user has ticked, in order; none stands for all that apply. @type {WeakMap<object, string[]>} */
const picked = new WeakMap();

export function comparison() {
  const project = state.project ?? {};
  const standards = picked.get(project) ?? [];
  const answer = query.follow({ standards });
  const shown = standards.length ? standards : (answer.value?.columns.map(({ id }) => id) ?? []);
  const known = new Set([...state.setup.standards.filter(covers).map(({ id }) => id), ...offered(project, shown)]);
  const ticks = [...known].map((id) =>
    tick(id, shown.includes(id), (on) => picked.set(project, on ? [...shown, id] : shown.filter((it) => it !== id))),
  );
  const name = t("比較検討書", "comparison");
  const downloads = ["html", "pdf", "xlsx"].map((format) =>
    downloadButton(format.toUpperCase(), name, { format, standards }),
  );
  return [h("div.toolbar", {}, ticks, h("span.grow"), downloads), answered(answer, compared)];
}

/** @type {WeakMap<object, string[]>} */
const seen = new WeakMap();

/** A project's own pack stays on offer once it is unticked. @param {object} project @param {string[]} shown */
function offered(project, shown) {
  const ids = [...new Set([...(seen.get(project) ?? []), ...shown])];
  seen.set(project, ids);
  return ids;
}

/** @param {Compared} compared */
function compared({ columns, reliance, groups, values, checks, notes, caveats, legend, order, overlays }) {
  const heads = columns.map(({ letter, id, name, method, verdict, waivers, marks }) =>
    h(
      "th",
      { title: name },
      `${letter} ${id}`,
      h("small", {}, method),
      overallTag({ verdict, waivers }),
      marks && h("span.flags", {}, marks),
    ),
  );
  const parts = groups.map((title, index) => ({
    title,
    rows: [...checks, ...values].filter(({ group }) => group === index),
  }));
  const bodies = parts.map(
    ({ title, rows }) =>
      rows.length > 0 &&
      h(
        "tbody",
        { key: title },
        h("tr", {}, h("th.topic", { colspan: columns.length + 2 }, title)),
        rows.map((it) => row(it, columns)),
      ),
  );
  const warnings = reliance.warnings.map((warning) => h("li", {}, warning));
  return [
    warnings.length > 0 && h("ul.notice", {}, warnings),
    h("table.list.compared", {}, h("thead", {}, h("tr", {}, h("td"), heads, h("td"))), shares(reliance), bodies),
    h("p.quiet", {}, legend),
    columns.length > 1 && h("p.quiet", {}, order),
    caveats.map(({ title, lines }) => caveatList(title, lines)),
    notes.length > 0 &&
      h(
        "ul.notice",
        {},
        notes.map((note) => h("li", {}, note)),
      ),
    overlays.map((picture) => [h("h3", {}, picture.caption), figure(picture)]),
  ];
}

/** @param {Compared["reliance"]} reliance */
function shares({ title, rows }) {
  const lines = rows.map(({ title, cells }) => {
    const numbers = cells.map((cell) => h("td.centre", {}, cell));
    return h("tr", { key: title }, h("td", {}, title), numbers, h("td"));
  });
  const colspan = (rows[0]?.cells.length ?? 0) + 2;
  return h("tbody", { key: title }, h("tr", {}, h("th.topic", { colspan }, title)), lines);
}

/** @param {ComparedRow} row @param {Compared["columns"]} columns */
function row({ kind, id, title, unit, cells, turns, waterfalls }, columns) {
  const key = `why ${kind} ${id}`;
  const isOpen = state.opened.has(key) && waterfalls.length > 0;
  const numbers = cells.map((cell, index) => {
    const marks = h("span.flags", {}, cell?.marks);
    const subject = { kind, id, standard: columns[index]?.id };
    const content =
      cell &&
      explaining("button.plain", subject, `${cell.text} `, cell.verdict && verdictTag(cell.verdict, cell.waived));
    return h("td.number", {}, content ?? "—", marks);
  });
  const why = h(
    "button.link",
    { "data-why": id, "aria-expanded": isOpen, onclick: () => toggle(key) },
    t("差の要因", "Why"),
  );
  return [
    h(
      "tr",
      { key },
      h("td", {}, `${title} `, h("small.unit", {}, unit)),
      numbers,
      h("td.centre", {}, waterfalls.length > 0 && why),
    ),
    turns.length > 0 &&
      h(
        "tr",
        { key: `${key} turns` },
        h(
          "td",
          { colspan: columns.length + 2 },
          turns.map((turn) => h("small.reason", {}, turn)),
        ),
      ),
    isOpen && h("tr.why", { key: `${key} open` }, h("td", { colspan: columns.length + 2 }, waterfalls.map(waterfall))),
  ];
}

/** @param {ComparedRow["waterfalls"][number]} waterfall */
function waterfall({ from, to, svg, steps }) {
  const lines = steps.map(({ rule, title, detail, change, mark }) =>
    h("li", {}, h("b", {}, change), h("span", { title: rule }, mark, title, h("small", {}, detail))),
  );
  const list = h("details", {}, h("summary", {}, t("規則の違い", "How the rules differ")), h("ul.shares", {}, lines));
  return [h("h4", {}, `${from} → ${to}`), figure({ svg, caption: `${from} → ${to}` }), list];
}

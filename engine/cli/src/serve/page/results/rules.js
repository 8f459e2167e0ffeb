// The rules of a standard, each with its source and how far it is confirmed.

import { Query } from "../api.js";
import { control, h } from "../dom.js";
import { change } from "../editing.js";
import { show } from "../form/pane.js";
import { at, keyOf, plain } from "../keys.js";
import { say, state, t, toggle, update } from "../state.js";
import { answered, grouped, searchBox, tick } from "./parts.js";

/** @type {Query<Rule[]>} */
const query = new Query("rules");
const filter = { standard: "", search: "", used: false, unconfirmed: false };

export function showUnconfirmed() {
  Object.assign(filter, { standard: "", search: "", used: true, unconfirmed: true });
  update({ tab: "rules" });
}

export function rules() {
  const options = state.setup.standards.map(({ id, name }) => h("option", { value: id }, `${say(name)} (${id})`));
  const oninput = (/** @type {Event} */ event) => update(void (filter.standard = control(event).value));
  const own = h("option", { value: "" }, t("この断面の基準", "This project's standard"));
  return [
    h(
      "div.toolbar",
      {},
      h("select", { "aria-label": t("基準", "Standard"), value: filter.standard, oninput }, own, options),
      searchBox(t("名称・id・出典で探す", "Search"), filter.search, (text) => (filter.search = text)),
      tick(t("この断面で使用", "Used here"), filter.used, (on) => (filter.used = on)),
      tick(t("未確認のみ", "Unconfirmed"), filter.unconfirmed, (on) => (filter.unconfirmed = on)),
    ),
    answered(query.follow({ standard: filter.standard || undefined }), list),
  ];
}

/** @param {Rule[]} all */
function list(all) {
  const wanted = all.filter(
    ({ id, title, citation, used, basis }) =>
      (used || !filter.used) &&
      (basis === "unconfirmed" || !filter.unconfirmed) &&
      (!filter.search || plain(`${id} ${title} ${citation}`).includes(plain(filter.search))),
  );
  return [
    h("p.quiet", {}, t(`${all.length} 件中 ${wanted.length} 件`, `${wanted.length} of ${all.length} rules`)),
    grouped(wanted, ({ topic }) => topic).map(([topic, own]) =>
      h("section", { key: topic }, h("h3", {}, topic), own.map(row)),
    ),
  ];
}

/** @param {Rule} rule */
function row(rule) {
  const key = `rule ${rule.kind} ${rule.id}`;
  const isOpen = state.opened.has(key);
  const line = h(
    "button.line.rule",
    { "data-rule": rule.id, "aria-expanded": isOpen, onclick: () => toggle(key) },
    h("span", {}, rule.title),
    h("small", {}, rule.kind),
    h("b", {}, rule.value !== null && `${rule.statement} ${rule.unit}`),
    basisTag(rule),
  );
  return h("div", { key }, line, isOpen && ruleCard(rule, !filter.standard));
}

/** @param {Rule} rule */
const basisTag = (rule) => h("span.basis", { "data-basis": rule.basis }, rule.basisTitle);

/** @param {Rule} rule @param {boolean} isOwn whether it is of the project's own standard */
export function ruleCard(rule, isOwn) {
  const lent = rule.borrowedFrom && t(`（${rule.borrowedFrom} から準用）`, ` (borrowed from ${rule.borrowedFrom})`);
  /** @type {[string, Child][]} */
  const facts = [
    [t("内容", "Says"), h("code", {}, `${rule.statement} ${rule.value === null ? "" : rule.unit}`)],
    [t("選択肢", "Choices"), rule.choices.map(({ id, title }) => `${id}: ${say(title)}`).join(" / ")],
    [t("出典", "Source"), [basisTag(rule), ` ${rule.citation}`]],
    [t("文献", "Reference"), rule.reference],
    [t("備考", "Note"), rule.note],
    [t("変更", "Override"), rule.change],
    [t("規則", "Rule"), [h("code", {}, rule.id), ` ${rule.origin}`, lent]],
  ];
  const mayOverride = isOwn && rule.value !== null;
  return h(
    "div.rule-card",
    {},
    h(
      "dl",
      {},
      facts.map(([name, fact]) => fact && [h("dt", {}, name), h("dd", {}, fact)]),
    ),
    mayOverride &&
      h(
        "button.override",
        { onclick: () => override(rule) },
        t("この断面で値を変更する", "Override it in this project"),
      ),
  );
}

/** The source is left for the user to state, and the project is in error until then. @param {Rule} rule */
async function override({ id, value }) {
  const path = ["factors", id];
  if (at(state.project?.now.merged, path) === undefined) await change([{ do: "set", path, value: { value } }]);
  show({ key: keyOf([...path, "value"]) });
}

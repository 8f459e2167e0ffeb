// The form of any key of the model: a labelled control, a group of them, or a grid.

import { checked } from "../api.js";
import { control, focusSoon, h } from "../dom.js";
import { change } from "../editing.js";
import { chooseGround } from "../files.js";
import { at, isTable } from "../keys.js";
import { say, state, t, toggle, update } from "../state.js";
import { controlOf, hintOf, matters, messages, mistakesAt, mistakesIn, unitOf } from "./controls.js";
import { undeclaredIds } from "./declared.js";
import { grid, loggedLayers } from "./grid.js";
import { family, isUsual, structure } from "./layout.js";
import { print } from "./notation.js";
import { child, children, declaredIn, isInputs, isLeaf } from "./shape.js";

/** @param {Place} place */
function labelled(place) {
  const { key, field } = place;
  const isTicks = field.shape.kind === "list" && field.shape.item.kind === "choice";
  const isLong = field.shape.kind !== "number" && field.shape.kind !== "flag";
  return h(
    "div.field",
    { key, class: isTicks || key === "title" || key === "standard" ? "whole" : isLong && "long" },
    h("label", { for: `field-${key}`, title: hintOf(place) }, say(field.label)),
    h("span.entry", {}, controlOf(place), (!isLong || field.unit) && h("span.unit", {}, unitOf(field))),
    messages(key, mistakesIn(key)),
  );
}

/**
 * Some keys of one table: the controls, then the groups, then buttons that add the groups which are absent.
 * @param {Place} table @param {Place[]} places
 */
export function fields(table, places) {
  const groups = places.filter(({ field }) => !isLeaf(field.shape));
  const isShown = (/** @type {Place} */ place) =>
    matters(place) || place.field.required || (isUsual(table, place.field) && (!table.key || isList(place)));
  const isOptional = (/** @type {Place} */ { key, field }) =>
    !field.required && key !== structure().replace("-", "_") && !(!table.key && isUsual(table, field));
  const leaves = places.filter(({ field }) => isLeaf(field.shape));
  const absent = groups.filter((place) => !isShown(place));
  return [
    leaves.length > 0 && h("div.fields", { key: "fields" }, leaves.map(labelled)),
    groups.filter(isShown).map((place) => group(place, isOptional(place))),
    absent.length > 0 && h("div.adders", { key: "adders" }, absent.map(adder)),
  ];
}

/** @param {Place} place */
const isList = (place) => place.field.shape.kind === "list";

/** @param {Place} place */
function adder(place) {
  const { path, key, field } = place;
  const isPoints = field.shape.kind === "list" && field.shape.item.kind === "list";
  const onclick = async () => {
    await change([{ do: "set", path: isList(place) ? [...path, 0] : path, value: isPoints ? ["", ""] : {} }]);
    focusSoon(`[data-group="${CSS.escape(key)}"] :is(input, select)`);
  };
  return h("button.add", { key, "data-add": key, onclick }, `＋ ${say(field.label)}`);
}

/** The keys of a table that are in view, and a list from which to add the others. @param {Place} table @param {Place[]} places */
export function form(table, places) {
  const isNear = (/** @type {Place} */ place) =>
    matters(place) || isUsual(table, place.field) || state.opened.has(family(place.path));
  const rest = places.filter((place) => !isNear(place));
  const key = `all ${family(table.path)}`;
  // A table of which nothing would show, or with little to hide, shows all.
  const isSmall = rest.length < 3 || rest.length === places.length;
  const isOpen = isSmall || state.opened.has(key);
  const label = isOpen ? t("詳細を隠す", "Fewer fields") : t("詳細を表示", "More fields");
  const more = h("button.link", { "aria-expanded": isOpen, "data-more": table.key, onclick: () => toggle(key) }, label);
  return [fields(table, isOpen ? places : places.filter(isNear)), !isSmall && more];
}

/** @param {Place} place @param {boolean} isOptional @returns {View} */
export function group(place, isOptional) {
  const { path, key, field } = place;
  const remove = h("button.link", { onclick: () => change([{ do: "remove", path }]) }, t("削除", "Remove"));
  const isInherited = place.stated === undefined && place.merged !== undefined;
  const bring = h(
    "button",
    { id: "import", onclick: chooseGround },
    t("柱状図・土質表を取り込む…", "Import a log or table…"),
  );
  return h(
    "section.group",
    { key, "data-group": key, "aria-label": say(field.label) },
    h(
      "div.heading",
      {},
      h(path.length > 1 ? "h3" : "h2", { title: hintOf(place) }, say(field.label)),
      isInherited && h("small", {}, t("共通ファイルから", "from an included file")),
      key === "ground" && bring,
      isOptional && place.stated !== undefined && !isList(place) && remove,
    ),
    messages(key, mistakesAt(key)),
    key === "ground" && importNotes(),
    body(place),
  );
}

/** @param {Place} place @returns {Child} */
function body(place) {
  if (place.field.shape.kind === "table") return form(place, children(place));
  if (isInputs(place)) return inputs(place);
  if (place.field.shape.kind === "map") return entries(place, place.field.shape.item);
  const isLogged = place.key === "ground.layers" && at(state.project?.now.merged, ["ground", "file"]) !== undefined;
  return [isLogged && loggedLayers(place, checked.follow()), grid(place, form)];
}

/** The project's declared inputs, and those that this standard does not ask for here. @param {Place} place */
function inputs(place) {
  const others = undeclaredIds(place).map((id) => {
    const { path, key, stated, merged } = child(place, id, place.field);
    // The project's own table is merged with an included one key by key, so such a key cannot be taken away.
    const isOwn = stated !== undefined || place.path.length > 1;
    const onclick = () => change([{ do: "remove", path }]);
    const text = h(
      "p.quiet",
      {},
      h("code", {}, `${id} = ${print(merged)}`),
      t("　この基準は、ここではこの入力を使いません。", " This standard does not use it here. "),
      isOwn
        ? h("button.link", { "data-key": key, onclick }, t("削除", "Remove"))
        : h("small", {}, t("共通ファイルから", "from an included file")),
    );
    return h("div", { key }, text, messages(key, mistakesIn(key)));
  });
  return [place.path.length === 1 && h("div.fields", { key: "fields" }, declaredIn(place).map(labelled)), others];
}

function importNotes() {
  const [summary, ...notes] = state.importNotes.map(say);
  const close = h("button.link", { onclick: () => update({ importNotes: [] }) }, t("閉じる", "Close"));
  const list = h(
    "ul",
    { tabindex: 0 },
    notes.map((note) => h("li", {}, note)),
  );
  return (
    !!summary &&
    h("div.notice", { key: "imported", id: "imported" }, h("p", {}, summary, close), notes.length > 0 && list)
  );
}

/** The labels of a factor's keys, which the model gives in English alone. @type {Record<string, Bilingual>} */
const FACTOR = {
  value: { ja: "値", en: "Value" },
  source: { ja: "根拠（文書名と箇所）", en: "Source (document and place)" },
};

/** A table whose keys are the user's, such as the factors that a project overrides. @param {Place} place @param {FieldShape} shape */
function entries(place, shape) {
  const isFactors = place.key === "factors";
  const each = Object.keys(isTable(place.merged) ? place.merged : {}).map((name) => {
    const entry = child(place, name, { ...place.field, name, label: { ja: name, en: name }, shape });
    if (isLeaf(shape)) return labelled(entry);
    if (!isFactors || shape.kind !== "table") return group(entry, true);
    const shown = children(entry).filter((inner) => inner.field.name in FACTOR || matters(inner));
    const own = shown.map(({ field }) => ({ ...field, label: FACTOR[field.name] ?? field.label, required: true }));
    return group({ ...entry, field: { ...entry.field, shape: { kind: "table", fields: own } } }, true);
  });
  const toRules = t("「規則」タブで変更する係数を選ぶ →", "Choose a factor in the Rules tab →");
  /** @param {Event} event */
  const onchange = (event) => {
    const name = control(event).value.trim();
    if (name) change([{ do: "set", path: [...place.path, name], value: isLeaf(shape) ? "" : {} }]);
    control(event).value = "";
  };
  const newName = t("追加する名称", "Name to add");
  return [
    each,
    isFactors
      ? h("button.link", { onclick: () => update({ tab: "rules" }) }, toRules)
      : h("input", { placeholder: newName, "aria-label": newName, onchange }),
  ];
}

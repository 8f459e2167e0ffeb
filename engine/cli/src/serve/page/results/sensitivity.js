// What the verdict hangs on: every soil constant a little, or one input over a range.

import { control, h } from "../dom.js";
import { found } from "../form/controls.js";
import { numberIn } from "../form/notation.js";
import { child, children, hasRows, root } from "../form/shape.js";
import { listOf } from "../keys.js";
import { say, t, update } from "../state.js";
import { Study } from "./study.js";

const [tornado, sweep] = [new Study(), new Study()];
const typed = { key: "", perCent: "10", metres: "0.5", from: "", to: "", step: "" };

export function sensitivity() {
  const inputs = numbers(root(), []);
  const chosen = inputs.find(({ key }) => key === typed.key);
  const oninput = (/** @type {Event} */ event) =>
    update(void Object.assign(typed, { key: control(event).value, from: "", to: "", step: "" }));
  const all = h("option", { value: "" }, t("土質定数・水位・荷重のすべて", "All soil constants, water and loads"));
  const options = inputs.map(({ key, title }) => h("option", { value: key }, title));
  const label = t("動かす入力", "Input to move");
  const chooser = h(
    "label.tick.grow",
    {},
    label,
    h("select.grow", { id: "varied", value: chosen?.key ?? "", oninput }, all, options),
  );
  return chosen ? overRange(chooser, chosen) : eitherWay(chooser);
}

/** @param {View} chooser */
function eitherWay(chooser) {
  const [per_cent, metres] = [numberIn(typed.perCent), numberIn(typed.metres)];
  const search = per_cent === undefined || metres === undefined ? null : { kind: "sensitivity", per_cent, metres };
  const boxes = [box("perCent", "±", "%"), box("metres", t("水位 ±", "water ±"), "m")];
  return [h("div.toolbar", {}, chooser, boxes), tornado.view(search, t("感度分析", "sensitivity"))];
}

/** @param {View} chooser @param {{key: string, unit: string}} input */
function overRange(chooser, { key, unit }) {
  const range = [typed.from, typed.to, typed.step].map(numberIn);
  const search = range.includes(undefined) ? null : { kind: "sweep", vary: [`${key}=${range.join(":")}`] };
  const boxes = [
    box("from", t("始め", "from"), ""),
    box("to", t("終わり", "to"), ""),
    box("step", t("刻み", "step"), unit),
  ];
  return [h("div.toolbar", {}, chooser, boxes), sweep.view(search, t("パラメータスタディ", "sweep"))];
}

/** @param {keyof typeof typed} name @param {string} label @param {string} unit */
function box(name, label, unit) {
  const oninput = (/** @type {Event} */ event) => update(void (typed[name] = control(event).value));
  return h(
    "label.tick",
    { key: name },
    label,
    h("input.number", { id: name, size: 4, value: typed[name], oninput }),
    unit,
  );
}

/**
 * The numbers under `place` that the project states or the calculation took.
 * @param {Place} place @param {string[]} outer the names of the tables that hold it
 * @returns {{key: string, title: string, unit: string}[]}
 */
function numbers(place, outer) {
  const { key, field, merged } = place;
  const names = key ? [...outer, say(field.label)] : [];
  if (["format", "design", "factors"].includes(key)) return [];
  if (field.shape.kind === "number") {
    const value = merged ?? found(place);
    return value === undefined ? [] : [{ key, title: `${names.join(" / ")} (${value})`, unit: field.unit }];
  }
  if (field.shape.kind !== "list" || !hasRows(field.shape)) {
    return merged === undefined ? [] : children(place).flatMap((inner) => numbers(inner, names));
  }
  const shape = field.shape.item;
  return listOf(merged).flatMap((_, index) => {
    const label = { ja: `${field.label.ja} ${index + 1}`, en: `${field.label.en} ${index + 1}` };
    return numbers(child(place, index, { ...field, label, shape }), outer);
  });
}

// What an engineer watches while editing: the worst check of each topic, a figure, and the headline values.

import { checked } from "../api.js";
import { control, h } from "../dom.js";
import { t, update } from "../state.js";
import { openNotice, premises, waivers } from "./caveats.js";
import { answered, explaining, figure, gauge, valueCards, verdictTag } from "./parts.js";
import { showUnconfirmed } from "./rules.js";

/** The id of the figure that the user chose. */
let chosen = "";
let isZoomed = false;

export function overview() {
  return answered(checked.follow(), (result) => [
    h("div.topics", {}, result.worst.map(topic)),
    warnings(result),
    openNotice(result),
    h("div.qualified", { key: "qualified", tabindex: 0 }, waivers(result), premises(result)),
    h(
      "div.overview",
      { class: isZoomed && "zoomed" },
      h("div", {}, pictures(result.figures)),
      h("div", {}, valueCards(result.headline)),
    ),
    remarks(result),
  ]);
}

/** @param {CheckRow} check */
function topic(check) {
  return explaining(
    "button",
    { kind: "check", id: check.id },
    h("span", { title: `${check.place} ${check.title}` }, h("small", {}, check.topic)),
    h("span", {}, verdictTag(check.verdict, check.waiver !== null), h("b", {}, check.ratioText)),
    gauge(check),
  );
}

/** @param {Picture[]} all */
function pictures(all) {
  const index = Math.max(
    0,
    all.findIndex(({ id }) => id === chosen),
  );
  const picture = all[index];
  const choose = (/** @type {string | undefined} */ id) => update(void (chosen = id ?? chosen));
  /** @param {number} step @param {string} sign @param {string} label */
  const turn = (step, sign, label) =>
    h(
      "button",
      { "aria-label": label, title: label, onclick: () => choose(all.at((index + step) % all.length)?.id) },
      sign,
    );
  const onchange = (/** @type {Event} */ event) => choose(control(event).value);
  const options = all.map(({ id, caption }) => h("option", { value: id }, caption));
  return (
    picture && [
      h(
        "div.toolbar",
        {},
        turn(-1, "‹", t("前の図", "Previous figure")),
        h(
          "select.grow",
          { id: "figure", "aria-label": t("図", "Figure"), value: picture.id, oninput: onchange },
          options,
        ),
        turn(1, "›", t("次の図", "Next figure")),
        h(
          "button",
          { onclick: () => update(void (isZoomed = !isZoomed)) },
          isZoomed ? t("縮小", "Fit") : t("拡大", "Zoom"),
        ),
      ),
      figure(picture),
      valueCards(picture.values),
    ]
  );
}

/** @param {Checked} result */
export function warnings({ warnings }) {
  const items = warnings.map((warning) => h("li", {}, warning));
  return items.length > 0 && h("ul.notice.warnings", { tabindex: 0, "aria-label": t("注意事項", "Warnings") }, items);
}

/** @param {Checked} result */
export function remarks({ unconfirmed, standard }) {
  const caution = t(`原典で未確認の規則を ${unconfirmed} 件使っています`, `${unconfirmed} unconfirmed rules take part`);
  const link = h("button.link", { onclick: showUnconfirmed }, caution);
  return h("p.quiet", {}, `${standard} `, unconfirmed > 0 && link);
}

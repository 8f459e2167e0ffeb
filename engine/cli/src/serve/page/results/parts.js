// The pieces that the tabs of results are made of.

import { checked } from "../api.js";
import { mistakeList } from "../dialog.js";
import { focusSoon, h } from "../dom.js";
import { state, t, update } from "../state.js";

/** @param {Verdict} verdict */
function verdictTitle(verdict) {
  const titles = {
    ok: "OK",
    ng: "NG",
    incomplete: t("未照査あり", "Incomplete"),
    "not-checked": t("未照査", "Not checked"),
    "not-applicable": t("対象外", "n/a"),
  };
  return titles[verdict];
}

/** The verdict on a whole project. @param {{verdict: Verdict, waivers: number}} result */
export function overallTitle({ verdict, waivers }) {
  return verdictTitle(verdict) + (waivers ? t(`（照査の省略 ${waivers} 件）`, `, ${waivers} waived`) : "");
}

/** @param {{verdict: Verdict, waivers: number}} result */
export function overallTag(result) {
  return h(
    "b.verdict",
    { "data-verdict": result.verdict, class: result.waivers > 0 && "waived" },
    overallTitle(result),
  );
}

/** That of a check. @param {Verdict} verdict @param {boolean} isWaived */
export function verdictTag(verdict, isWaived) {
  const title = verdictTitle(verdict) + (isWaived ? t("（省略）", " (waived)") : "");
  return h("b.verdict", { "data-verdict": verdict, class: isWaived && "waived" }, title);
}

/** How much of its limit a check uses. @param {{ratio: number | null, verdict: Verdict}} check */
export function gauge({ ratio, verdict }) {
  const style = `--ratio:${Math.max(0, Math.min(1, ratio ?? 0))}`;
  return ratio !== null && h("span.gauge", { "data-verdict": verdict, style, "aria-hidden": true });
}

/** What had the focus before the explanation opened. @type {Element | null} */
export let opener = null;

/** Opens an explanation; from inside one, it leaves a way back. @param {Subject} subject @param {Event} event */
export function explain({ kind, id, standard }, event) {
  const isInside = event.target instanceof Element && event.target.closest(".explanation");
  if (!isInside) opener = /** @type {Element} */ (event.currentTarget);
  update({ trail: [...(isInside ? state.trail : []), { kind, id, standard }] });
  focusSoon(".explanation");
}

/** A button that explains `subject`. @param {string} name @param {Subject} subject @param {Child[]} content */
export function explaining(name, subject, ...content) {
  const onclick = (/** @type {Event} */ event) => explain(subject, event);
  return h(name, { key: subject.id, [`data-${subject.kind}`]: subject.id, title: subject.id, onclick }, content);
}

/** A value on a line of its own. @param {Shown} shown */
export function valueLine(shown) {
  const { title, symbol, text, unit } = shown;
  const parts = [h("span", {}, title), h("span", { html: symbol }), h("b", {}, text), h("small", {}, unit)];
  return explaining("button.line", shown, parts);
}

/** @param {Shown[]} values */
export function valueCards(values) {
  const cards = values.map((shown) =>
    explaining("button", shown, h("small", {}, shown.title), h("span", {}, h("b", {}, shown.text), ` ${shown.unit}`)),
  );
  return cards.length > 0 && h("div.cards", {}, cards);
}

/** @param {{svg: string, caption: string}} picture */
export const figure = ({ svg, caption }) => h("figure", { html: svg, "aria-label": caption });

/** @param {string} label @param {string} value @param {(value: string) => void} set */
export function searchBox(label, value, set) {
  const oninput = (/** @type {{target: HTMLInputElement}} */ event) => update(void set(event.target.value));
  return h("input", { type: "search", placeholder: label, "aria-label": label, value, oninput });
}

/** @param {string} label @param {boolean} isOn @param {(isOn: boolean) => void} set */
export function tick(label, isOn, set) {
  const oninput = (/** @type {{target: HTMLInputElement}} */ event) => update(void set(event.target.checked));
  return h("label.tick", { key: label }, h("input", { type: "checkbox", checked: isOn, oninput }), label);
}

/**
 * Draws an answer. One that is not about the inputs as they stand is greyed, under a line that says so.
 * @template T @param {Answer<T>} answer @param {(value: T) => Child} draw
 */
export function answered({ value, status, mistakes }, draw) {
  const stale = t(
    "下の表示は変更前の入力によるもので、現在の結果ではありません。",
    "What is shown below is from earlier inputs, and is not current.",
  );
  const isListed = JSON.stringify(mistakes) === JSON.stringify(checked.last().mistakes);
  const failure = h(
    "div.notice.wrong",
    { key: "failure" },
    h("p", {}, h("b", {}, t("計算できません。", "There is no result. ")), value !== null && stale),
    isListed ? t("左の入力の誤りを直してください。", "Mend the mistakes listed at the left.") : mistakeList(mistakes),
  );
  return [
    status === "failed" && failure,
    status === "outdated" && value !== null && h("p.notice", { key: "outdated" }, stale),
    value === null &&
      status === "waiting" &&
      h("p.quiet", { key: "waiting", "aria-busy": true }, t("計算中…", "Working…")),
    value !== null &&
      h("div.answer", { key: "answer", "data-status": status, "aria-busy": status === "waiting" }, draw(value)),
  ];
}

/** @template T @param {T[]} items @param {(item: T) => string} heading @returns {[string, T[]][]} */
export function grouped(items, heading) {
  const headings = [...new Set(items.map(heading))];
  return headings.map((name) => [name, items.filter((item) => heading(item) === name)]);
}

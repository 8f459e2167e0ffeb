// How one number came about: its formula with the numbers put in, its source, and the numbers that it read.

import { Query } from "../api.js";
import { focusSoon, h } from "../dom.js";
import { state, t, update } from "../state.js";
import { answered, opener, valueLine } from "./parts.js";
import { ruleCard } from "./rules.js";
import { tableLine } from "./values.js";

/** A query to each subject, so that none shows another's answer. @type {WeakMap<Subject, Query<Explanation>>} */
const queries = new WeakMap();

export function closeExplanation() {
  if (!state.trail.length) return;
  update({ trail: [] });
  if (opener instanceof HTMLElement) opener.focus();
}

function back() {
  update({ trail: state.trail.slice(0, -1) });
  focusSoon(".explanation");
}

export function explanation() {
  const subject = state.trail.at(-1);
  if (!subject) return null;
  /** @type {Query<Explanation>} */
  const query = queries.get(subject) ?? new Query("explain");
  queries.set(subject, query);
  const [answer, { standard }] = [query.follow(subject), subject];
  return h(
    "aside.explanation",
    { tabindex: -1, "aria-label": t("計算の根拠", "Derivation"), class: subject.kind === "table" && "wide" },
    h(
      "div.toolbar",
      {},
      state.trail.length > 1 && h("button", { key: "back", onclick: back }, t("← 戻る", "← Back")),
      h("code.grow", {}, standard ? `${standard}: ${subject.id}` : subject.id),
      h("button", { title: "Esc", onclick: closeExplanation }, t("閉じる", "Close")),
    ),
    answered(answer, ({ title, html, rule, reads, tables }) => [
      h("h2", {}, title),
      html && h("div.typeset", { html }),
      reads.length > 0 && h("h3", {}, t("用いた値", "What went in")),
      reads.map((shown) => valueLine({ ...shown, standard })),
      tables.map((table) => tableLine(table, standard)),
      rule && [h("h3", {}, t("規則と出典", "Rule and source")), ruleCard(rule, !standard)],
    ]),
  );
}

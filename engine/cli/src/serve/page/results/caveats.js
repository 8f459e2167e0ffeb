// What qualifies the verdict: open checks, which can be waived from here, waivers and premises.

import { checked } from "../api.js";
import { ask } from "../dialog.js";
import { h } from "../dom.js";
import { change } from "../editing.js";
import { show } from "../form/pane.js";
import { at, listOf } from "../keys.js";
import { state, t, update } from "../state.js";

/** @param {CheckRow} check */
export const isOpen = ({ verdict, waiver }) => verdict === "not-checked" && waiver === null;

/** @param {CheckRow} check */
const nameOf = ({ place, title }) => `${place} ${title}`.trim();

/** @param {string} title @param {Child[]} lines @param {string} [id] */
export function caveatList(title, lines, id) {
  const items = lines.map((line) => h("li", {}, line));
  return items.length > 0 && h("section.caveats", { key: title, id }, h("h4", {}, title), h("ul", {}, items));
}

/** The list may be longer than its box. @param {string} title @param {string[]} lines */
const counted = (title, { length }) => title + t(`（${length} 件）`, ` (${length})`);

/** @param {Checked} result */
export const premises = (result) =>
  caveatList(counted(t("前提条件", "Premises"), result.premises), result.premises, "premises");

/** @param {Checked} result */
export function waivers({ checks }) {
  const lines = checks.filter(({ waiver }) => waiver !== null).map((check) => `${nameOf(check)}: ${check.waiver}`);
  return caveatList(counted(t("照査の省略", "Waivers"), lines), lines, "waivers");
}

/** A line that leads to the open checks. @param {Checked} result */
export function openNotice({ checks }) {
  const open = checks.filter(isOpen);
  const label = t("理由と対処を見る", "See why, and what to do");
  const link = h("button.link", { id: "to-open", onclick: () => update({ tab: "checks" }) }, label);
  const text = t(`未照査の項目が ${open.length} 件あります。`, `Open checks: ${open.length}. `);
  return open.length > 0 && h("p.notice", { key: "open" }, text, link);
}

/** Under a check that was not made: its id, then its waiver or a way to give one. @param {CheckRow} check */
export function waiverLine(check) {
  if (check.verdict !== "not-checked") return null;
  // The check may be closed by now, so a result from earlier inputs waives nothing.
  const disabled = checked.follow().status !== "current";
  const action = isOpen(check)
    ? h(
        "button.link",
        { "data-waive": check.id, disabled, onclick: () => waive(check) },
        t("照査を省略する…", "Waive…"),
      )
    : h("button.link", { "data-waiver": check.id, onclick: () => showWaiver(check) }, t("変更", "Edit"));
  const reason = check.waiver !== null && `${t("省略の理由", "Waiver")}: ${check.waiver} `;
  return h("small.reason.waiver", {}, h("code", {}, check.id), " ", reason, action);
}

/** @param {CheckRow} check */
function showWaiver({ id }) {
  const index = listOf(at(state.project?.now.merged, ["waivers"])).findIndex((row) => at(row, ["check"]) === id);
  show({ key: index < 0 ? "waivers" : `waivers[${index + 1}].reason` });
}

/** Asks for the reason until there is one, and adds the waiver. @param {CheckRow} check @returns {Promise<void>} */
async function waive(check, isRetry = false) {
  const meaning = t(
    "この照査は未照査のまま残り、理由とともに計算書に記載されます。",
    "The check stays not checked, and the report prints it with your reason.",
  );
  const body = [
    h("p", {}, h("b", {}, nameOf(check)), h("br"), check.reason),
    h("p.quiet", {}, meaning),
    isRetry && h("p.notice.wrong", { role: "alert" }, t("理由を書いてください。", "A waiver needs a reason.")),
  ];
  const buttons = { waive: t("省略する", "Waive"), cancel: t("キャンセル", "Cancel") };
  const field = { label: t("省略の理由・別途照査の所在", "Why it may be left, or where it is made"), value: "" };
  const { button, text } = await ask(t("照査の省略", "Waive a check"), body, buttons, field);
  if (button !== "waive") return;
  if (!text) return waive(check, true);
  await change(({ merged }) => {
    const path = ["waivers", listOf(at(merged, ["waivers"])).length];
    return [{ do: "insert", path, value: { check: check.id, reason: text } }];
  });
}

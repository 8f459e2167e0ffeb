// Each way in which the structure can fail, with what decides it or rules it out.

import { h } from "../dom.js";
import { t } from "../state.js";
import { explaining, verdictTag } from "./parts.js";

/** @param {Checked} result */
export function waysToFail({ ways }) {
  const rows = ways.map(({ id, title, verdict, waived, check, ratioText, why }) =>
    h(
      "tr",
      { key: id, "data-way": id, "data-verdict": verdict },
      h("td", {}, title),
      h("td", {}, h("small", {}, check ? explaining("button.plain", { kind: "check", id: check }, why) : why)),
      h("td.number", {}, ratioText),
      h("td.centre", {}, verdictTag(verdict, waived)),
    ),
  );
  const heads = [
    t("破壊形態", "Way to fail"),
    t("判定を決める照査、または理由", "The check that decides, or why"),
    t("照査比", "Ratio"),
    t("判定", "Verdict"),
  ].map((head) => h("th", {}, head));
  return h("table.list.ways", { key: "ways" }, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, rows));
}

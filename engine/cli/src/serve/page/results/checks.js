// Every check, made or not.

import { checked } from "../api.js";
import { h } from "../dom.js";
import { t } from "../state.js";
import { isOpen, premises, waiverLine } from "./caveats.js";
import { remarks, warnings } from "./overview.js";
import { answered, explaining, gauge, grouped, tick, verdictTag } from "./parts.js";
import { waysToFail } from "./ways.js";

const shown = { ok: true, inapplicable: false, byWay: false };

/** Those that fail or were not made come first, whatever their topic. @param {CheckRow} check */
const comesFirst = ({ verdict }) => verdict === "ng" || verdict === "not-checked";

/** @param {CheckRow} check */
const headingOf = (check) => (comesFirst(check) ? t("NG・未照査", "Failing or not checked") : check.topic);

export function checks() {
  return answered(checked.follow(), (result) => {
    const count = (/** @type {Verdict} */ wanted) => result.checks.filter(({ verdict }) => verdict === wanted).length;
    const rows = result.checks.filter(
      ({ verdict }) => ({ ok: shown.ok, "not-applicable": shown.inapplicable })[String(verdict)] ?? true,
    );
    const heads = [
      t("照査項目", "Check"),
      t("照査値", "Demand"),
      "",
      t("制限値", "Limit"),
      "",
      t("照査比", "Ratio"),
      t("判定", "Verdict"),
    ];
    const bodies = grouped([...rows.filter(comesFirst), ...rows.filter((check) => !comesFirst(check))], headingOf).map(
      ([topic, own]) =>
        h(
          "tbody",
          { key: topic },
          h("tr", {}, h("th.topic", { colspan: heads.length }, topic)),
          own.map((check) => row(check, result.doubtful.includes(check.id))),
        ),
    );
    const waived = result.waivers ? t(`（うち省略 ${result.waivers}）`, ` (${result.waivers} waived)`) : "";
    const counts = h(
      "b.grow",
      {},
      `NG ${count("ng")} · ${t("未照査", "not checked")} ${count("not-checked")}${waived}`,
    );
    const byWay =
      result.ways.length > 0 && tick(t("破壊形態ごと", "By way to fail"), shown.byWay, (on) => (shown.byWay = on));
    if (byWay && shown.byWay) {
      return [
        warnings(result),
        h("div.toolbar", {}, counts, byWay),
        waysToFail(result),
        premises(result),
        remarks(result),
      ];
    }
    const hint = t(
      "未照査は、理由に示す入力や規則を補うと照査できます。別途照査する場合は、理由を付けて省略します。",
      "To close an open check, supply what its reason names. If it is made elsewhere, waive it with your reason.",
    );
    return [
      warnings(result),
      h(
        "div.toolbar",
        {},
        counts,
        tick(`OK ${count("ok")}`, shown.ok, (on) => (shown.ok = on)),
        tick(
          `${t("対象外", "not applicable")} ${count("not-applicable")}`,
          shown.inapplicable,
          (on) => (shown.inapplicable = on),
        ),
        byWay,
      ),
      result.checks.some(isOpen) && h("p.quiet", { key: "hint" }, hint),
      h(
        "table.list.checks",
        {},
        h(
          "thead",
          {},
          h(
            "tr",
            {},
            heads.map((head) => h("th", {}, head)),
          ),
        ),
        bodies,
      ),
      h(
        "p.quiet",
        {},
        t(
          "照査比は 1 以下で OK。※ は原典で未確認の規則を用いた照査。数値をクリックすると式と出典を示します。",
          "A ratio up to 1 is OK. ※ marks a check that rests on an unconfirmed rule. Click a number for its working and source.",
        ),
      ),
      premises(result),
      remarks(result),
    ];
  });
}

/** @param {CheckRow} check @param {boolean} isDoubtful */
function row(check, isDoubtful) {
  /** @type {Subject} */
  const subject = { kind: "check", id: check.id };
  const side = (/** @type {Shown | null} */ it) => h("td.number", {}, it && explaining("button.plain", it, it.text));
  const title = [check.place && h("span.quiet", {}, `${check.place} `), check.title, isDoubtful && " ※"];
  const numbers = check.demand
    ? [
        side(check.demand),
        h("td.centre", {}, check.sign),
        side(check.limit),
        h("td", {}, h("small.unit", {}, check.demand.unit)),
        h("td.number", {}, check.ratioText && explaining("button.plain", subject, check.ratioText), gauge(check)),
      ]
    : [];
  const reasons = [check.reason && h("small.reason", {}, check.reason), waiverLine(check)];
  return h(
    "tr",
    { key: check.id, "data-verdict": check.verdict },
    h("td", { colspan: check.demand ? 1 : 6 }, explaining("button.plain", subject, title), reasons),
    numbers,
    h("td.centre", {}, verdictTag(check.verdict, check.waiver !== null)),
  );
}

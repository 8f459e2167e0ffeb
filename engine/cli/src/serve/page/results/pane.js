// The right of the page: the tabs of results, and the explanation that opens over them.

import { h } from "../dom.js";
import { state, t, update } from "../state.js";
import { tabList, tabPanel } from "../tabs.js";
import { checks } from "./checks.js";
import { comparison } from "./compare.js";
import { design } from "./design.js";
import { explanation } from "./explain.js";
import { overview } from "./overview.js";
import { report } from "./report.js";
import { rules } from "./rules.js";
import { sensitivity } from "./sensitivity.js";
import { values } from "./values.js";

export function resultPane() {
  const tabs = [
    { id: "overview", title: t("概要・図", "Overview"), draw: overview },
    { id: "checks", title: t("照査", "Checks"), draw: checks },
    { id: "values", title: t("計算値", "Values"), draw: values },
    { id: "compare", title: t("基準比較", "Compare"), draw: comparison },
    { id: "rules", title: t("規則", "Rules"), draw: rules },
    { id: "design", title: t("自動設計", "Design"), draw: design },
    { id: "sensitivity", title: t("感度", "Sensitivity"), draw: sensitivity },
    { id: "report", title: t("計算書", "Report"), draw: report },
  ];
  return h(
    "section.results",
    { "aria-label": t("結果", "Results") },
    tabList("results", tabs, state.tab, (tab) => update({ tab, trail: [] })),
    tabPanel("results", state.tab, tabs.find(({ id }) => id === state.tab)?.draw()),
    explanation(),
  );
}

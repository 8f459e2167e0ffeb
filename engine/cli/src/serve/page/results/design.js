// The lightest designs that pass, any of which can become the project.

import { h } from "../dom.js";
import { change } from "../editing.js";
import { show } from "../form/pane.js";
import { at } from "../keys.js";
import { state, t, toast, update } from "../state.js";
import { Study } from "./study.js";

const study = new Study();

export function design() {
  const lead = t(
    "鋼材・壁長・支保工の配置（擁壁は寸法）を変えて、すべての照査を満たす最も軽い案を探します。",
    "Varies the sections, the wall's length and the supports (or a permanent wall's shape) for the lightest design that passes. ",
  );
  const settings = h("button.link", { onclick: showSettings }, t("範囲・単価を設定する", "Set bounds and prices"));
  return [h("p", {}, lead, settings), study.view({ kind: "design" }, t("自動設計", "design"), adopters)];
}

async function showSettings() {
  if (!at(state.project?.now.merged, ["design"])) await change([{ do: "set", path: ["design"], value: {} }]);
  show({ key: "design" });
}

/** A design is a whole text, so one from earlier inputs would undo the edits since. @param {Studied} result @param {boolean} isCurrent */
function adopters({ proposals }, isCurrent) {
  const buttons = proposals.map((text, index) => {
    const onclick = async () => {
      await change(text);
      update({ tab: "overview" });
      toast(
        t(
          `第${index + 1}案を入力に反映しました。「元に戻す」で戻せます`,
          `Adopted No. ${index + 1}; Undo takes it back`,
        ),
      );
    };
    const label = t(`第${index + 1}案を採用`, `Adopt No. ${index + 1}`);
    return h("button", { "data-adopt": index + 1, disabled: !isCurrent, onclick }, label);
  });
  return h("div.toolbar", {}, buttons);
}

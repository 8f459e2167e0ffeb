// Questions that must be answered before the work goes on.

import { Refusal } from "./api.js";
import { h, patch } from "./dom.js";
import { say, t } from "./state.js";

/**
 * Resolves with the name of the button and the text of the field; Escape gives the name "".
 * @param {string} title
 * @param {Child} body
 * @param {Record<string, string>} buttons labels by name; Enter presses the first
 * @param {{label: string, value: string}} [field]
 * @returns {Promise<{button: string, text: string}>}
 */
export function ask(title, body, buttons, field) {
  const dialog = document.body.appendChild(document.createElement("dialog"));
  const pressed = Object.entries(buttons).map(([value, label], index) =>
    h(index ? "button" : "button.primary", { value }, label),
  );
  const input = field && h("label", {}, field.label, h("input", { value: field.value, spellcheck: "false" }));
  patch(dialog, h("form", { method: "dialog" }, h("h2", {}, title), body, input, h("div.buttons", {}, pressed)));
  dialog.setAttribute("aria-label", title);
  dialog.showModal();
  dialog.querySelector("input")?.select();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      resolve({ button: dialog.returnValue, text: dialog.querySelector("input")?.value.trim() ?? "" });
      dialog.remove();
    };
  });
}

/** The file, line and key of a mistake. @param {Mistake} mistake */
export function placeOf({ file, line, key }) {
  return [file, line && t(`${line} 行`, `line ${line}`), key].filter(Boolean).join(" · ");
}

/** The line of a mistake, with the place marked. @param {Mistake} mistake */
export function excerptOf({ excerpt }) {
  return !!excerpt && h("code.excerpt", {}, excerpt.before.trimStart(), h("mark", {}, excerpt.marked), excerpt.after);
}

/** @param {Mistake[]} mistakes */
export function mistakeList(mistakes) {
  const items = mistakes.map((mistake) =>
    h("li", {}, h("small", {}, placeOf(mistake)), say(mistake.text), excerptOf(mistake)),
  );
  return h("ul.refusal", { role: "alert" }, items);
}

/** Tells why something could not be done. @param {unknown} error */
export async function complain(error) {
  if (document.querySelector("dialog .refusal")) return;
  await ask(t("実行できません", "That could not be done"), mistakeList(Refusal.from(error).mistakes), {
    close: t("閉じる", "Close"),
  });
}

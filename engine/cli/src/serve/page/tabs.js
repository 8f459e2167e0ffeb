import { focusSoon, h } from "./dom.js";

/**
 * A row of tabs that the arrow keys move through.
 * @param {string} name the id of the panel that they control
 * @param {{id: string, title: string, badge?: number}[]} tabs
 * @param {string} chosen
 * @param {(id: string) => void} choose
 */
export function tabList(name, tabs, chosen, choose) {
  /** @param {KeyboardEvent} event */
  const onkeydown = (event) => {
    const index = tabs.findIndex(({ id }) => id === chosen);
    const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = target === undefined ? undefined : tabs.at(target);
    if (!tab) return;
    event.preventDefault();
    choose(tab.id);
    focusSoon(`#${name}-${tab.id}`);
  };
  const buttons = tabs.map(({ id, title, badge }) => {
    const roles = { role: "tab", "aria-selected": id === chosen, "aria-controls": name };
    const props = { key: id, id: `${name}-${id}`, tabindex: id === chosen ? 0 : -1, onclick: () => choose(id) };
    return h("button", { ...roles, ...props }, title, !!badge && h("span.badge", {}, String(badge)));
  });
  return h("div.tabs", { role: "tablist", onkeydown }, buttons);
}

/** @param {string} name @param {string} chosen @param {Child} content */
export function tabPanel(name, chosen, content) {
  return h("div.panel", { key: chosen, id: name, role: "tabpanel", "aria-labelledby": `${name}-${chosen}` }, content);
}

// All that the page remembers. Every change goes through `update`, which draws the page again.

/**
 * @typedef {object} Project
 * @property {string} path in the working folder; until it is saved, the name that is proposed
 * @property {string | null} stamp the hash of the file when it was read or saved; null for a new project
 * @property {string} saved the text whose loss needs no warning
 * @property {Snapshot} now
 * @property {Snapshot[]} past
 * @property {Snapshot[]} future
 */

export const state = {
  lang: /** @type {Lang} */ ("ja"),
  setup: /** @type {Setup} */ ({}),
  listing: /** @type {Listing} */ ({ projects: [], packs: [], logs: [], truncated: false, stamps: {} }),
  project: /** @type {Project | null} */ (null),
  /** Edits that the server has not yet made. */
  pending: 0,
  /** Counts the times that other files may have changed. */
  epoch: 0,
  changedOnDisk: false,
  /** What stands in the fields that are being typed in, by key. */
  typed: /** @type {Map<string, string>} */ (new Map()),
  /** The optional fields and columns, the rows and the chapters that the user has opened. */
  opened: /** @type {Set<string>} */ (new Set()),
  importNotes: /** @type {Bilingual[]} */ ([]),
  /** The numbers that were followed to reach the one being explained, which is last. */
  trail: /** @type {Subject[]} */ ([]),
  home: true,
  page: "general",
  tab: "overview",
  /** The share of the width that the inputs take, in per cent. */
  split: 46,
  toast: "",
};

let draw = () => {};
let isScheduled = false;

/** @param {() => void} drawPage */
export function drawWith(drawPage) {
  draw = drawPage;
}

/** @param {Partial<typeof state>} [changes] */
export function update(changes) {
  Object.assign(state, changes);
  if (isScheduled) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    draw();
  });
}

/** @param {string} key */
export function toggle(key) {
  if (!state.opened.delete(key)) state.opened.add(key);
  update();
}

/** @param {string} ja @param {string} en */
export const t = (ja, en) => (state.lang === "ja" ? ja : en);

/** @param {Bilingual} text */
export const say = (text) => text[state.lang];

/** A passing word that something was done. @param {string} message */
export function toast(message) {
  update({ toast: message });
  setTimeout(() => state.toast === message && update({ toast: "" }), 3000);
}

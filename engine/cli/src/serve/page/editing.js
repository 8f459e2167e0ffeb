// Changes to the open project, one after another, and their undoing. The text is the truth; the server edits it.

import { call, checked } from "./api.js";
import { complain } from "./dialog.js";
import { at, isTable, keyOf } from "./keys.js";
import { state, update } from "./state.js";

/** @typedef {import("./state.js").Project} Project */
/** @typedef {Edit[] | ((before: Snapshot) => Edit[]) | string} Change edits, or a whole new text */

const UNDO_DEPTH = 300;

let queue = Promise.resolve();
/** The key of the field whose keystrokes make up the last step of undo. */
let typingAt = "";

/** Runs `work` after all that is under way. @param {(project: Project) => void | Promise<void>} work */
function enqueue(work) {
  const project = state.project;
  if (!project) return queue;
  queue = queue
    .then(() => work(project))
    .catch((error) => {
      state.typed.clear();
      complain(error);
    })
    .then(() => {
      update({ pending: state.pending - 1 });
      forgetTyped();
    });
  // After the work is queued, so that its request leaves before the page is drawn.
  update({ pending: state.pending + 1 });
  return queue;
}

/** Resolves once every edit is in the text. */
export const settled = () => queue;

/** @param {string} path @param {string} text @param {object[]} [edits] by key @returns {Promise<Snapshot>} */
export const snapshot = (path, text, edits = []) => call("edit", { path, text, edits });

/** Makes one step of undo. @param {Change} what */
export function change(what) {
  state.typed.clear();
  return enqueue((project) => apply(project, what, ""));
}

/**
 * Follows a keystroke. Each starts again from the text before the first, so that a value which is cleared and
 * retyped keeps its place and its comment.
 * @param {string} key @param {string} typed @param {Change} what
 */
export function type(key, typed, what) {
  state.typed.set(key, typed);
  return enqueue((project) => ((state.typed.get(key) ?? typed) === typed ? apply(project, what, key) : undefined));
}

/** The user has left a field. */
export function leave() {
  queue = queue.then(() => {
    typingAt = "";
    forgetTyped();
    update();
  });
}

function forgetTyped() {
  const focused = document.activeElement?.getAttribute("data-key");
  if (!state.pending) for (const key of state.typed.keys()) if (key !== focused) state.typed.delete(key);
}

/** @param {Project} project @param {Change} what @param {string} key */
async function apply(project, what, key) {
  const earlier = key && key === typingAt ? project.past.at(-1) : undefined;
  const before = earlier ?? project.now;
  const edits = typeof what === "string" ? [] : typeof what === "function" ? what(before) : what;
  const text = typeof what === "string" ? what : before.text;
  const keyed = [...copies(edits, before), ...edits].map(({ path, ...edit }) => ({ ...edit, key: keyOf(path) }));
  const editing = snapshot(project.path, text, keyed);
  // The server calculates while the page draws the edit.
  checked.run({}, { request: { path: project.path, text, edits: keyed }, edited: editing });
  const after = await editing;
  if (after.text !== project.now.text) {
    if (!earlier) project.past = [...project.past.slice(-UNDO_DEPTH), before];
    [project.future, typingAt] = [[], key];
  }
  project.now = after;
}

/**
 * An included list or inner table is taken whole or not at all, so it is copied here before a part of it changes.
 * @param {Edit[]} edits @param {Snapshot} before @returns {Edit[]}
 */
function copies(edits, { stated, merged }) {
  /** @type {Map<string, Edit>} */
  const found = new Map();
  for (const edit of edits) {
    const path = edit.path.slice(0, isTable(at(merged, edit.path.slice(0, 1))) ? 2 : 1);
    const value = at(merged, path);
    const isInherited = value !== undefined && at(stated, path) === undefined;
    if (isInherited && path.length < edit.path.length) found.set(keyOf(path), { do: "set", path, value });
  }
  return [...found.values()];
}

/** @param {"past" | "future"} from @param {"past" | "future"} to */
function travel(from, to) {
  return enqueue((project) => {
    const target = project[from].pop();
    if (!target) return;
    project[to].push(project.now);
    [project.now, typingAt] = [target, ""];
    state.typed.clear();
  });
}

export const undo = () => travel("past", "future");
export const redo = () => travel("future", "past");

/** Reads the included files again, and has every answer asked for anew. */
export function reread() {
  return enqueue(async (project) => {
    project.now = await snapshot(project.path, project.now.text);
    update({ epoch: state.epoch + 1 });
  });
}

export const isUnsaved = () => !!state.project && (state.pending > 0 || state.project.now.text !== state.project.saved);

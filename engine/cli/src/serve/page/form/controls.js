// The control of one key: a text box, a list to choose from, or a tick box.

import { checked } from "../api.js";
import { control, h } from "../dom.js";
import { change, leave, type } from "../editing.js";
import { at, isWithin, listOf, plain, relative } from "../keys.js";
import { say, state, t, update } from "../state.js";
import { INPUTS } from "./declared.js";
import { family, structure } from "./layout.js";
import { cellsIn, numberIn, parse, print, wordFor } from "./notation.js";
import { isLine } from "./shape.js";

const YES_OR_NO = [
  { id: "true", title: { ja: "はい", en: "yes" } },
  { id: "false", title: { ja: "いいえ", en: "no" } },
];

/** The keys of a log or a pack look like the project's, but are not. @param {Mistake} mistake */
const isOfProject = ({ file }) =>
  !file || (/\.toml$/i.test(file) && !state.listing.packs.some(({ path }) => path === file.replaceAll("\\", "/")));

/** The mistakes at `key` or under it. @param {string} key */
export function mistakesIn(key) {
  return checked.follow().mistakes.filter((mistake) => isWithin(mistake.key, key) && isOfProject(mistake));
}

/** The mistakes at `key` itself. @param {string} key */
export const mistakesAt = (key) => mistakesIn(key).filter((mistake) => plain(mistake.key ?? "") === plain(key));

/** Whether a place must be in view, because it says something or is wrong. @param {Place} place */
export const matters = (place) => place.merged !== undefined || mistakesIn(place.key).length > 0;

/** @param {string} key @param {Mistake[]} mistakes @param {string} [lead] */
export function messages(key, mistakes, lead = "") {
  const text = mistakes.map((mistake) => say(mistake.text)).join(" / ");
  return !!text && h("p.mistake", { key: `mistake ${key}`, id: `mistake-${key}` }, lead, text);
}

/** The edits that put `value` at a place. A point keeps both of its slots. @param {Path} path @param {Json} value */
export function setting(path, value) {
  /** @type {Edit} */
  const edit = { do: "set", path, value: value ?? (typeof path.at(-1) === "number" ? "" : null) };
  return edit;
}

/** Stages follow a support or an improvement that is renamed. @param {Path} path @param {Json} name */
function renaming(path, name) {
  const actions = { "supports.name": ["install", "remove"], "improvements.name": ["improve"] }[family(path)] ?? [];
  return (/** @type {Snapshot} */ { merged }) => {
    const old = at(merged, path);
    const stages = name === null ? [] : listOf(at(merged, ["stages"]));
    const places = stages.flatMap((_, index) => actions.map((action) => ["stages", index, action]));
    const naming = places.filter((place) => old !== undefined && listOf(at(merged, place)).includes(old));
    const renamed = naming.map((place) => {
      const names = listOf(at(merged, place)).map((other) => (other === old ? name : other));
      return setting(place, names.length > 1 ? names : name);
    });
    return [setting(path, name), ...renamed];
  };
}

/** @param {Place} place @param {Props} [more] */
export function controlOf(place, more) {
  const { key, field } = place;
  const isWrong = mistakesIn(key).length > 0;
  const props = {
    key,
    id: `field-${key}`,
    "data-key": key,
    "aria-invalid": isWrong || undefined,
    "aria-describedby": isWrong ? `mistake-${key}` : undefined,
    "aria-required": field.required || undefined,
    ...more,
  };
  if (key === "standard") return standards(place, props);
  const { shape } = field;
  if (shape.kind === "flag" && !shape.mayBeUnstated) return tickBox(place, props);
  if (shape.kind === "list" && shape.item.kind === "choice") return tickBoxes(place, shape.item.words, props);
  const words = shape.kind === "choice" ? shape.words : shape.kind === "flag" && YES_OR_NO;
  if (!words) return textBox(place, props);
  return dropDown(place, words, props, (value) => [setting(place.path, parse(value ?? "", shape))]);
}

/** What holds while the key is left out: an included file's value, or what the calculation took. @param {Place} place */
function fallback(place) {
  return place.stated === undefined && place.merged !== undefined ? print(place.merged) : (found(place) ?? "");
}

/** What the calculation took for a key. @param {Place} place */
export function found({ key, field }) {
  const { value, status } = checked.follow();
  // Beside a log, the rows are changes to some of the layers, and do not count as the layers do.
  const isChange = !!value?.logged.length && isWithin(key, "ground.layers");
  const [text, unit] = value?.found[key] ?? [];
  return status !== "failed" && !isChange && unit === field.unit ? text : undefined;
}

/** @param {Place} place @param {Props} props */
function textBox(place, props) {
  const { path, key, field } = place;
  /** @param {Event} event */
  const oninput = (event) => {
    const text = control(event).value;
    // A field that was in view only for its value must not go when it is cleared.
    state.opened.add(family(path));
    // Half a word from an input method is no value yet.
    if (!(event instanceof InputEvent && event.isComposing)) type(key, text, renaming(path, parse(text, field.shape)));
    else update({ typed: state.typed.set(key, text) });
  };
  return h("input", {
    class: field.shape.kind === "number" && "number",
    value: state.typed.get(key) ?? print(place.stated),
    placeholder: fallback(place),
    inputmode: field.shape.kind === "number" ? "decimal" : undefined,
    autocomplete: "off",
    spellcheck: "false",
    list: suggestionsFor(place),
    oninput,
    oncompositionend: oninput,
    onblur: leave,
    ...props,
    ...(isLine(field.shape) && { onpaste: pasteLine }),
  });
}

/** @param {Place} place @param {Props} props */
function tickBox({ path, key, stated, merged }, props) {
  /** @param {Event} event */
  const oninput = (event) => {
    const isOn = control(event).checked;
    const mayInherit = at(state.project?.now.stated, ["include"]) !== undefined;
    state.opened.add(family(path));
    // Where nothing else could say otherwise, a cleared box goes without saying.
    change([setting(path, isOn || (mayInherit ? false : null))]);
    state.typed.set(key, String(isOn));
  };
  const isOn = (state.pending ? state.typed.get(key) : undefined) ?? String(stated ?? merged);
  return h("input", { type: "checkbox", checked: isOn === "true", oninput, ...props });
}

/** Any of a list of words. @param {Place} place @param {Word[]} words @param {Props} props */
function tickBoxes({ path, field, merged }, words, props) {
  const ids = (/** @type {Json | undefined} */ list) => listOf(list).map((it) => wordFor(words, print(it))?.id ?? it);
  const boxes = words.map(({ id, title }) => {
    const flip = (/** @type {Json[]} */ now) => (now.includes(id) ? now.filter((it) => it !== id) : [...now, id]);
    const oninput = () => change((before) => [setting(path, flip(ids(at(before.merged, path))))]);
    return h(
      "label.tick",
      {},
      h("input", { type: "checkbox", checked: ids(merged).includes(id), oninput }),
      say(title),
    );
  });
  return h("div.ticks", { role: "group", "aria-label": say(field.label), ...props }, boxes);
}

/** @param {Place} place @param {Word[]} words @param {Props} props @param {(value: string | null) => Edit[]} edits */
function dropDown(place, words, props, edits) {
  const written = print(place.stated);
  const chosen = wordFor(words, written)?.id ?? written;
  const options = words.map(({ id, title }) => h("option", { value: id }, say(title)));
  if (chosen && !wordFor(words, chosen)) options.push(h("option", { value: chosen }, chosen));
  const implied = place.stated === undefined ? fallback(place) : "";
  const impliedTitle = wordFor(words, implied)?.title;
  /** @param {Event} event */
  const oninput = (event) => {
    const { value } = control(event);
    state.opened.add(family(place.path));
    change(edits(value || null));
    state.typed.set(place.key, value);
  };
  const value = (state.pending ? state.typed.get(place.key) : undefined) ?? chosen;
  const blank = h("option", { value: "" }, implied ? `(${impliedTitle ? say(impliedTitle) : implied})` : "—");
  return h("select", { value, oninput, class: value ? undefined : "implied", ...props }, blank, options);
}

/** The standards that cover this structure, and the packs of the folder. @param {Place} place @param {Props} props */
function standards(place, props) {
  const { setup, listing, project } = state;
  const packs = listing.packs.filter((pack) => !setup.standards.some(({ id }) => id === pack.id));
  const words = [...setup.standards.filter(covers), ...packs].map(({ id, name }) => ({
    id,
    title: { ja: `${name.ja}（${id}）`, en: `${name.en} (${id})` },
  }));
  return dropDown(place, words, props, (id) => {
    const files = packs.filter((pack) => pack.id === id).map((pack) => relative(project?.path ?? "", pack.path));
    const named = listOf(at(project?.now.merged, ["packs"]));
    const added = files.filter((file) => !named.includes(file)).slice(0, 1);
    return [setting(["standard"], id), ...added.map((file) => setting(["packs"], [...named, file]))];
  });
}

/** @param {Standard} standard */
export const covers = ({ structures }) => !structures.length || structures.includes(structure());

/** The id of the list of suggestions for a text box. @param {Place} place */
function suggestionsFor({ path }) {
  const name = path.at(-2) === INPUTS ? "" : String(path.at(-1));
  if (["section", "wale", "pile"].includes(name)) {
    const type = print(at(state.project?.now.merged, [...path.slice(0, -1), "type"]));
    return /sheet|矢板$/.test(type) && !type.includes("親杭") ? "sheet-sections" : "h-sections";
  }
  if (family(path) === "waivers.check") return "open-checks";
  const lists = { install: "supports", remove: "supports", improve: "improvements", file: "logs" };
  return Reflect.get({ ...lists, include: "projects", packs: "packs", standards: "standards" }, name);
}

export function suggestions() {
  const { setup, listing, project } = state;
  const names = (/** @type {string} */ key) => listOf(at(project?.now.merged, [key])).map((row) => at(row, ["name"]));
  const near = (/** @type {string} */ path) => relative(project?.path ?? "", path);
  const lists = {
    "sheet-sections": setup.sections.filter(({ sheet }) => sheet).map(({ name }) => name),
    "h-sections": setup.sections.filter(({ sheet }) => !sheet).map(({ name }) => name),
    supports: names("supports"),
    improvements: names("improvements"),
    "open-checks": (checked.last().value?.checks ?? []).flatMap(({ id, verdict }) =>
      verdict === "not-checked" ? id : [],
    ),
    logs: listing.logs.map(near),
    standards: setup.standards.filter(covers).map(({ id }) => id),
    projects: listing.projects.filter(({ path }) => path !== project?.path).map(({ path }) => near(path)),
    packs: listing.packs.map(({ path }) => near(path)),
  };
  return Object.entries(lists).map(([id, values]) =>
    h(
      "datalist",
      { id },
      values.map((value) => h("option", { value: print(value) })),
    ),
  );
}

/** @param {Place} place */
export const hintOf = ({ key, field }) => `${t(field.label.ja, field.description)}\n${key}`;

/** The unit, and how a line is written. @param {Field} field */
export const unitOf = ({ unit, shape }) =>
  isLine(shape) ? t(`y か x, y; x, y (${unit})`, `y, or x, y; x, y (${unit})`) : unit;

/** Two columns of cells become the points of a line. @param {ClipboardEvent} event */
function pasteLine(event) {
  const points = cellsIn(event.clipboardData?.getData("text/plain") ?? "");
  if (!points.every((point) => point.length === 2)) return;
  event.preventDefault();
  control(event).value = print(points.map((point) => point.map((cell) => numberIn(cell) ?? cell)));
  control(event).dispatchEvent(new Event("input"));
}

// The model's schema in the form that the forms walk. A new key of the model needs no code in the page.

import { at, isTable, keyOf } from "../keys.js";
import { state } from "../state.js";
import { INPUTS, declaredFields, undeclaredIds } from "./declared.js";

/** @type {Field | undefined} */
let model;

/** @param {Schema} schema @returns {FieldShape} */
function shapeOf(schema) {
  const target = schema.$ref && state.setup.schema.$defs?.[schema.$ref.replace("#/$defs/", "")];
  if (target) return shapeOf(target);
  if (schema.anyOf) {
    const options = schema.anyOf.filter(({ type }) => type !== "null").map(shapeOf);
    return options.length === 1 && options[0] ? options[0] : { kind: "either", options };
  }
  if (schema.enum) return { kind: "choice", words: schema.enum.flatMap((id) => (id ? [wordOf(id, schema)] : [])) };
  switch ([schema.type].flat()[0]) {
    case "number":
    case "integer":
      return { kind: "number" };
    case "boolean":
      return { kind: "flag", mayBeUnstated: Array.isArray(schema.type) };
    case "array": {
      const length = schema.minItems === schema.maxItems ? schema.maxItems : undefined;
      return { kind: "list", item: shapeOf(schema.items ?? {}), length };
    }
    case "object": {
      if (typeof schema.additionalProperties === "object") {
        return { kind: "map", item: shapeOf(schema.additionalProperties) };
      }
      const each = Object.entries(schema.properties ?? {});
      return {
        kind: "table",
        fields: each.map(([name, own]) => fieldOf(name, own, !!schema.required?.includes(name))),
      };
    }
    default:
      return { kind: "text" };
  }
}

/** @param {string} id @param {Schema} schema @returns {Word} */
function wordOf(id, schema) {
  const aliases = Object.entries(schema["x-aliases"] ?? {}).flatMap(([alias, meant]) => (meant === id ? [alias] : []));
  return { id, title: schema["x-titles"]?.[id] ?? { ja: id, en: id }, aliases };
}

/** @param {string} name @param {Schema} schema @param {boolean} required @returns {Field} */
function fieldOf(name, schema, required) {
  const description = schema.description ?? name;
  // A description goes on, after a semicolon or a clause, to say what a label has no room for.
  const en = description.split(/;|, (?:which|by|in order|from the (?:top|foot|surface)|as it)/)[0] ?? name;
  const label = { ja: schema["x-ja"] ?? en, en };
  return { name, label, description, unit: schema["x-unit"] ?? "", required, shape: shapeOf(schema) };
}

/** The whole project. @returns {Place} */
export function root() {
  model ??= fieldOf("", state.setup.schema, true);
  const now = state.project?.now;
  return { path: [], key: "", field: model, stated: now?.stated, merged: now?.merged };
}

/** @param {Place} place @param {string | number} step @param {Field} field @returns {Place} */
export function child(place, step, field) {
  const path = [...place.path, step];
  return { path, key: keyOf(path), field, stated: at(place.stated, [step]), merged: at(place.merged, [step]) };
}

/** The keys of a table. @param {Place} place */
export function children(place) {
  const { shape } = place.field;
  const own = shape.kind === "table" ? shape.fields.map((field) => child(place, field.name, field)) : [];
  // Last, so that each row of a grid has its cells at the same places.
  return [...own.filter((inner) => !isInputs(inner)), ...own.filter(isInputs).flatMap(inputPlaces)];
}

/** @param {Place} place */
export const isInputs = ({ field }) => field.name === INPUTS && field.shape.kind === "map";

/** The declared inputs of a table of inputs. @param {Place} inputs */
export const declaredIn = (inputs) => declaredFields(inputs).map((field) => child(inputs, field.name, field));

/**
 * The project's declared inputs make a group; those of a row are cells like its others. The table itself is left out
 * while it has nothing to show.
 * @param {Place} inputs
 */
function inputPlaces(inputs) {
  const [declared, isOfRow] = [declaredIn(inputs), inputs.path.length > 1];
  const label = isOfRow
    ? { ja: "その他の入力", en: "Other inputs" }
    : { ja: "基準が求める入力", en: "Inputs that the standard asks for" };
  const group = { ...inputs, field: { ...inputs.field, label, required: true } };
  const hasOthers = isTable(inputs.merged) ? undeclaredIds(inputs).length > 0 : inputs.merged !== undefined;
  return [...(isOfRow ? declared : []), ...(hasOthers || (!isOfRow && declared.length) ? [group] : [])];
}

/** Whether a list is shown in rows, because its items are tables or points. @param {FieldShape} shape */
export const hasRows = (shape) => shape.kind === "list" && ["table", "list"].includes(shape.item.kind);

/** Whether one control holds it. @param {FieldShape} shape */
export const isLeaf = (shape) => !hasRows(shape) && shape.kind !== "table" && shape.kind !== "map";

/** Whether it is a level or a line through points, as a water table is. @param {FieldShape} shape */
export const isLine = (shape) => shape.kind === "either" && shape.options.some(hasRows);

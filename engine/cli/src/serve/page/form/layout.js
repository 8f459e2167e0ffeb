// Which keys go on which page, and which are in view before the user asks for more. A key that is not named here
// still has a field: on the last page, or among the other fields of its table.

import { at } from "../keys.js";
import { state } from "../state.js";
import { print, wordFor } from "./notation.js";

/** @typedef {{id: string, title: Bilingual, keys: string[]}} Page */

/** @param {string} id @param {string} ja @param {string} en @param {string} keys @returns {Page} */
const page = (id, ja, en, keys) => ({ id, title: { ja, en }, keys: keys.split(" ") });

/** @type {Record<string, Page[]>} */
const PAGES = {
  excavation: [
    page("general", "基本", "General", "title standard method packs inputs cover"),
    page("ground", "地盤", "Ground", "ground improvements"),
    page("wall", "土留め壁", "Wall", "wall excavation"),
    page("stages", "支保工・施工段階", "Supports, stages", "supports stages intermediate_pile analysis"),
    page("more", "その他", "More", "neighbours facing slip design waivers"),
  ],
  "retaining-wall": [
    page("general", "基本", "General", "title standard packs inputs cover"),
    page("wall", "擁壁", "Wall", "retaining_wall fence frame"),
    page("ground", "背面土・基礎", "Fill, foundation", "backfill foundation"),
    page("loads", "荷重", "Loads", "load_cases debris earthquake"),
    page("more", "その他", "More", "slope slip design waivers"),
  ],
  slope: [
    page("general", "基本", "General", "title standard packs inputs cover"),
    page("ground", "斜面", "Slope", "slope"),
    page("slip", "円弧すべり", "Slip circles", "slip"),
    page("more", "その他", "More", "load_cases earthquake waivers"),
  ],
};

/** By the key of a table without its row numbers, and after a colon by its type. @type {Record<string, string>} */
const USUAL = {
  "": "title standard method packs cover ground wall excavation supports stages backfill foundation load_cases factors",
  cover: "job client author date",
  ground: "surcharge water layers",
  "ground.layers": "name n gamma phi c",
  "facing.ground": "water layers",
  "facing.ground.layers": "n gamma phi c",
  excavation: "width length",
  wall: "toe allowable_displacement",
  "wall:soldier-pile": "section steel spacing lagging_thickness timber",
  "wall:sheet-pile": "section steel head_tied",
  "wall:light-sheet-pile": "properties edge_joints",
  "wall:pipe-sheet-pile": "diameter thickness spacing steel",
  "wall:soil-cement": "section steel spacing soil_cement",
  "wall:diaphragm": "thickness concrete reinforcement",
  "wall:custom": "ei",
  "supports:strut": "section spacing length wale preload",
  "supports:anchor": "spacing wale preload anchor",
  "supports:slab": "length slab",
  "supports:tie-rod": "spacing wale tie_rod",
  "supports.anchor":
    "bond_length diameter grout tendon tendon_area tendon_perimeter tendon_ultimate tendon_yield bracket_spacing wale_gap",
  "supports.tie_rod": "grade",
  "wall.reinforcement": "stirrups",
  stages: "excavate install remove water",
  analysis: "water_profile embedment_curve",
  retaining_wall: "top_width front_batter back_batter gamma",
  "retaining_wall:block": "masonry",
  "retaining_wall:crib": "rated_height",
  "retaining_wall:l-shaped": "footing reinforcement",
  "retaining_wall:inverted-t": "footing reinforcement",
  "retaining_wall.footing": "toe heel",
  backfill: "height gamma c slope pressure",
  foundation: "ground embedment friction allowable_bearing",
  load_cases: "kind surcharge seismic",
  "load_cases.forces": "vertical horizontal",
  debris: "slope_height slope_angle failure_depth",
  slope: "surface water",
  "slope.layers": "name bottom c",
  slip: "method circle search",
  design: "standards keep max_ratio forbidden prices",
};

/** A project that describes nothing yet is offered the first. */
function kind() {
  const has = (/** @type {string} */ key) => at(state.project?.now.merged, [key]) !== undefined;
  const { structures } = state.setup;
  return structures.find(({ describedBy }) => describedBy.some(has)) ?? structures[0];
}

export const structure = () => kind()?.id ?? "";

/** A structure without pages of its own has one for all its tables. @returns {Page[]} */
function ownPages() {
  const own = kind();
  if (!own) return [];
  return (
    PAGES[own.id] ?? [
      page("general", "基本", "General", "title standard packs inputs cover"),
      { id: "structure", title: own.title, keys: own.tables },
      page("more", "その他", "More", "design waivers"),
    ]
  );
}

/** @param {Place[]} places the project's own keys @param {(place: Place) => boolean} matters @returns {Page[]} */
export function pages(places, matters) {
  const own = ownPages();
  const isOn = (/** @type {Page[]} */ list, /** @type {string} */ key) => list.some(({ keys }) => keys.includes(key));
  const isForOthers = (/** @type {string} */ key) =>
    !kind()?.tables.includes(key) &&
    (isOn(Object.values(PAGES).flat(), key) || state.setup.structures.some(({ tables }) => tables.includes(key)));
  const rest = places.filter((place) => !isOn(own, place.key) && (matters(place) || !isForOthers(place.key)));
  const keys = rest.map(({ key }) => key);
  return own.map((page) => (page.id === "more" ? { ...page, keys: [...page.keys, ...keys] } : page));
}

/** A key without its row numbers. @param {Path} path */
export const family = (path) => path.filter((step) => typeof step === "string").join(".");

/** What the two numbers of a point are. @param {Path} path */
export const axesOf = (path) =>
  family(path).startsWith("stages.water_pressure")
    ? [
        { name: "depth", label: { ja: "深度", en: "Depth" }, unit: "m" },
        { name: "pressure", label: { ja: "水圧", en: "Pressure" }, unit: "kN/m²" },
      ]
    : ["x", "y"].map((name) => ({ name, label: { ja: name, en: name } }));

/** @param {Place} table @param {Field} field one of its own */
export function isUsual(table, field) {
  const { shape } = table.field;
  const types = shape.kind === "table" ? shape.fields.find(({ name }) => name === "type")?.shape : undefined;
  const type = types?.kind === "choice" && wordFor(types.words, print(at(table.merged, ["type"])))?.id;
  const name = family(table.path).replace("facing.wall", "wall");
  return field.required || `${USUAL[name]} ${USUAL[`${name}:${type}`]}`.split(" ").includes(field.name);
}

// What the server sends (see ../routes.rs), and the types that the page's modules share.

type Lang = "ja" | "en";
type Bilingual = Record<Lang, string>;
type Json = null | boolean | number | string | Json[] | JsonObject;
type JsonObject = { [key: string]: Json };

/** The steps to a key of the project. Lists count from 0 here, and from 1 in a key. */
type Path = (string | number)[];

interface Mistake {
  /** Null if it is in the open project's own text. */
  file: string | null;
  line: number | null;
  key: string | null;
  text: Bilingual;
  /** Its line, split at the place. */
  excerpt?: { line: number; before: string; marked: string; after: string } | null;
}

interface Standard {
  id: string;
  name: Bilingual;
  structures: string[];
}

interface Setup {
  version: string;
  folder: string;
  lang: Lang;
  schema: Schema;
  /** The first is an excavation. */
  templates: { kind: string; title: Bilingual; text: string }[];
  standards: Standard[];
  /** A project is of the first that it has one of `describedBy` for. `tables` are all the keys that it reads. */
  structures: { id: string; title: Bilingual; describedBy: string[]; tables: string[] }[];
  sections: { name: string; sheet: boolean }[];
}

/** An input that a standard or a pack declares. Without words, it is a number. */
interface DeclaredInput {
  id: string;
  title: Bilingual;
  unit: string;
  words: Word[];
  per: "layer" | "support" | null;
}

interface Listing {
  projects: { path: string; title: string }[];
  packs: (Standard & { path: string })[];
  logs: string[];
  truncated: boolean;
  /** By path, what changes when that file does. */
  stamps: Record<string, string>;
}

/** A project's text with what it says. `stated` is null while the text is not TOML. */
interface Snapshot {
  text: string;
  stated: JsonObject | null;
  /** The same, with what its included files add. */
  merged: JsonObject | null;
}

type Edit =
  | { do: "set" | "insert"; path: Path; value: Json }
  | { do: "remove" | "swap-with-next"; path: Path }
  | { do: "adopt"; path: Path; value: string };

interface Imported {
  toml: Bilingual;
  layers: number;
  water: "found" | "unresolved" | "none";
  notes: Bilingual[];
}

/** What a click on a number asks about. */
interface Subject {
  kind: "value" | "check" | "table" | "rule";
  id: string;
  /** In place of the project's own. */
  standard?: string;
}

/** A value or a factor, ready to show. `symbol` is MathML. */
interface Shown extends Subject {
  title: string;
  symbol: string;
  text: string;
  unit: string;
}

type Verdict = "ok" | "ng" | "not-checked" | "not-applicable" | "incomplete";

interface CheckRow {
  id: string;
  topic: string;
  title: string;
  place: string;
  verdict: Verdict;
  ratio: number | null;
  ratioText: string;
  demand: Shown | null;
  sign: string;
  limit: Shown | null;
  reason: string;
  /** The engineer's reason for going without it. */
  waiver: string | null;
}

interface WayToFail {
  id: string;
  title: string;
  verdict: Verdict;
  waived: boolean;
  /** The id of the check that decides it; null if it is ruled out. */
  check: string | null;
  ratioText: string;
  why: string;
}

interface Picture {
  id: string;
  caption: string;
  svg: string;
  values: Shown[];
}

interface Checked {
  verdict: Verdict;
  /** How many the verdict rests on. */
  waivers: number;
  premises: string[];
  ways: WayToFail[];
  standard: string;
  headline: Shown[];
  /** The worst check of each topic. */
  worst: CheckRow[];
  checks: CheckRow[];
  warnings: string[];
  unconfirmed: number;
  figures: Picture[];
  /** What the calculation took for keys that the project leaves out. */
  found: Record<string, [text: string, unit: string]>;
  /** The layers in use, where a log gives them. */
  logged: JsonObject[];
  /** The checks that rest on an unconfirmed rule. */
  doubtful: string[];
}

interface Titled {
  id: string;
  title: string;
}

interface Chapter {
  title: string;
  parts: { place: string; values: Shown[]; tables: Titled[] }[];
}

interface ComparedRow {
  kind: Subject["kind"];
  id: string;
  title: string;
  unit: string;
  /** Its place in the groups. */
  group: number;
  turns: string[];
  cells: ({ text: string; verdict: Verdict | null; waived: boolean; marks: string } | null)[];
  waterfalls: {
    from: string;
    to: string;
    svg: string;
    steps: { rule: string; title: string; detail: string; change: string; mark: string }[];
  }[];
}

interface Compared {
  columns: {
    id: string;
    letter: string;
    name: string;
    method: string;
    verdict: Verdict;
    waivers: number;
    marks: string;
  }[];
  /** How much of each verdict is the standard's own. */
  reliance: { title: string; rows: { title: string; cells: string[] }[]; warnings: string[] };
  groups: string[];
  values: ComparedRow[];
  checks: ComparedRow[];
  notes: string[];
  /** The open checks, the waivers and the premises. */
  caveats: { title: string; lines: string[] }[];
  legend: string;
  order: string;
  overlays: Picture[];
}

interface Studied {
  html: string;
  /** The project's text with each of the best designs. */
  proposals: string[];
}

interface Rule {
  id: string;
  kind: string;
  topic: string;
  title: string;
  statement: string;
  unit: string;
  basis: "reproduced" | "documented" | "unconfirmed" | "user";
  basisTitle: string;
  citation: string;
  reference: string;
  note: string;
  origin: string;
  borrowedFrom: string | null;
  /** How it differs from the rule that it overrides. */
  change: string;
  used: boolean;
  /** Of a factor that a project can override. */
  value: Json;
  choices: { id: string; title: Bilingual }[];
}

interface Explanation {
  title: string;
  html: string;
  rule: Rule | null;
  reads: Shown[];
  tables: Titled[];
}

/** The part of JSON Schema that the model uses. */
interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  anyOf?: Schema[];
  type?: string | string[];
  enum?: (string | null)[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  required?: string[];
  description?: string;
  "x-ja"?: string;
  "x-unit"?: string;
  "x-titles"?: Record<string, Bilingual>;
  "x-aliases"?: Record<string, string>;
}

interface Word {
  id: string;
  title: Bilingual;
  aliases?: string[];
}

type FieldShape =
  | { kind: "number" | "text" }
  | { kind: "flag"; mayBeUnstated: boolean }
  | { kind: "choice"; words: Word[] }
  | { kind: "list"; item: FieldShape; length?: number }
  | { kind: "map"; item: FieldShape }
  | { kind: "table"; fields: Field[] }
  | { kind: "either"; options: FieldShape[] };

interface Field {
  name: string;
  label: Bilingual;
  /** The whole of the model's description, which is in English. */
  description: string;
  unit: string;
  required: boolean;
  shape: FieldShape;
}

/** One key of the project, with what the file and its included files say there. */
interface Place {
  path: Path;
  key: string;
  field: Field;
  stated: Json | undefined;
  merged: Json | undefined;
}

type Props = Record<string, unknown>;
interface View {
  tag: string;
  props: Props;
  children: (View | string)[];
}
type Child = View | string | false | null | undefined | Child[];

/** The latest that the server has said about the project. */
interface Answer<T> {
  /** The last good answer, which may be about an earlier text. */
  value: T | null;
  /** Why the last request failed. */
  mistakes: Mistake[];
  status: "current" | "waiting" | "failed" | "outdated";
}

// Between the text of a control and the value in the file. What is not understood is stored as it was typed, so that
// the server's reader names the mistake.

import { isTable, plain } from "../keys.js";

/** @param {string} text @returns {number | undefined} */
export function numberIn(text) {
  // Normalising everything would turn 10² into 102.
  const narrow = text.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[ー−]/g, "-");
  const digits = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(narrow.trim()) ? narrow.replaceAll(",", "") : narrow;
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits.trim()) && Number.isFinite(Number(digits));
  return isNumber ? Number(digits) : undefined;
}

/** @param {Word[]} words @param {string} text */
export function wordFor(words, text) {
  const bare = (/** @type {string} */ spelling) => plain(spelling).replaceAll("_", "");
  return words.find(({ id, title, aliases = [] }) =>
    [id, title.ja, title.en, ...aliases].map(bare).includes(bare(text)),
  );
}

/** @param {string} text @param {RegExp} separator */
const split = (text, separator) => text.split(separator).flatMap((part) => part.trim() || []);

/** Null for an empty control. @param {string} typed @param {FieldShape} shape @returns {Json} */
export function parse(typed, shape) {
  const text = typed.trim();
  if (!text) return null;
  switch (shape.kind) {
    case "number":
      return numberIn(text) ?? text;
    case "choice":
      return wordFor(shape.words, text)?.id ?? text;
    case "flag":
      return /^(true|yes|1|○|あり|はい)$/i.test(text) || (/^(false|no|0|×|なし|いいえ)$/i.test(text) ? false : text);
    case "list": {
      const separator = { list: /[;；\n]/, number: /[,，、\s]/ }[String(shape.item.kind)] ?? /[,，、]/;
      return split(text, separator).map((part) => parse(part, shape.item));
    }
    case "either":
      return parseEither(text, shape.options);
    default:
      return text;
  }
}

/** A level or a line, one name or several, or the value of a factor. @param {string} text @param {FieldShape[]} options */
function parseEither(text, options) {
  const option = (/** @type {FieldShape["kind"]} */ kind) => options.find((shape) => shape.kind === kind);
  const list = option("list");
  if (list && /[,，、;；]/.test(text)) return parse(text, list);
  if (option("flag") && /^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return (option("number") && numberIn(text)) ?? text;
}

/** @param {Json | undefined} value @returns {string} */
export function print(value) {
  if (Array.isArray(value)) return value.map(print).join(Array.isArray(value[0]) ? "; " : ", ");
  return isTable(value) ? Object.values(value).map(print).join(" / ") : String(value ?? "");
}

/** The cells that a spreadsheet puts on the clipboard. @param {string} text @returns {string[][]} */
export function cellsIn(text) {
  /** @type {string[][]} */
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n?|\n|$)/g;
  for (const [, quoted, bare, end] of text.replace(/[\r\n]+$/, "").matchAll(cell)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"').replace(/\s*\n\s*/g, " ") ?? bare ?? "");
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

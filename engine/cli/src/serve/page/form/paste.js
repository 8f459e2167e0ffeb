// Cells from a spreadsheet, into a grid.

import { Refusal } from "../api.js";
import { change } from "../editing.js";
import { importGround } from "../files.js";
import { listOf, plain } from "../keys.js";
import { state, t, toast } from "../state.js";
import { setting } from "./controls.js";
import { cellsIn, numberIn, parse } from "./notation.js";

/**
 * Fills the grid from the focused cell on, adding rows. Under a row of headings, it replaces the whole list.
 * @param {ClipboardEvent} event
 * @param {Place} list
 * @param {number} first the focused row
 * @param {Place[]} columns that row's cells in view, from the focused one on
 * @param {Place[]} all every cell that the row could have
 */
export function paste(event, list, first, columns, all) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  const [top = [], ...below] = cellsIn(text);
  if (top.length < 2 && !below.length) return;
  event.preventDefault();

  const hasNumbers = (/** @type {string[]} */ row) => row.some((cell) => numberIn(cell) !== undefined);
  // The importer knows the headings and units of soil tables.
  if (list.key === "ground.layers" && top.length > 1 && !hasNumbers(top) && below.some(hasNumbers)) {
    return importGround(new File([text], t("貼り付けた表", "the pasted table")));
  }
  const headed = top.flatMap((heading) => all.find(({ field }) => isHeading(heading, field)) ?? []);
  const isHeaded = below.length > 0 && headed.length === top.length;
  return isHeaded ? fill(list, 0, headed, below, true) : fill(list, first, columns, [top, ...below], false);
}

/** A heading in another unit is none, so that its numbers are not taken for the field's. @param {string} heading @param {Field} field */
function isHeading(heading, { name, label, unit }) {
  const spellings = [name, label.ja, label.en].flatMap((word) => [word, `${word}(${unit})`, `${word}${unit}`]);
  return spellings.map(plain).includes(plain(heading));
}

/** @param {Place} list @param {number} first @param {Place[]} columns @param {string[][]} rows @param {boolean} replaces */
async function fill(list, first, columns, rows, replaces) {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width > columns.length) {
    throw Refusal.saying(
      `貼り付ける表は ${width} 列ですが、このセルから右には ${columns.length} 列しかありません。「列を追加」で列を増やすか、左のセルに貼り付けてください`,
      `The pasted table has ${width} columns, but there are only ${columns.length} from this cell on. Add columns, or paste further left`,
    );
  }
  const isPoints = typeof columns[0]?.path.at(-1) === "number";
  const count = replaces ? 0 : listOf(list.merged).length;
  /** @type {Edit[]} */
  const edits = replaces ? listOf(list.merged).map(() => ({ do: "remove", path: [...list.path, 0] })) : [];
  rows.forEach((cells, offset) => {
    const path = [...list.path, first + offset];
    if (first + offset >= count) edits.push({ do: "insert", path, value: isPoints ? ["", ""] : {} });
    columns.slice(0, cells.length).forEach((column, index) => {
      edits.push(
        setting([...path, ...column.path.slice(list.path.length + 1)], parse(cells[index] ?? "", column.field.shape)),
      );
    });
  });
  const before = state.project?.now;
  await change(edits);
  if (state.project?.now !== before) toast(t(`${rows.length} 行を貼り付けました`, `Pasted ${rows.length} rows`));
}

/** @import { Duty, Hold, Span, View } from "./view.js" */

/** @typedef {Span & {activity: number, work: Span[]}} Bar */

/**
 * @typedef {object} Row
 * @property {"order" | "group" | "lane" | "unit"} kind
 * @property {string} label
 * @property {string} group what folds it away
 * @property {number} [order] of an order's heading
 * @property {Bar[]} bars in order of time, without overlaps
 * @property {Hold[]} holds
 * @property {Duty[]} duties
 * @property {number} top
 * @property {number} height
 */

/** @type {Record<Row["kind"], number>} */
const HEIGHTS = { order: 28, group: 22, lane: 19, unit: 21 };

/** @param {Row["kind"]} kind @param {string} group @param {string} label @param {Partial<Row>} rest @returns {Row} */
function row(kind, group, label, rest) {
  return { kind, group, label, bars: [], holds: [], duties: [], top: 0, height: HEIGHTS[kind], ...rest };
}

/** @param {Row} row */
export const isHeading = (row) => row.kind === "order" || row.kind === "group";

/** Spreads bars over as few lanes as keep them apart. @param {Bar[]} bars */
function lanes(bars) {
  /** @type {Bar[][]} */
  const packed = [];
  for (const bar of bars.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const free = packed.find((lane) => lane[lane.length - 1].end <= bar.start);
    if (free) free.push(bar);
    else packed.push([bar]);
  }
  return packed;
}

/** @param {Hold[]} holds @param {"order" | "unit"} key @param {number} size */
function holdsBy(holds, key, size) {
  const lists = Array.from({ length: size }, () => /** @type {Hold[]} */ ([]));
  for (const hold of holds) lists[hold[key]].push(hold);
  return lists;
}

/** @param {View} view */
export function rowsByOrder(view) {
  const bars = view.orders.map(() => /** @type {Bar[]} */ ([]));
  for (const [activity, { order, start, end, work }] of view.activities.entries()) {
    bars[order].push({ activity, start, end, work });
  }
  const holds = holdsBy(view.holds, "order", view.orders.length);
  const duties = view.hallShifts;
  return view.orders.flatMap(({ id }, order) => [
    row("order", id, id, { order, duties }),
    ...holds[order].map((hold) => row("lane", id, view.units[hold.unit].name, { holds: [hold], duties })),
    ...lanes(bars[order]).map((lane) => row("lane", id, "", { bars: lane, duties })),
  ]);
}

/** @param {View} view */
export function rowsByUnit(view) {
  const bars = view.units.map(() => /** @type {Bar[]} */ ([]));
  for (const [activity, { work }] of view.activities.entries()) {
    /** The bars of the stretch before: a unit that stays on has one bar with a pause. @type {Map<number, Bar>} */
    let before = new Map();
    for (const stretch of work) {
      const current = new Map();
      for (const unit of Object.values(stretch.crew).flat()) {
        const bar = before.get(unit) ?? { activity, start: stretch.start, end: stretch.end, work: [] };
        if (bar.work.length === 0) bars[unit].push(bar);
        bar.work.push(stretch);
        bar.end = stretch.end;
        current.set(unit, bar);
      }
      before = current;
    }
  }
  const holds = holdsBy(view.holds, "unit", view.units.length);
  /** @type {Map<string, Row[]>} */
  const groups = new Map();
  for (const [index, { name, group, subcontractor, roster }] of view.units.entries()) {
    if (subcontractor && bars[index].length === 0) continue;
    const rows = groups.get(group) ?? [row("group", group, group, {})];
    const [first = [], ...others] = lanes(bars[index]);
    const duties = view.rosters[roster];
    rows.push(
      row("unit", group, subcontractor ? `${name} (leased)` : name, {
        bars: first,
        holds: holds[index],
        duties,
      }),
    );
    rows.push(...others.map((lane) => row("lane", group, "", { bars: lane, duties })));
    groups.set(group, rows);
  }
  return [...groups.values()].flat();
}

/** Room for the longest label, and for "late" beside an order's. @param {Row[]} rows */
function labelWidth(rows) {
  const widest = rows.reduce(
    (most, { label, kind }) => Math.max(most, 8 * label.length + (kind === "order" ? 80 : 26)),
    0,
  );
  return Math.min(Math.max(widest, 110), 200);
}

/** Stacks the rows that are not folded away. @param {Row[]} all @param {Set<string>} folded */
export function layOut(all, folded) {
  const rows = all.filter((row) => isHeading(row) || !folded.has(row.group));
  /** Each activity's bars. @type {Map<number, {row: Row, bar: Bar}[]>} */
  const places = new Map();
  let height = 0;
  for (const row of rows) {
    row.top = height;
    height += row.height;
    for (const bar of row.bars) places.set(bar.activity, [...(places.get(bar.activity) ?? []), { row, bar }]);
  }
  return { rows, places, height: height + 4, folded, labelWidth: labelWidth(all) };
}

/** @typedef {ReturnType<typeof layOut>} Layout */

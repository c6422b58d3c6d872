import { el, hint, link, meter, section } from "./dom.js";
import { count, money, percent } from "./numbers.js";
import { table } from "./table.js";
import { lateness } from "./view.js";

/** @import { Focus } from "./focus.js" */
/** @import { Column } from "./table.js" */
/** @import { Move, Order, View } from "./view.js" */

/** @typedef {Order & {index: number}} Row */

/** @param {Focus} focus @returns {Row[]} */
const rowsOf = ({ view }) => view.orders.map((order, index) => ({ index, ...order }));

/** @param {Focus} focus @returns {Column<Row>} */
const idColumn = (focus) => ({
  title: "Order",
  key: (order) => order.index,
  cell: (order) => link(order.id, () => focus.revealOrder(order.index)),
});

/** @param {Focus} focus @param {string} title @param {(order: Row) => number | undefined} time @returns {Column<Row>} */
function timeColumn({ clock }, title, time) {
  return {
    title,
    key: (order) => time(order) ?? Number.MAX_SAFE_INTEGER,
    cell(order) {
      const value = time(order);
      return value === undefined ? "–" : clock.time(value);
    },
  };
}

/** @param {Focus} focus */
export function orderTable(focus) {
  const { clock } = focus;
  const rows = rowsOf(focus);
  const dated = rows.some((order) => order.due !== undefined);
  /** @param {Row} order */
  function verdict(order) {
    const late = lateness(order);
    if (late > 0) return el("span", { class: "late" }, `${clock.elapsed(late)} late`);
    return late < 0 ? `${clock.elapsed(-late)} early` : order.due !== undefined && "on time";
  }
  /** @param {string} title @param {"penalty" | "bonus"} term @returns {Column<Row> | false} */
  const price = (title, term) =>
    rows.some((order) => order[term] !== 0) && {
      title,
      kind: "number",
      key: (order) => order[term],
      cell: (order) => money(order[term]),
    };
  return section(
    "orders",
    "Orders",
    table(rows, [
      idColumn(focus),
      !clock.periods && { title: "Product", cell: (order) => order.products.join(", ") },
      timeColumn(focus, "Release", (order) => order.release),
      timeColumn(focus, "Starts", (order) => order.start),
      timeColumn(focus, "Ends", (order) => order.end),
      dated && timeColumn(focus, "Due", (order) => order.due),
      dated && { title: "Against due", kind: "number", key: lateness, cell: verdict },
      price("Penalty", "penalty"),
      price("Bonus", "bonus"),
    ]),
  );
}

/** @param {Focus} focus @param {NonNullable<View["risk"]>} risk */
export function riskTable(focus, { replications, meanCost, costLow, costHigh }) {
  /** @param {Row} order */
  const chance = (order) => order.risk?.onTime ?? 1;
  const rows = rowsOf(focus).sort((a, b) => chance(a) - chance(b));
  const dated = rows.some((order) => order.due !== undefined);
  const varies = costLow !== costHigh || rows.some(({ risk }) => risk?.p50 !== risk?.p90);
  const interval =
    varies && costLow !== undefined && costHigh !== undefined
      ? ` (95% confidence: ${money(costLow)} to ${money(costHigh)})`
      : "";
  return section(
    "risk",
    "Risk",
    el(
      "p",
      {},
      `From ${count(replications, "replication")} of this plan.`,
      meanCost !== 0 && ` The mean cost is ${money(meanCost)}${interval}.`,
      !varies &&
        replications > 1 &&
        " They do not differ. Risk comes from an activity's variation and a resource's mtbf and mttr.",
    ),
    table(rows, [
      idColumn(focus),
      dated && timeColumn(focus, "Due", (order) => order.due),
      timeColumn(focus, "Planned end", (order) => order.end),
      timeColumn(focus, "P50 end", (order) => order.risk?.p50),
      timeColumn(focus, "P90 end", (order) => order.risk?.p90),
      dated && {
        title: "On time",
        kind: "number",
        key: chance,
        cell: (order) => (order.due === undefined ? "–" : percent(chance(order))),
      },
      dated && { title: "Chance", kind: "bar", cell: (order) => order.due !== undefined && meter(chance(order)) },
    ]),
    hint("Half of the replications end by P50, and nine in ten by P90. The schedule shows that band under each order."),
  );
}

/** @param {Focus} focus @param {Move[]} moves */
export function moveTable(focus, moves) {
  const { clock } = focus;
  /** @param {Move} move */
  function change({ from, to, modeChanged, crewChanged }) {
    if (from === undefined) return "new";
    if (to === undefined) return "dropped";
    const shift = from !== to && `${clock.elapsed(Math.abs(to - from))} ${to > from ? "later" : "earlier"}`;
    return [shift, modeChanged && "other mode", crewChanged && "other crew"].filter(Boolean).join(", ");
  }
  return section(
    "moves",
    "What moved",
    el(
      "p",
      {},
      moves.length === 0
        ? "Nothing has moved from the previous plan."
        : `${count(moves.length, "activity differs", "activities differ")} from the previous plan.`,
    ),
    moves.length > 0 &&
      table(moves, [
        {
          title: "Activity",
          cell: ({ label, activity }) =>
            activity === undefined ? label : link(label, () => focus.revealActivity(activity)),
        },
        { title: "Was to start", cell: ({ from }) => (from === undefined ? "–" : clock.time(from)) },
        { title: "Starts", cell: ({ to }) => (to === undefined ? "–" : clock.time(to)) },
        {
          title: "Change",
          key: ({ from, to }) => (from === undefined || to === undefined ? 0 : to - from),
          cell: change,
        },
      ]),
  );
}

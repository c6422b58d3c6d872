// The figures of two results, A and B, and how they differ.
import { Clock, HOUR } from "../clock.js";
import { el, hint, section } from "../dom.js";
import { TERMS } from "../figures.js";
import { money, number } from "../numbers.js";
import { table } from "../table.js";
import { lateness } from "../view.js";
import { goalsOf, sentenceCase } from "./words.js";

/** @import { Child } from "../dom.js" */
/** @import { Order, View } from "../view.js" */
/** @import { Run } from "./types.js" */

/** @typedef {{name: string, texts: string[], change: Child}} Line */

const MORE_OR_LESS = ["more", "less"];
const LATER_OR_EARLIER = ["later", "earlier"];
const HALF_A_CENT = 0.005;
const SIMULATED = "simulated_";
const MOST_NOTES = 3;

/** @param {View} view */
const lateOrders = (view) => view.orders.filter((order) => lateness(order) > 0).length;

/** In Unix seconds, since two scenarios may start at different times. @param {View} view @param {number} time */
const moment = (view, time) => view.clock.epoch + time;

/**
 * A difference in words and with an arrow, so that no colour is needed.
 * @param {number} change @param {(size: number) => string} format @param {string[]} words for up and for down
 * @param {boolean} judged whether down is better
 */
function difference(change, format, [up, down], judged = true) {
  if (Math.abs(change) < HALF_A_CENT) return el("span", { class: "same" }, "the same");
  const kind = judged ? (change > 0 ? "worse" : "better") : "";
  return el("span", { class: kind }, `${change > 0 ? "▲" : "▼"} ${format(Math.abs(change))} ${change > 0 ? up : down}`);
}

/** @param {string} name @param {number[]} values @param {(value: number) => string} format @returns {Line} */
function line(name, [a, b], format, words = MORE_OR_LESS, judged = true) {
  return { name, texts: [format(a), format(b)], change: difference(b - a, format, words, judged) };
}

/** @param {string} title @param {Line[]} lines */
function lineTable(title, lines) {
  return table(lines, [
    { title, cell: ({ name }) => name },
    { title: "A", kind: "number", cell: ({ texts }) => texts[0] },
    { title: "B", kind: "number", cell: ({ texts }) => texts[1] },
    { title: "B against A", kind: "number", cell: ({ change }) => change },
  ]);
}

/** @param {View[]} views */
export function hallVerdict([a, b]) {
  const more = lateOrders(b) - lateOrders(a);
  const dearer = (b.cost?.total ?? 0) - (a.cost?.total ?? 0);
  const later = moment(b, b.end) - moment(a, a.end);
  const size = Math.abs(more);
  const sameLate = lateOrders(a) === 0 ? "has no late order either" : "has as many late orders";
  const parts = [
    [a, b].some((view) => view.orders.some((order) => order.due !== undefined)) &&
      (more === 0 ? sameLate : `has ${number(size)} ${more > 0 ? "more" : "fewer"} late order${size > 1 ? "s" : ""}`),
    a.cost || b.cost
      ? `costs ${Math.abs(dearer) < HALF_A_CENT ? "the same" : `${money(Math.abs(dearer))} ${dearer > 0 ? "more" : "less"}`}`
      : `ends ${later === 0 ? "at the same time" : `${new Clock(a.clock).elapsed(Math.abs(later))} ${later > 0 ? "later" : "earlier"}`}`,
  ];
  return `Compared with A, B ${parts.filter(Boolean).join(" and ")}.`;
}

/** @param {View[]} views @param {Child} remark @param {Child} schedules @returns {Child[]} */
export function hallDifferences(views, remark, schedules) {
  const clocks = views.map((view) => new Clock(view.clock));
  /** @param {number} seconds */
  const elapsed = (seconds) => clocks[0].elapsed(seconds);
  /** @param {string} key */
  const hours = (key) => views.map(({ kpis }) => 60 * Math.round(((kpis[key] ?? 0) * HOUR) / 60));
  const [a, b] = views;
  const figures = [
    line("Late orders", views.map(lateOrders), number, ["more", "fewer"]),
    line("Total lateness", hours("total_tardiness"), elapsed),
    {
      name: "Last order ends",
      texts: views.map((view, at) => clocks[at].time(view.end)),
      change: difference(moment(b, b.end) - moment(a, a.end), elapsed, LATER_OR_EARLIER),
    },
    line("Mean lead time", hours("mean_lead_time"), elapsed, ["longer", "shorter"]),
    line("Total slack", hours("total_slack"), elapsed, MORE_OR_LESS, false),
    ...(a.risk && b.risk ? [line("Mean cost under risk", [a.risk.meanCost, b.risk.meanCost], money)] : []),
  ];
  const costs = Object.entries(TERMS)
    .map(([term, name]) => ({ name, values: views.map(({ cost }) => cost?.[term] ?? 0) }))
    .filter(({ values }) => values.some(Boolean))
    .map(({ name, values }) => line(name, values, money));
  return [
    el(
      "div",
      { class: "columns" },
      section("figures", "Figures", lineTable("Figure", figures), remark),
      costs.length > 0 && section("cost", "Cost", lineTable("Term", costs)),
    ),
    notes(views),
    workforceChanges(views),
    schedules,
    orderShifts(views, clocks),
  ];
}

/** @param {View[]} views @param {Clock[]} clocks */
function orderShifts(views, clocks) {
  const byId = views.map((view) => new Map(view.orders.map((order) => [order.id, order])));
  const rows = [...new Set(byId.flatMap((orders) => [...orders.keys()]))].map((id) => {
    const [a, b] = byId.map((orders) => orders.get(id));
    const shift = a && b ? moment(views[1], b.end) - moment(views[0], a.end) : Number.MAX_SAFE_INTEGER;
    const turned = !a || !b || lateness(a) > 0 !== lateness(b) > 0;
    return { id, orders: [a, b], shift, turned };
  });
  rows.sort((x, y) => Number(y.turned) - Number(x.turned) || Math.abs(y.shift) - Math.abs(x.shift));
  /** @param {Order | undefined} order */
  function verdict(order) {
    if (order?.due === undefined) return "";
    return lateness(order) > 0
      ? el("span", { class: "late" }, `${clocks[0].elapsed(lateness(order))} late`)
      : "on time";
  }
  /** @typedef {(typeof rows)[number]} Row */
  const columns = ["A", "B"].flatMap((side, at) => [
    {
      title: `Ends in ${side}`,
      cell: (/** @type {Row} */ { orders }) => (orders[at] ? clocks[at].time(orders[at].end) : "–"),
    },
    { title: `On time in ${side}`, cell: (/** @type {Row} */ { orders }) => verdict(orders[at]) },
  ]);
  /** @param {Row} row */
  function change({ orders: [a, b], shift }) {
    if (!a || !b) return `only in ${a ? "A" : "B"}`;
    return difference(shift, (seconds) => clocks[0].elapsed(seconds), LATER_OR_EARLIER, false);
  }
  return section(
    "order-shifts",
    "Orders",
    hint("Those that become late or on time come first, then those that move most."),
    table(rows, [
      { title: "Order", cell: ({ id }) => el("strong", {}, id) },
      ...columns,
      { title: "B against A", kind: "number", key: ({ shift }) => shift, cell: change },
    ]),
  );
}

/** They may hold the cause of a large difference. @param {View[]} views */
function notes(views) {
  if (views.every((view) => view.notes.length === 0)) return undefined;
  const cards = views.map((view, at) => {
    const lines = view.notes.slice(0, MOST_NOTES).map((note) => el("p", { class: "note" }, note));
    return section("advice", `Notes on ${"AB"[at]}`, ...lines, lines.length === 0 && hint("None."));
  });
  return el("div", { class: "pair" }, ...cards);
}

/** A plan that hires or opens shifts must not pass for one that does without. @param {View[]} views */
function workforceChanges(views) {
  if (views.every(({ changes }) => changes.length === 0)) return undefined;
  const cards = views.map(({ advice, changes }, at) => {
    const lines = advice.length > 0 ? advice : changes.map(({ subject, text }) => `${subject}: ${text}`);
    const list = el("ul", {}, ...lines.map((text) => el("li", {}, text)));
    return section("advice", `What ${"AB"[at]} changes in the workforce`, lines.length > 0 ? list : hint("Nothing."));
  });
  return el("div", { class: "pair" }, ...cards);
}

/** Where both designs were simulated, what came out counts before what was designed. @param {Run[]} runs */
function studyFigures(runs) {
  const simulated = runs.every((run) => run.simulated);
  return runs.map((run) => ({
    ...(simulated &&
      Object.fromEntries(Object.entries(run.simulated ?? {}).map(([key, mean]) => [SIMULATED + key, mean]))),
    ...run.kpis,
  }));
}

/** @param {Run[]} runs */
export function studyVerdict(runs) {
  const [a, b] = studyFigures(runs);
  const keys = Object.keys(a).filter((key) => key in b);
  const wanted = goalsOf(runs[0])[0]?.replaceAll("-", "_") ?? Object.keys(runs[0].kpis ?? {})[0];
  const goal = [SIMULATED + wanted, wanted].find((key) => keys.includes(key)) ?? keys[0];
  if (!goal) return "Two designs side by side";
  /** @param {string} key */
  const differs = (key) => Math.abs(b[key] - a[key]) >= HALF_A_CENT;
  /** @param {string} key */
  const change = (key) => `${number(Math.abs(b[key] - a[key]))} ${b[key] > a[key] ? "higher" : "lower"}`;
  /** @param {string} key */
  const clause = (key) => `${key.replaceAll("_", " ")} ${differs(key) ? change(key) : "the same"}`;
  // The goal alone could hide what was given up for it.
  const other = keys.find((key) => key !== goal && differs(key));
  return `B compared with A: ${clause(goal)}${other ? `, ${clause(other)}` : ""}.`;
}

/** Only a study knows which way each of its figures is better. @param {Run[]} runs @param {Child} remark */
export function studyDifferences(runs, remark) {
  const [a, b] = studyFigures(runs);
  const shared = Object.keys(a).filter((key) => key in b);
  const lines = shared.map((key) => line(sentenceCase(key), [a[key], b[key]], number, ["higher", "lower"], false));
  return section("figures", "Figures", lineTable("Figure", lines), remark);
}

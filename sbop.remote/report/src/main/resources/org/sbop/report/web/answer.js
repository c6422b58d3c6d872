import { HOUR } from "./clock.js";
import { el, hint, link, paged, section } from "./dom.js";
import { count, money, number, percent } from "./numbers.js";
import { gap } from "./search.js";
import { table } from "./table.js";
import { byUrgency, lateness } from "./view.js";
/** @import { Child } from "./dom.js" */
/** @import { Focus } from "./focus.js" */
/** @import { View } from "./view.js" */

/** What a planner asks first: what is late, what it costs, and what to change. @param {Focus} focus */
export function answer(focus) {
  const { view, clock } = focus;
  const late = byUrgency(view).filter((at) => lateness(view.orders[at]) > 0);
  const facts = [
    count(view.orders.length, clock.periods ? "project" : "order"),
    count(view.activities.length, "activity", "activities"),
    clock.periods
      ? "times in periods"
      : `from ${clock.day(0)} ${clock.year(0)} · times in ${view.clock.zone.replace(/^Z$/, "UTC")}`,
    ...(view.now > 0 ? [`replanned at ${clock.time(view.now)}`] : []),
  ];
  return el(
    "header",
    {},
    el("p", { class: "scenario" }, el("strong", {}, view.name), ` · ${facts.join(" · ")}`),
    el("h1", {}, headline(focus, late.length)),
    el("div", { class: "tiles" }, ...tiles(focus)),
    el("div", { class: "columns" }, late.length + view.milestones.length > 0 && lateOrders(focus, late), advice(focus)),
  );
}

/** @param {Focus} focus @param {number} late */
function headline({ view, clock }, late) {
  const orders = view.orders.length;
  const cost = view.cost ? ` The plan costs ${money(view.cost.total)}.` : "";
  if (late > 0)
    return `${orders > 1 ? `${number(late)} of ${number(orders)} orders` : "The order"} ${late === 1 ? "is" : "are"} late.${cost}`;
  if (view.milestones.length > 0)
    return `No order is late, but ${count(view.milestones.length, "milestone is", "milestones are")}.${cost}`;
  if (view.orders.some((order) => order.due !== undefined)) return `No order is late.${cost}`;
  return `All work is done ${clock.periods ? `after ${clock.work(view.end)}` : `on ${clock.time(view.end)}`}.${cost}`;
}

/** @param {Focus} focus @returns {Child[]} */
function tiles({ view, clock }) {
  /** @param {string} name @param {string} value @param {string} remark */
  const tile = (name, value, remark) =>
    el("div", { class: "card tile" }, el("span", {}, name), el("strong", {}, value), el("span", {}, remark));
  /** @param {string} key */
  const hours = (key) => clock.elapsed(60 * Math.round((view.kpis[key] * HOUR) / 60));
  const { cost, kpis, search } = view;
  const busiest = busiestResource(view);
  const dated = view.orders.filter((order) => order.due !== undefined);
  const riskiest = dated.filter((order) => order.risk).sort((a, b) => (a.risk?.onTime ?? 1) - (b.risk?.onTime ?? 1))[0];
  const distance = search && !view.risk && gap(search);
  return [
    cost &&
      tile(
        "Total cost",
        money(cost.total),
        cost.penalty > 0 ? `of which penalties ${money(cost.penalty)}` : "no penalties",
      ),
    dated.length > 0 && tile("Total lateness", hours("total_tardiness"), `total slack ${hours("total_slack")}`),
    "total_project_delay" in kpis && tile("Total project delay", number(kpis.total_project_delay), "periods"),
    clock.periods
      ? tile("Makespan", clock.time(view.end), "periods")
      : tile("Last order ends", clock.time(view.end), `mean lead time ${hours("mean_lead_time")}`),
    busiest &&
      tile(
        "Busiest resource",
        busiest.resource,
        `at work ${percent(busiest.share)} of ${busiest.always ? "the hall's shifts" : "its time on duty"}`,
      ),
    riskiest?.risk && tile("Lowest chance on time", percent(riskiest.risk.onTime), `order ${riskiest.id}`),
    distance && tile("Gap to the bound", distance, `no plan goes below ${number(search?.bound ?? 0)}`),
  ];
}

/** A machine that is always on duty, but works only with people, is measured against their shifts. @param {View} view */
function busiestResource({ utilization, hallShifts, end }) {
  const open = hallShifts.reduce((sum, shift) => sum + Math.max(0, Math.min(shift.end, end) - shift.start), 0) / HOUR;
  return utilization
    .filter((use) => use.onDuty > 0)
    .map(({ resource, count: units, worked, onDuty }) => {
      const always = onDuty > units * open + 1 && worked <= units * open;
      return { resource, always, share: worked / (always ? units * open : onDuty) };
    })
    .sort((a, b) => b.share - a.share)[0];
}

/** @param {Focus} focus @param {number[]} late */
function lateOrders(focus, late) {
  const { view, clock } = focus;
  const orders = late.map((index) => ({ index, ...view.orders[index] }));
  return section(
    "late-orders",
    late.length > 0 ? "Late orders" : "Late milestones",
    late.length > 0 &&
      table(
        orders,
        [
          { title: "Order", cell: (order) => link(order.id, () => focus.revealOrder(order.index)) },
          { title: "Due", cell: (order) => clock.time(order.due ?? 0) },
          { title: "Ends", cell: (order) => clock.time(order.end) },
          {
            title: "Late by",
            kind: "number",
            cell: (order) => el("span", { class: "late" }, clock.elapsed(lateness(order))),
          },
          orders.some((order) => order.penalty > 0) && {
            title: "Penalty",
            kind: "number",
            cell: (order) => money(order.penalty),
          },
        ],
        8,
      ),
    view.milestones.length > 0 &&
      table(
        view.milestones,
        [
          { title: "Milestone", cell: ({ label }) => label },
          { title: "Due", cell: ({ due }) => clock.time(due) },
          { title: "Ends", cell: ({ end }) => clock.time(end) },
          {
            title: "Late by",
            kind: "number",
            cell: ({ end, due }) => el("span", { class: "late" }, clock.elapsed(end - due)),
          },
        ],
        8,
      ),
  );
}

/** @param {Focus} focus */
function advice({ view, clock }) {
  const late = view.milestones.length > 0 || view.orders.some((order) => lateness(order) > 0);
  const changed = view.changes.length > 0;
  if (!changed && !late && view.notes.length === 0) return undefined;
  const gains = el("ul", {});
  const changes = el("ul", {});
  /** @param {View["changes"][number]} change */
  const render = ({ subject, text, spans }) =>
    el(
      "li",
      {},
      el("strong", {}, subject),
      `: ${text}`,
      spans.length > 0 && hint(spans.map((span) => clock.span(span)).join("; ")),
    );
  const roster = [changes, paged(changes, view.changes, render, 6)];
  return section(
    "advice",
    changed || late ? "What to change" : "Notes",
    late &&
      !changed &&
      el(
        "p",
        {},
        view.search
          ? "This plan leaves the workforce as it is. The critical chain below shows what holds the late work up."
          : "The critical chain below shows what holds the late work up. Optimize for one goal to see what another order of work, or other shifts, would gain.",
      ),
    view.advice.length > 0 && gains,
    paged(gains, view.advice, (text) => el("li", {}, text), 12),
    ...(view.advice.length > 0 ? [el("details", {}, el("summary", {}, "The roster in detail"), ...roster)] : roster),
    ...view.notes.map((note) => el("p", { class: "note" }, note)),
  );
}

import { el, meter, section } from "./dom.js";
import { money, number, percent } from "./numbers.js";
import { table } from "./table.js";

/** @import { View } from "./view.js" */

/** @type {Record<string, string>} */
export const TERMS = {
  labour: "Labour",
  idle: "Idle time",
  lease: "Subcontractors' lease",
  admin: "Administration",
  overhead: "Overhead",
  penalty: "Penalties for late orders",
  bonus: "Bonus for early orders",
  total: "Total",
};

/** @param {Record<string, number>} cost */
export function costBreakdown(cost) {
  const largest = Math.max(...Object.entries(cost).map(([term, value]) => (term === "total" ? 0 : Math.abs(value))));
  return section(
    "cost",
    "Cost",
    table(Object.keys(cost), [
      { title: "Term", cell: (term) => TERMS[term] },
      { title: "Amount", kind: "number", cell: (term) => money(cost[term]) },
      { title: "Size", kind: "bar", cell: (term) => term !== "total" && meter(Math.abs(cost[term]) / largest, term) },
    ]),
  );
}

/** @param {View} view */
export function utilization(view) {
  const uses = view.utilization.map((use) => ({ ...use, share: use.worked / (use.onDuty || 1) }));
  uses.sort((a, b) => b.share - a.share);
  const unit = view.clock.periods ? "" : ", h";
  /** @param {number} hours */
  const rounded = (hours) => el("span", {}, number(Math.round(10 * hours) / 10));
  return (
    uses.length > 0 &&
    section(
      "utilization",
      "Utilization",
      table(uses, [
        { title: "Resource", cell: (use) => use.resource },
        { title: "Units", kind: "number", cell: (use) => number(use.count) },
        { title: `Worked${unit}`, kind: "number", cell: (use) => rounded(use.worked) },
        { title: `On duty${unit}`, kind: "number", cell: (use) => rounded(use.onDuty) },
        uses.some((use) => use.leased > 0) && {
          title: `Leased${unit}`,
          kind: "number",
          cell: (use) => rounded(use.leased),
        },
        { title: "Busy", kind: "number", cell: (use) => percent(use.share) },
        { title: "Share", kind: "bar", cell: (use) => meter(use.share) },
      ]),
    )
  );
}

/** @param {View} view */
export function budgets(view) {
  return (
    view.budgets.length > 0 &&
    section(
      "budgets",
      "Budgets",
      table(view.budgets, [
        { title: "Resource", cell: ({ name }) => name },
        { title: "Used", kind: "number", cell: ({ used }) => number(used) },
        { title: "Of", kind: "number", cell: ({ limit }) => number(limit) },
        { title: "Share", kind: "bar", cell: ({ used, limit }) => meter(used / (limit || 1)) },
      ]),
    )
  );
}

import { el, hint } from "./dom.js";
import { count, number } from "./numbers.js";
import { table } from "./table.js";
import { hoursText, measureName } from "./worth.js";

/** @import { Contribution, Search, Turn } from "./view.js" */
/** @import { Worth } from "./worth.js" */

const SITUATIONS = new Map([
  ["BETTER_PLAN", "there was a better plan to refine"],
  ["DUE_DATES_MISSED", "due dates were missed"],
  ["STALLED", "the search had stalled"],
  ["IDLE_CAPACITY", "capacity stood idle"],
]);

/** Who improved the plan when: a row for each strategy, with its turns along the search. @param {Search} search */
export function contributions(search) {
  const rows = search.contributions;
  if (rows.length < 2) return undefined;
  return el(
    "div",
    { class: "contributions" },
    el("h3", {}, "Who improved the plan"),
    table(rows, [
      { title: "Strategy", cell: ({ strategy }) => strategy },
      { title: "When it searched", kind: "bar", cell: ({ turns }) => lane(search, turns) },
      { title: "Better plans", kind: "number", cell: ({ improvements }) => number(improvements) },
      { title: "What they gained", cell: ({ gain }) => gained(search, gain) },
      rows.some(reasons) && { title: "Called in because", cell: reasons },
    ]),
    hint(
      `Each strip runs from the first to the last of the ${count(search.evaluations, "evaluation")}. `,
      "A filled turn found a better plan, and a hollow one did not.",
    ),
  );
}

/** @param {Search} search @param {Turn[]} turns */
function lane(search, turns) {
  const share = (/** @type {number} */ evaluations) => `${(100 * evaluations) / Math.max(1, search.evaluations)}%`;
  const marks = turns.map(({ from, to, improvements, gain }) => {
    const found =
      improvements > 0 ? `${count(improvements, "better plan")}; ${gained(search, gain)}` : "no better plan";
    const title = `Evaluations ${number(from)} to ${number(to)}: ${found}`;
    const mark = el("span", { class: improvements > 0 ? "improved" : "", title });
    mark.style.left = share(from);
    mark.style.width = share(to - from);
    return mark;
  });
  return el("span", { class: "turns", role: "img", "aria-label": count(turns.length, "turn") }, ...marks);
}

/** Less lateness may be bought with a higher objective. @param {Search} search @param {Worth} gain */
function gained(search, { hoursLate = 0, objective = 0 }) {
  const change = number(Math.abs(objective));
  const parts = [
    hoursLate > 0 && `${hoursText(hoursLate)} less late`,
    change !== "0" && `${measureName(search.objective)} ${change} ${objective > 0 ? "lower" : "higher"}`,
  ];
  return parts.filter(Boolean).join(", ") || "–";
}

/** @param {Contribution} contribution */
function reasons({ turns }) {
  return [...new Set(turns.flatMap(({ situation }) => SITUATIONS.get(situation) ?? []))].join("; ");
}

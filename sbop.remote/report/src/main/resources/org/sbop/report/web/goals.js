import { number } from "./numbers.js";

/** @import { View } from "./view.js" */

/** Goals that put due dates first add so much for each hour late that a late plan's value says little else. */
const PER_HOUR_LATE = new Map([
  ["on-time-cost", 1e9],
  ["slack", 1e6],
  ["balance", 1e6],
]);
const SECOND = 1 / 3600;
/** Below this, and with nothing else known, the value might be that of a plan on time. */
const SURELY_LATE = 0.25;

/** @param {string} goal */
export const putsDueDatesFirst = (goal) => PER_HOUR_LATE.has(goal);

/**
 * The lateness that a value stands for; 0 for a plan on time, and for any other goal.
 * @param {string} goal @param {number} value
 * @param {number} [plain] about what the value would be without lateness, which tells minutes late from a dear plan
 */
export function hoursLate(goal, value, plain) {
  const weight = PER_HOUR_LATE.get(goal);
  if (!weight) return 0;
  const least = plain === undefined ? SURELY_LATE : Math.max(0.9 * SECOND, (10 * Math.abs(plain)) / weight);
  const hours = (value - (plain ?? 0)) / weight;
  return hours >= Math.min(least, SURELY_LATE) ? hours : 0;
}

/** @param {string} goal @param {number} value @param {number} [plain] see hoursLate */
export function describeValue(goal, value, plain, format = number) {
  const hours = hoursLate(goal, value, plain);
  if (hours === 0) return format(value);
  return hours < 1 ? `${Math.ceil(60 * hours - 0.01)} min late` : `${number(Math.round(10 * hours) / 10)} h late`;
}

/** The part of a goal's value that is not lateness. @param {string | undefined} goal @param {number | undefined} cost
 * @param {Record<string, number> | undefined} kpis */
export function plainPart(goal, cost, kpis) {
  if (goal === "balance") return 0;
  return goal === "slack" ? kpis?.total_slack : cost;
}

/** @param {View} view */
export const withoutLateness = ({ search, cost, kpis }) => plainPart(search?.objective, cost?.total ?? 0, kpis);

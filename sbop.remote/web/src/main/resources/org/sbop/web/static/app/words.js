import { count, money, number } from "../numbers.js";
import { describeWorth } from "../worth.js";

/** @import { Choice, Run } from "./types.js" */
/** @import { Worth } from "../worth.js" */

/** The built-in goals in a planner's words: a name, and what it aims at. */
const GOALS = new Map([
  ["cost", ["Lowest cost", "Wages, overhead and penalties together. An order may be late if that is cheaper."]],
  ["on-time-cost", ["On time, then lowest cost", "Keeps every due date that it can, whatever the penalty."]],
  ["makespan", ["Earliest end", "The last order ends as early as it can."]],
  ["tardiness", ["Least lateness", "The fewest hours late, over all due dates."]],
  ["lead-time", ["Shortest lead time", "The shortest mean lead time of the orders."]],
  ["slack", ["Just in time", "Nothing is late, and little is early."]],
  ["project-delay", ["Least project delay", "Each order takes little longer than its critical path."]],
  ["balance", ["Even load", "Nothing is late, and work centres are near their target utilization."]],
]);
const STATES = { queued: "Queued", running: "Running", done: "Done", cancelled: "Stopped early", failed: "Failed" };
const TIME = new Intl.DateTimeFormat("en-GB", { hour: "2-digit", minute: "2-digit" });
const DATE = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", year: "numeric" });

/** Makes a key such as total_cost readable. @param {string} key */
export const sentenceCase = (key) => key.charAt(0).toUpperCase() + key.slice(1).replaceAll(/[_-]/g, " ");

/** @param {string} goal @param {string} kind a study's aims keep their own names */
export const goalName = (goal, kind) => (kind === "hall" ? (GOALS.get(goal)?.[0] ?? goal) : sentenceCase(goal));

/** @param {Choice} goal @param {string} kind */
export const goalAbout = ({ name, description }, kind) => (kind === "hall" && GOALS.get(name)?.[1]) || description;

/** @param {string} kind */
export const kindName = (kind) => (kind === "hall" ? "Hall" : `${sentenceCase(kind)} study`);

/** A moment of the server's, on the reader's clock. @param {string} moment */
export function when(moment) {
  const date = new Date(moment);
  return `${DATE.format(date) === DATE.format(new Date()) ? "today" : DATE.format(date)} ${TIME.format(date)}`;
}

/** @param {Run} run */
export const isActive = ({ state }) => state === "queued" || state === "running";

/** @param {Run} run */
export const stateName = ({ state }) => STATES[state];

/** A request's list of names, which may be one text with commas. @param {unknown} value */
export const names = (value) => `${value ?? ""}`.split(",").flatMap((name) => name.trim() || []);

/** @param {Run} run */
export function goalsOf({ request, objective }) {
  return names(request.objective ?? objective);
}

/** What a run was asked to do. @param {Run} run */
export function runSettings(run) {
  const { type, request, kind } = run;
  const thing = kind === "hall" ? "plan" : "design";
  const goals = goalsOf(run).map((goal, at) => (at > 0 ? goalName(goal, kind).toLowerCase() : goalName(goal, kind)));
  const simulated = request.plan
    ? `Simulation of ${request.point ? `point ${request.point}` : `an earlier ${thing}`}`
    : request.previous
      ? "Sequence kept"
      : `Simulation${kind === "hall" ? ` with ${names(request.rule ?? "LFT").join(", ")}` : ""}`;
  const from = request.now ? ` from ${request.now}` : "";
  return [
    request.previous ? `Replanned${from}` : from && `Planned${from}`,
    type === "simulation" ? simulated : goals.join(" against ") || "Optimization",
    type === "optimization" && request.strategy,
    type === "optimization" && request.rule && `from ${names(request.rule).join(", ")}`,
    request.time,
    Number(request.replications) > 0 && count(Number(request.replications), "replication"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Run} run */
export const runName = (run) => run.label || runSettings(run);

/** @param {Pick<Run, "value" | "levels">} best @returns {Worth} */
export const worthOf = ({ value, levels }) =>
  levels ? { hoursLate: levels.hours_late, objective: levels.objective } : { objective: value };

/**
 * Release 1.0 stored no levels, so a value without them may hide lateness if its plan has any. A run that goes on has them again.
 * @param {Run} run
 */
export function hasReadableValue({ state, value, levels, kpis = {} }) {
  const late = kpis.total_tardiness > 0 || kpis.milestone_tardiness > 0;
  return value !== undefined && (levels !== undefined || !late || state === "running");
}

/** The run's answer in a few words. @param {Run} run */
export function runAnswer(run) {
  const { late_orders: late, total_cost: cost, kpis } = run;
  const [goal] = goalsOf(run);
  const worth = hasReadableValue(run) ? worthOf(run) : { objective: kpis?.[goal] };
  const best = goal && describeWorth(worth) && `${goal} ${describeWorth(worth)}`;
  if (isActive(run)) return best || "";
  if (late === undefined)
    return Object.entries(kpis ?? {})
      .slice(0, 2)
      .map(([key, figure]) => `${key.replaceAll("_", " ")} ${number(figure)}`)
      .join(" · ");
  return [late > 0 ? `${count(late, "order")} late` : "none late", cost ? `cost ${money(cost)}` : best]
    .filter(Boolean)
    .join(" · ");
}

// The view model that View.java writes. Times are seconds since the scenario's start; rows refer to each other by position.

/**
 * @typedef {object} View
 * @property {number} version
 * @property {string} name
 * @property {ClockData} clock
 * @property {number} end of the last activity
 * @property {number} now 0 unless the plan is a replanning
 * @property {Order[]} orders
 * @property {{label: string, end: number, due: number}[]} milestones late items and activities, the latest first
 * @property {Activity[]} activities
 * @property {Unit[]} units
 * @property {Duty[][]} rosters
 * @property {Duty[]} hallShifts when anybody with a calendar is on duty
 * @property {Hold[]} holds
 * @property {Load[]} loads
 * @property {{resource: string, count: number, worked: number, onDuty: number, leased: number}[]} utilization in hours
 * @property {{name: string, used: number, limit: number}[]} budgets non-renewable resources
 * @property {Record<string, number>} kpis in hours
 * @property {Record<string, number>} [cost] the terms as they add up, and their total; absent where all are 0
 * @property {{subject: string, text: string, spans: Span[]}[]} changes to the workforce
 * @property {string[]} advice what the changes buy
 * @property {string[]} notes
 * @property {{replications: number, meanCost: number, costLow?: number, costHigh?: number}} [risk]
 * @property {Move[]} [moves]
 * @property {Search} [search]
 * @property {Front} [front] its first point is the plan shown
 */

/**
 * @typedef {object} ClockData
 * @property {boolean} periods whether an hour is shown as one plain period
 * @property {string} zone
 * @property {number} epoch the scenario's start in Unix seconds
 * @property {{from: number, seconds: number}[]} offsets from UTC, in order of time
 */

/**
 * @typedef {object} Order
 * @property {string} id
 * @property {string[]} products
 * @property {number} release
 * @property {number} start
 * @property {number} end
 * @property {number} [due]
 * @property {number} penalty
 * @property {number} bonus
 * @property {{onTime: number, p50: number, p90: number}} [risk]
 * @property {Link[]} [chain] the activities that set its end, first to last
 */

/**
 * @typedef {object} Activity
 * @property {number} order
 * @property {string} name begins with the item, if that is given
 * @property {string} [item] where its order has several
 * @property {number} mode from 1
 * @property {number} modes how many it has
 * @property {number} duration the mode's work at level 1
 * @property {number} start
 * @property {number} end
 * @property {number} [due] its own
 * @property {"done" | "under way" | "pinned"} [state]
 * @property {(Span & {crew: Record<string, number[]>})[]} work uninterrupted stretches, with the units by skill
 * @property {Wait[]} [waits] absent in a large schedule
 */

/**
 * @typedef {object} Load
 * @property {string} name
 * @property {string} resource
 * @property {Curve} working internal units
 * @property {Curve} leased subcontractors at work
 * @property {Curve} capacity internal units on duty
 * @property {Curve} [before] the capacity without the plan's workforce changes, where it differs
 */

/**
 * @typedef {object} Search
 * @property {string} strategy
 * @property {string} objective
 * @property {string} seed
 * @property {Worth} best
 * @property {number} [bound] absent for a late plan
 * @property {number} evaluations
 * @property {number} seconds
 * @property {string} stop
 * @property {{number: number, best: Worth, measures: Record<string, number>}[]} cycles
 * @property {Contribution[]} contributions
 */

/**
 * @typedef {object} Front
 * @property {string[]} objectives
 * @property {{values: Worth[], late: number, cost: number, end: number}[]} points with the number of late orders
 */

/**
 * What a server adds to a view. The offline report has none.
 * @typedef {object} Host
 * @property {(activity: number) => Promise<Wait[]>} waits
 * @property {(order: number) => Promise<Link[]>} chain
 * @property {(point: number) => string} pointAddress where the plan of a Pareto point is shown; they count from 1
 */

/** @typedef {import("./worth.js").Worth} Worth */
/** @typedef {{strategy: string, improvements: number, gain: Worth, turns: Turn[]}} Contribution */
/** @typedef {{situation: string, from: number, to: number, improvements: number, gain: Worth}} Turn in evaluations */
/** @typedef {{start: number, end: number}} Span */
/** @typedef {Span & {kind: "REGULAR" | "OVERTIME" | "SPECIAL"}} Duty */
/** @typedef {Span & {order: number, unit: number}} Hold */
/** @typedef {{name: string, group: string, subcontractor: boolean, roster: number}} Unit */
/** @typedef {Span & {text: string}} Wait */
/** @typedef {{activity: number, waits: Wait[]}} Link */
/** @typedef {{times: number[], levels: number[]}} Curve each level holds from its time on; 0 before the first */
/** @typedef {{label: string, activity?: number, from?: number, to?: number, modeChanged: boolean, crewChanged: boolean}} Move */

export const VIEW_VERSION = 1;

/** Seconds late; negative where the order is early, and 0 without a due date. @param {Order} order */
export function lateness(order) {
  return order.due === undefined ? 0 : order.end - order.due;
}

/** The orders' positions: the most late first, then those that end last. @param {View} view */
export function byUrgency(view) {
  const late = view.orders.map((order) => Math.max(0, lateness(order)));
  return [...late.keys()].sort((a, b) => late[b] - late[a] || view.orders[b].end - view.orders[a].end);
}

/** @param {View} view @param {number} index */
export function activityLabel(view, index) {
  const { order, name } = view.activities[index];
  return `${view.orders[order].id}/${name}`;
}

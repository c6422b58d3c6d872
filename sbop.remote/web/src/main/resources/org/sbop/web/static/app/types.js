// What the page reads of the server's answers. /openapi.json describes them in full.

/** @typedef {{name: string, description: string}} Choice */
/** @typedef {{place: string, problem: string, remedy: string}} Fault */
/** @typedef {{title: string, detail: string, status: number, faults?: Fault[]}} Problem */
/** @typedef {{version: string, access: "full" | "read-only", limits: Record<string, number>}} Server */
/** @typedef {{file: string, name: string, kind: string, description?: string}} Example */
/** @template T @typedef {{items: T[], total: number}} Page */

/**
 * @typedef {object} Formats
 * @property {string[]} uploads endings
 * @property {string[]} downloads
 * @property {(Choice & {ending: string, studies: boolean})[]} exports
 */

/**
 * @typedef {object} ScenarioSummary
 * @property {string} id
 * @property {number} version
 * @property {string} name
 * @property {string} kind
 * @property {string} file
 * @property {string} created
 * @property {number} [orders]
 * @property {number} [activities]
 * @property {number} [resources]
 */

/** @typedef {ScenarioSummary & {notes: string[], objectives: Choice[], strategies: Choice[]}} Scenario */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {"optimization" | "simulation"} type
 * @property {"queued" | "running" | "done" | "cancelled" | "failed"} state
 * @property {string} scenario
 * @property {number} version
 * @property {string} name the scenario's
 * @property {string} kind
 * @property {string} [label]
 * @property {Record<string, unknown>} request
 * @property {string} created
 * @property {number} [position]
 * @property {number} [restarts]
 * @property {string} [strategy]
 * @property {string} [objective]
 * @property {number} [progress]
 * @property {number} [seconds]
 * @property {number} [evaluations]
 * @property {number} [value]
 * @property {Levels} [levels]
 * @property {boolean} has_result
 * @property {Record<string, number>} [kpis]
 * @property {Record<string, number>} [simulated]
 * @property {number} [total_cost]
 * @property {number} [late_orders]
 * @property {Problem} [error]
 */

/** The parts of a value, where due dates come first. @typedef {{hours_late: number, objective?: number}} Levels */
/** @typedef {{order: string, item?: string, id: string}} Task */
/** @typedef {{start: string | number, end: string | number, text: string}} WaitJson */
/** @typedef {Task & {waits: WaitJson[]}} LinkJson */

/** A scenario in its JSON form: settings, and tables as lists of rows. @typedef {Record<string, unknown>} Tables */
/** @typedef {Record<string, unknown>} Row */

/**
 * What a screen gets. Its signal aborts when the reader leaves it.
 * @typedef {{ids: string[], query: URLSearchParams, signal: AbortSignal}} Visit
 */
/** @typedef {{title: string, scenario?: string, content: import("../dom.js").Child[]}} Screen */

export {};

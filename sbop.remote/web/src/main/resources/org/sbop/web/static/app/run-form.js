import { el } from "../dom.js";
import { get, hasStatus, path, post, session } from "./api.js";
import { coalesced, on } from "./events.js";
import { field, input, Picker, submit, tabs } from "./forms.js";
import { go, routes } from "./routes.js";
import { Outcome } from "./widgets.js";
import { goalAbout, goalName } from "./words.js";

/** @import { Option } from "./forms.js" */
/** @import { Choice, Run, Scenario } from "./types.js" */

const NO_GOAL = { value: "", text: "Nothing else", about: "A second goal gives a choice of plans: a Pareto front." };
const ANY_GOAL = { value: "", text: "Automatic", about: "The lowest cost; where nothing has a price, the least time." };
const ANY_STRATEGY = { value: "", text: "Automatic", about: "The strategy that suits the scenario and its goals." };
const DEFAULT_RULE = "LFT";

/** @param {Choice} choice @returns {Option} */
const option = ({ name, description }) => ({ value: name, text: name, about: description });

/** @param {Run["type"]} type @param {Record<string, unknown>} request @returns {Promise<Run>} */
export const startRun = (type, request) => post(type === "simulation" ? "/api/simulations" : "/api/runs", request);

/** The run that a request names, unless it has been deleted or was a whole result. @param {unknown} id @returns {Promise<Run | undefined>} */
export async function storedRun(id) {
  if (typeof id !== "string") return undefined;
  return get(path`/api/runs/${id}`).catch((error) => (hasStatus(error, 404) ? undefined : Promise.reject(error)));
}

/** @param {string} value */
export function replicationsInput(value, least = "0") {
  const limits = { min: least, max: `${session.limits.replications ?? ""}`, required: "" };
  return input("replications", "number", value, limits);
}

/** The time that a search may take. */
export function timeField(label = "Time") {
  const amount = input("time", "number", "10", { min: "0.1", step: "any", required: "" });
  const units = [el("option", { value: "1" }, "seconds"), el("option", { value: "60" }, "minutes")];
  const unit = el("select", { name: "unit", "aria-label": "Unit of the time" }, ...units);
  function value() {
    const milliseconds = Math.round(1000 * amount.valueAsNumber * Number(unit.value));
    if (milliseconds % 1000 !== 0) return `${milliseconds}ms`;
    return milliseconds % 60_000 === 0 ? `${milliseconds / 60_000}m` : `${milliseconds / 1000}s`;
  }
  const help = "You can stop earlier, and keep the best so far.";
  return { element: field(label, el("div", { class: "joined" }, amount, unit), help), value };
}

/** Starts an optimization or a simulation. Its lists follow the deploy folder. @param {Scenario} scenario @param {AbortSignal} signal */
export async function runForm(scenario, signal) {
  const { id, version, kind } = scenario;
  const hall = kind === "hall";
  const goals = ["Goal", "Weigh it against", "And against"].map((label, at) => new Picker(`goal${at + 1}`, label));
  const strategy = new Picker("strategy", "Strategy");
  const rule = new Picker("rule", "Dispatch rule");
  const time = timeField();
  const replications = replicationsInput("0");
  const label = input("label", "text", "", { maxlength: "200", placeholder: "Optional" });
  const start = submit("");
  /** @type {Run["type"]} */
  let type = "optimization";

  /** @param {Scenario} offers */
  async function offer({ objectives, strategies }) {
    const aims = objectives.map((aim) => ({
      value: aim.name,
      text: goalName(aim.name, kind),
      about: goalAbout(aim, kind),
    }));
    for (const [at, goal] of goals.entries()) goal.offer(hall ? [at > 0 ? NO_GOAL : ANY_GOAL, ...aims] : aims);
    strategy.offer([...(hall ? [ANY_STRATEGY] : []), ...strategies.map(option)]);
    if (!hall) return;
    rule.offer(/** @type {Choice[]} */ (await get("/api/rules", signal)).map(option), rule.value || DEFAULT_RULE);
  }
  function arrange() {
    const searching = type === "optimization";
    for (const [at, goal] of goals.entries())
      goal.element.hidden = !searching || (at > 0 && (!hall || (at > 1 && !goals[1].value)));
    strategy.element.hidden = time.element.hidden = !searching;
    rule.element.hidden = !hall;
    rule.element.firstElementChild?.replaceChildren(searching ? "Rule to start from" : "Dispatch rule");
    start.textContent = searching ? "Start optimizing" : "Simulate";
  }
  function request() {
    const chosen = goals.filter((goal) => !goal.element.hidden).map((goal) => goal.value);
    // Among several goals, none can be left to the server.
    if (chosen[1] && !chosen[0]) chosen[0] = "cost";
    const objective = [...new Set(chosen.filter(Boolean))];
    const searching = type === "optimization";
    return {
      scenario: id,
      version,
      label: label.value.trim() || undefined,
      objective: objective.length > 0 ? objective.join(",") : undefined,
      strategy: (searching && strategy.value) || undefined,
      time: searching ? time.value() : undefined,
      rule: hall && !(searching && rule.value === DEFAULT_RULE) ? rule.value : undefined,
      replications: replications.valueAsNumber || undefined,
    };
  }

  const refresh = coalesced(async () => offer(await get(path`/api/scenarios/${id}?version=${version}`, signal)));
  on(["plugins", "ready"], refresh, signal);
  await offer(scenario);
  goals[1].follow(arrange);
  const types = [
    { value: "optimization", text: "Optimize" },
    { value: "simulation", text: "Simulate one rule" },
  ];
  /** @param {string} value */
  function choose(value) {
    type = /** @type {Run["type"]} */ (value);
    arrange();
  }
  const outcome = new Outcome();
  const form = el(
    "form",
    { class: "card run-form" },
    el(
      "div",
      { class: "card-head" },
      el("h2", {}, hall ? "Make a plan" : "Find a design"),
      hall && tabs("type", "Kind of run", types, choose),
    ),
    el(
      "div",
      { class: "fields" },
      ...goals.map((goal) => goal.element),
      time.element,
      strategy.element,
      rule.element,
      field("Replications", replications, "To see the risk: how often to replay it with random times and breakdowns."),
      field("Name of the run", label),
    ),
    start,
    outcome.element,
  );
  return outcome.onSubmit(form, async () => go(routes.run((await startRun(type, request())).id)));
}

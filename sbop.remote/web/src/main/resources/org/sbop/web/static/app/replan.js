import { Clock, HOUR } from "../clock.js";
import { el, hint } from "../dom.js";
import { get, path } from "./api.js";
import { field, input, Picker, submit } from "./forms.js";
import { go, routes } from "./routes.js";
import { startRun, storedRun, timeField } from "./run-form.js";
import { dropDown } from "./widgets.js";

/** @import { View } from "../view.js" */
/** @import { Run, Scenario } from "./types.js" */
/** @import { Outcome } from "./widgets.js" */

/** The settings that a replanning takes over from the run that it follows, and those that only a search has. */
const KEPT = ["selector", "modes", "forecast", "conditional_qualifications", "replications", "seed", "threads"];
const KEPT_BY_A_SEARCH = [...KEPT, "objective", "strategy", "set", "stability"];
const WAYS = [
  { value: "optimization", text: "Optimize", about: "For the same goal. Work moves only where that pays." },
  { value: "simulation", text: "Keep the sequence", about: "Shows what happens if nobody reacts." },
];

/** Plans the rest of a hall's result again, on the scenario's latest version.
 * @param {Run} run @param {View} view @param {number | undefined} point @param {Outcome} outcome @param {AbortSignal} signal */
export async function replanMenu(run, view, point, outcome, signal) {
  /** @type {Scenario} */
  const latest = await get(path`/api/scenarios/${run.scenario}`, signal);
  const now = nowField(view);
  const way = new Picker("way", "The rest of the plan", WAYS);
  const time = timeField("Time to search");
  way.follow(() => {
    time.element.hidden = way.value !== "optimization";
  });
  const basis =
    latest.version > run.version
      ? `It uses the scenario's latest version, ${latest.version} (${latest.file}).`
      : "The scenario is unchanged since this plan. To change it, upload a new version first, or use What if.";
  const form = el("form", {}, now.element, way.element, time.element, hint(basis), submit("Start replanning"));
  outcome.onSubmit(form, async () => {
    const type = /** @type {Run["type"]} */ (way.value);
    const searching = type === "optimization";
    const settings = searching ? (await searchBehind(run)).request : run.request;
    const request = {
      ...Object.fromEntries((searching ? KEPT_BY_A_SEARCH : KEPT).map((key) => [key, settings[key]])),
      scenario: latest.id,
      version: latest.version,
      // A run's id stands for its main plan only.
      previous: point ? await get(path`/api/runs/${run.id}/result?point=${point}`, signal) : run.id,
      now: now.value(),
      time: searching ? time.value() : undefined,
    };
    go(routes.run((await startRun(type, request)).id));
  });
  return dropDown("Replan from…", [form]);
}

/** A simulation has no goal, but the search that found its plan has. @param {Run} run @returns {Promise<Run>} */
async function searchBehind(run) {
  const earlier = run.type === "simulation" && (await storedRun(run.request.plan ?? run.request.previous));
  return earlier ? searchBehind(earlier) : run;
}

/** It starts at the present moment, if the plan is under way. @param {View} view */
function nowField(view) {
  const clock = new Clock(view.clock);
  const help = "What this plan starts earlier is taken as done or under way, unless the scenario reports progress.";
  if (clock.periods) {
    const period = input("now", "number", `${view.now / HOUR}`, { min: "0", required: "" });
    return { element: field("Period now", period, help), value: () => period.value };
  }
  const present = Date.now() / 1000 - view.clock.epoch;
  const suggested = present > view.now && present < view.end ? present : view.now;
  const now = input("now", "datetime-local", clock.iso(suggested), { min: clock.iso(0), required: "" });
  return { element: field("Time now", now, help), value: () => now.value.replace("T", " ") };
}

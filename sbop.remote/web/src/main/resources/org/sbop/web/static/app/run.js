import { el } from "../dom.js";
import { renderReport } from "../report.js";
import { download, get, path, query, Refusal, remove, session } from "./api.js";
import { on } from "./events.js";
import { field, submit } from "./forms.js";
import { hostOf } from "./host.js";
import { liveRun } from "./live.js";
import { problemBox } from "./problems.js";
import { replanMenu } from "./replan.js";
import { go, routes } from "./routes.js";
import { replicationsInput, startRun } from "./run-form.js";
import { stateBadge } from "./run-list.js";
import { confirmed, dropDown, Outcome, screenHead } from "./widgets.js";
import { isActive, runName, when } from "./words.js";

/** @import { AnyView } from "../report.js" */
/** @import { Formats, Page, Run, Screen, Visit } from "./types.js" */

const EXPORTS = new Map([
  ["xlsx", "Excel workbook"],
  ["csv", "One table"],
  ["csv-tables", "All tables"],
  ["icalendar", "Calendars"],
  ["project-xml", "Microsoft Project"],
]);

/** A run while it goes on, and then its result. @param {Visit} visit @returns {Promise<Screen>} */
export async function runScreen({ ids: [id], query: given, signal }) {
  const point = Number(given.get("point")) || undefined;
  /** @type {Run} */
  const run = await get(path`/api/runs/${id}`, signal);
  const again = () => go(routes.run(id, point));
  on(
    ["run-deleted"],
    (/** @type {{id: string}} */ gone) => gone.id === id && go(routes.scenario(run.scenario)),
    signal,
  );
  const screen = { title: `${runName(run)} – ${run.name}`, scenario: run.scenario };
  if (isActive(run))
    return {
      ...screen,
      content: [screenHead([trail(run)], []), el("h1", {}, runName(run)), liveRun(run, again, signal)],
    };
  const outcome = new Outcome();
  const erase = session.mayChange && outcome.button("Delete", () => deleteRun(run));
  if (!run.has_result)
    return { ...screen, content: [screenHead([trail(run)], [erase]), outcome.element, ...noResult(run, "h1")] };

  const [view, formats, others] = await Promise.all([
    viewOf(run, signal, point),
    /** @type {Promise<Formats>} */ (get("/api/formats", signal)),
    comparableRuns(run, signal),
  ]);
  const replan = session.mayChange && !("exhibits" in view) && (await replanMenu(run, view, point, outcome, signal));
  const report = el("div", { class: "report" });
  const gantt = renderReport(report, view, "exhibits" in view ? undefined : hostOf(id, view, point));
  addEventListener("beforeprint", () => gantt?.preparePrint(), { signal });
  const other = counterpart(run, others);
  const actions = [
    session.mayChange &&
      !point &&
      el("a", { class: "button", href: routes.whatIf(run.scenario, run.version, id) }, "What if…"),
    replan,
    "exhibits" in view && pointMenu(run, view.points, outcome),
    other && !point && el("a", { class: "button", href: routes.comparison(other.id, id) }, "Compare"),
    session.mayChange && replay(run, point, outcome),
    downloads(run, point, formats, outcome),
    !point && erase,
  ];
  const head = screenHead([trail(run, point)], actions);
  return { ...screen, content: [head, outcome.element, run.error && problemBox(new Refusal(run.error)), report] };
}

/** The run to compare with: the one that this follows, if it follows any. @param {Run} run @param {Run[]} others */
function counterpart(run, others) {
  const { plan, point, previous } = run.request;
  if (plan || previous) return point ? undefined : others.find(({ id }) => id === (plan ?? previous));
  // A what-if's name begins with its original's.
  return (
    others.find(({ scenario }) => scenario === run.scenario) ??
    others.find(({ name }) => name.startsWith(run.name) || run.name.startsWith(name))
  );
}

/** @param {Run} run @param {AbortSignal} signal @param {number} [point] @returns {Promise<AnyView>} */
export const viewOf = ({ id }, signal, point) => get(path`/api/runs/${id}/view` + query({ point }), signal);

/** The latest other runs of the same kind that have a result. @param {Run} run @param {AbortSignal} signal */
export async function comparableRuns(run, signal) {
  const addresses = [path`/api/runs?scenario=${run.scenario}`, "/api/runs?limit=100"];
  const pages = await Promise.all(addresses.map((address) => /** @type {Promise<Page<Run>>} */ (get(address, signal))));
  const runs = new Map(pages.flatMap(({ items }) => items).map((other) => [other.id, other]));
  return [...runs.values()].filter((other) => other.id !== run.id && other.kind === run.kind && other.has_result);
}

/** @param {Run} run @param {"h1" | "h2"} heading */
export function noResult({ state, error }, heading) {
  return [
    el(heading, {}, state === "cancelled" ? "It was stopped before it had a result." : "The run found no result."),
    error && problemBox(new Refusal(error)),
  ];
}

/** @param {Run} run @param {number} [point] */
function trail(run, point) {
  const version = run.version > 1 ? `, version ${run.version}` : "";
  return el(
    "nav",
    { class: "trail", "aria-label": "You are here" },
    el("a", { href: routes.scenario(run.scenario, run.version) }, run.name + version),
    point ? el("a", { href: routes.run(run.id) }, runName(run)) : el("span", {}, runName(run)),
    !!point && el("span", {}, `Point ${point}`),
    el("small", {}, when(run.created), " ", !isActive(run) && run.state !== "done" && stateBadge(run)),
  );
}

/** The other designs of a study's front. @param {Run} run @param {number} points @param {Outcome} outcome */
function pointMenu({ id }, points, outcome) {
  const entries = Array.from({ length: points }, (_, at) => ({
    title: `Point ${at + 1}`,
    action: async () => go(routes.run(id, at + 1)),
  }));
  return points > 1 && outcome.menu("Open a point of the front", entries);
}

/** @param {Run} run */
async function deleteRun(run) {
  if (!(await confirmed(`Delete the run “${runName(run)}”?`, "Its result goes with it; the scenario stays."))) return;
  await remove(path`/api/runs/${run.id}`);
  go(routes.scenario(run.scenario));
}

/** Simulates the result again, with random times. @param {Run} run @param {number | undefined} point @param {Outcome} outcome */
function replay({ id, scenario, version, kind, request: { now } }, point, outcome) {
  const hall = kind === "hall";
  const replications = replicationsInput(hall ? "200" : "100", hall ? "1" : "0");
  const help = `How often to replay it with the scenario's random times and breakdowns.${hall ? "" : " With 0 it runs once, as designed."}`;
  const form = el("form", {}, field("Replications", replications, help), submit("Start"));
  outcome.onSubmit(form, async () => {
    // A replanned result holds its own past, which is not left to chance again.
    const past = now ? { previous: id, now } : {};
    const request = { scenario, version, plan: id, point, ...past, replications: replications.valueAsNumber };
    go(routes.run((await startRun("simulation", request)).id));
  });
  return dropDown(hall ? "Check the risk" : "Simulate", [form]);
}

/** @param {Run} run @param {number | undefined} point @param {Formats} formats @param {Outcome} outcome */
function downloads({ id, kind }, point, formats, outcome) {
  /** @param {string} part @param {string} name */
  const save = (part, name) => () => download(`${path`/api/runs/${id}`}/${part}${query({ point })}`, name);
  return outcome.menu("Download", [
    { title: "Report (.html)", about: "This page as one file, to mail or keep", action: save("report", "report.html") },
    ...formats.exports
      .filter(({ studies }) => kind === "hall" || studies)
      .map(({ name, ending, description }) => ({
        title: `${EXPORTS.get(name) ?? name} (${ending})`,
        about: description,
        action: save(path`exports/${name}`, name + ending),
      })),
    { title: "Result (.json)", about: "For programs, and for --plan", action: save("result", "result.json") },
  ]);
}

import { el, hint, paged, section } from "../dom.js";
import { renderReport } from "../report.js";
import { get, path } from "./api.js";
import { hallDifferences, hallVerdict, studyDifferences, studyVerdict } from "./differences.js";
import { Picker } from "./forms.js";
import { liveRun } from "./live.js";
import { go, routes } from "./routes.js";
import { comparableRuns, noResult, viewOf } from "./run.js";
import { sideBySide } from "./side-by-side.js";
import { differences, tablesOf } from "./tables.js";
import { screenHead } from "./widgets.js";
import { isActive, kindName, runAnswer, runName, sentenceCase, when } from "./words.js";

/** @import { Child } from "../dom.js" */
/** @import { Run, Screen, Visit } from "./types.js" */

const SIDES = ["A", "B"];

/** Two runs side by side; while one still goes on, its progress. @param {Visit} visit @returns {Promise<Screen>} */
export async function comparisonScreen({ ids: [first, second], signal }) {
  const runs = await Promise.all(
    [first, second].map((id) => /** @type {Promise<Run>} */ (get(path`/api/runs/${id}`, signal))),
  );
  const [a, b] = runs;
  if (a.kind !== b.kind)
    throw new Error(`These runs cannot be compared. A: ${kindName(a.kind)}. B: ${kindName(b.kind)}.`);
  const ready = runs.every((run) => run.has_result && !isActive(run));
  const [others, changes, views] = await Promise.all([
    comparableRuns(a, signal),
    inputChanges(a, b, signal),
    ready ? Promise.all(runs.map((run) => viewOf(run, signal))) : undefined,
  ]);
  const choices = [...new Map([...runs, ...others].map((run) => [run.id, run])).values()];
  const sides = el("div", { class: "pair" }, ...runs.map((_, at) => side(runs, at, choices)));
  const swap = el("a", { class: "button", href: routes.comparison(second, first) }, "Swap A and B");
  /** @param {string} headline @param {Child[]} rest @returns {Screen} */
  const screen = (headline, ...rest) => ({
    title: `Comparison – ${b.name}`,
    scenario: b.scenario,
    content: [
      screenHead([el("p", { class: "scenario" }, "Comparison"), el("h1", {}, headline)], [swap]),
      sides,
      changes,
      ...rest,
    ],
  });
  if (!views) {
    const again = () => go(routes.comparison(first, second));
    const panels = runs.map((run) => {
      if (isActive(run)) return liveRun(run, again, signal);
      return el(
        "div",
        { class: "card ended" },
        ...(run.has_result ? [el("h2", {}, "Done"), runAnswer(run)] : noResult(run, "h2")),
      );
    });
    const headline = runs.some(isActive)
      ? "The comparison follows when both runs have ended."
      : "One of the runs has no result.";
    return screen(headline, el("div", { class: "pair" }, ...panels));
  }
  const chance =
    runs.some(({ type }) => type === "optimization") &&
    hint("Two searches of one scenario differ too. Give both more time before you trust a small difference.");
  const halls = views.flatMap((view) => ("exhibits" in view ? [] : [view]));
  if (halls.length > 0) return screen(hallVerdict(halls), ...hallDifferences(halls, chance, sideBySide(runs, halls)));
  const reports = views.map((view) => {
    const report = el("div", { class: "report" });
    renderReport(report, view);
    return report;
  });
  return screen(studyVerdict(runs), studyDifferences(runs, chance), el("div", { class: "pair" }, ...reports));
}

/** Names a side, and lets the reader put another run there. @param {Run[]} runs @param {number} at @param {Run[]} choices */
function side(runs, at, choices) {
  const run = runs[at];
  const picker = new Picker(`side${SIDES[at]}`, `Run ${SIDES[at]}`);
  /** @param {Run} other */
  const text = (other) =>
    [other.scenario !== run.scenario && other.name, runName(other), when(other.created)].filter(Boolean).join(" · ");
  picker.offer(
    choices.map((other) => ({ value: other.id, text: text(other) })),
    run.id,
  );
  picker.select.addEventListener("change", () => {
    const [first, second] = runs.map(({ id }, place) => (place === at ? picker.value : id));
    go(routes.comparison(first, second));
  });
  const name = el("a", { href: routes.run(run.id) }, run.name + (run.version > 1 ? `, version ${run.version}` : ""));
  return el(
    "div",
    { class: "card side" },
    el("span", { class: "letter", "aria-hidden": "true" }, SIDES[at]),
    el("div", {}, name, picker.element),
  );
}

/** How B's scenario differs from A's. @param {Run} a @param {Run} b @param {AbortSignal} signal */
async function inputChanges(a, b, signal) {
  if (a.scenario === b.scenario && a.version === b.version) return undefined;
  const [before, after] = await Promise.all([a, b].map((run) => tablesOf(run.scenario, run.version, signal)));
  const found = differences(before, after);
  const list = el("ul", {});
  const more = paged(
    list,
    found,
    ({ subject, text }) => el("li", {}, el("strong", {}, `${sentenceCase(subject)}:`), ` ${text}`),
    6,
  );
  return section(
    "input-changes",
    "What is different in B's scenario",
    found.length === 0 && hint("Nothing but its name."),
    list,
    more,
  );
}

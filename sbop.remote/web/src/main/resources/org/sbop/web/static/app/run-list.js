import { button, el, hint } from "../dom.js";
import { percent } from "../numbers.js";
import { table } from "../table.js";
import { get, query, session } from "./api.js";
import { coalesced, on } from "./events.js";
import { go, routes } from "./routes.js";
import { refill } from "./widgets.js";
import { isActive, runAnswer, runName, runSettings, stateName, when } from "./words.js";

/** @import { Page, Run } from "./types.js" */

const PAGE = 10;

/** Runs, newest first and kept up to date; two can be ticked and compared.
 * @param {string} title @param {string | undefined} scenario or all @param {AbortSignal} signal */
export async function runList(title, scenario, signal) {
  const box = el("div", {});
  let offset = 0;
  /** @type {Page<Run>} */
  let page;
  /** @type {Run[]} */
  let ticked = [];
  const compare = button("Compare", () => {
    const [first, second] = ticked.toSorted((a, b) => Date.parse(a.created) - Date.parse(b.created));
    go(routes.comparison(first.id, second.id));
  });
  const comparing = el("div", { class: "actions" }, hint("Tick two runs to compare them."), compare);
  const head = el("div", { class: "card-head" }, el("h2", {}, title), comparing);
  const card = el("section", { class: "card runs" }, head, box);
  async function load() {
    page = await get(`/api/runs${query({ scenario, offset, limit: PAGE })}`, signal);
    draw();
  }
  const refresh = coalesced(load);
  /** @param {string} text @param {number} to */
  function turn(text, to) {
    const action = () => {
      offset = to;
      refresh();
    };
    return to >= 0 && to < page.total && button(text, action, { class: "more", "data-key": text });
  }
  /** @param {Run} run */
  function tickBox(run) {
    const tick = el("input", {
      type: "checkbox",
      "aria-label": `Compare ${runName(run)}`,
      "data-key": `tick ${run.id}`,
    });
    tick.checked = ticked.some(({ id }) => id === run.id);
    tick.disabled = !run.has_result && !isActive(run);
    tick.addEventListener("change", () => {
      ticked = tick.checked ? [...ticked.slice(-1), run] : ticked.filter(({ id }) => id !== run.id);
      draw();
    });
    return tick;
  }
  function draw() {
    const { items } = page;
    compare.disabled = ticked.length < 2;
    card.hidden = page.total === 0 && !scenario && session.mayChange;
    comparing.hidden = page.total < 2;
    const rows = table(items, [
      page.total > 1 && { title: "", cell: tickBox },
      { title: "Run", cell: runLink },
      !scenario && {
        title: "Scenario",
        cell: (run) => el("a", { href: routes.scenario(run.scenario), "data-key": `of ${run.id}` }, run.name),
      },
      items.some((run) => run.version > 1) && { title: "Version", cell: (run) => `${run.version}` },
      { title: "State", cell: stateBadge },
      { title: "Result", cell: (run) => el("span", { "data-answer": run.id }, runAnswer(run)) },
      { title: "Started", cell: (run) => el("time", { datetime: run.created }, when(run.created)) },
    ]);
    const pages = el("div", { class: "actions" }, turn("Newer", offset - PAGE), turn("Older", offset + PAGE));
    refill(box, page.total > 0 ? [rows, pages] : [hint("No runs yet.")]);
  }
  /** Only the two cells change, so that a click on the row is not lost. @param {Run} progress */
  function advance(progress) {
    const run = page.items.find(({ id }) => id === progress.id);
    if (!run || !isActive(run)) return;
    Object.assign(run, progress);
    box.querySelector(`[data-state="${CSS.escape(run.id)}"]`)?.replaceWith(stateBadge(run));
    box.querySelector(`[data-answer="${CSS.escape(run.id)}"]`)?.replaceChildren(runAnswer(run));
  }
  on(["ready", "run", "run-deleted", "scenario-deleted"], refresh, signal);
  await load();
  on(["progress"], advance, signal);
  return card;
}

/** @param {Run} run */
function runLink(run) {
  const link = el("a", { href: routes.run(run.id), "data-key": run.id }, runName(run));
  return el("span", {}, link, !!run.label && el("small", {}, runSettings(run)));
}

/** @param {Run} run */
export function stateBadge(run) {
  const share = run.state === "running" && run.progress ? ` ${percent(run.progress)}` : "";
  return el("span", { class: `state ${run.state}`, "data-state": run.id }, stateName(run) + share);
}

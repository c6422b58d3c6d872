import { el, fill, hint, link, paged } from "./dom.js";
import { activityLabel, lateness } from "./view.js";
/** @import { Child } from "./dom.js" */
/** @import { Focus } from "./focus.js" */
/** @import { Activity, Link, Order } from "./view.js" */

/** Describes the selected activity, or else the chain that sets the chosen order's end. @param {Focus} focus */
export function details(focus) {
  const panel = el("aside", { class: "details", "aria-live": "polite", "aria-label": "Details", tabindex: "-1" });
  function show() {
    const hadFocus = panel.contains(document.activeElement);
    const { activity, order, view } = focus;
    if (activity !== undefined) fill(panel, aboutActivity(focus, activity));
    else if (order !== undefined) fill(panel, aboutOrder(focus, view.orders[order]));
    else fill(panel, [hint("Select an activity to see its crew and why it waited.")]);
    panel.scrollTop = 0;
    if (hadFocus) panel.focus({ preventScroll: true });
  }
  focus.addEventListener("select", show);
  show();
  return panel;
}

/** @param {[string, Child][]} pairs those without a value are left out */
function facts(pairs) {
  return el("dl", {}, ...pairs.flatMap(([name, value]) => (value ? [el("dt", {}, name), el("dd", {}, value)] : [])));
}

/** @param {Focus} focus @param {string} text @param {number} seconds */
function waitLine({ clock }, text, seconds) {
  return el("span", { class: "wait" }, seconds > 0 && el("strong", {}, `${clock.elapsed(seconds)}: `), text);
}

/** The seconds waited for each reason. @param {Link} step */
function totals({ waits }) {
  /** @type {Map<string, number>} */
  const seconds = new Map();
  for (const { text, start, end } of waits) seconds.set(text, (seconds.get(text) ?? 0) + end - start);
  return [...seconds];
}

/** @param {Focus} focus @param {string} has what the offline report has instead */
function unexplained({ host, failure }, has) {
  return hint(failure ?? (host ? "Working it out…" : `This report has ${has}`));
}

/** @param {Focus} focus @param {Order} order @returns {Child[]} */
function aboutOrder(focus, order) {
  const { view, clock } = focus;
  const late = lateness(order);
  const steps = el("ol", { class: "chain" });
  /** @param {Link} step */
  const render = (step) =>
    el(
      "li",
      {},
      link(activityLabel(view, step.activity), () => focus.revealActivity(step.activity)),
      el("div", { class: "when" }, clock.span(view.activities[step.activity])),
      ...totals(step).map(([text, seconds]) => waitLine(focus, text, seconds)),
    );
  return [
    el(
      "h3",
      {},
      order.chain ? `Why order ${order.id} ${late > 0 ? "is late" : "ends when it does"}` : `Order ${order.id}`,
    ),
    facts([
      ["Due", order.due !== undefined && clock.time(order.due)],
      ["Ends", clock.time(order.end)],
      [late > 0 ? "Late by" : "Early by", late !== 0 && clock.elapsed(Math.abs(late))],
    ]),
    order.chain
      ? el("h4", {}, "Critical chain, from the end back")
      : unexplained(focus, "chains for the most urgent orders only; sbop explain gives this one."),
    steps,
    paged(steps, focus.chain.toReversed(), render, 100),
  ];
}

/** @param {Focus} focus @param {number} index @returns {Child[]} */
function aboutActivity(focus, index) {
  const { view, clock, chain } = focus;
  const activity = view.activities[index];
  const worked = activity.work.reduce((sum, { start, end }) => sum + end - start, 0);
  const paused = activity.work.length > 1 ? activity.end - activity.start - worked : 0;
  const at = chain.findIndex((step) => step.activity === index);
  /** @param {string} text @param {Link | undefined} step */
  const go = (text, step) => step && link(text, () => focus.revealActivity(step.activity));
  const order = view.orders[focus.order ?? activity.order];
  const waits = focus.waits(index);
  return [
    el("h3", {}, activityLabel(view, index)),
    facts([
      ["Status", activity.state],
      ["Starts", clock.exactTime(activity.start)],
      ["Ends", clock.exactTime(activity.end)],
      ["Due", activity.due !== undefined && clock.exactTime(activity.due)],
      ["Mode", `${activity.mode} of ${activity.modes}, ${clock.work(activity.duration)} of work`],
      ["Worked", worked > 0 && worked !== activity.duration && clock.work(worked)],
      ["Paused", paused > 0 && clock.elapsed(paused)],
    ]),
    el("h4", {}, "Why it waited"),
    !waits && unexplained(focus, "the waits on critical chains only; the web page gives any."),
    waits?.length === 0 && hint("It did not wait."),
    ...(waits ?? []).map((wait) =>
      el(
        "p",
        {},
        waitLine(focus, wait.text, wait.end - wait.start),
        wait.end > wait.start && el("span", { class: "when" }, clock.span(wait)),
      ),
    ),
    ...crews(focus, activity),
    at >= 0 && el("h4", {}, `On the critical chain of order ${order.id}`),
    el(
      "p",
      { class: "steps" },
      at >= 0 && go("← Earlier", chain[at - 1]),
      at >= 0 && go("Later →", chain[at + 1]),
      chain.length > 0 && link("Whole chain", () => focus.select(undefined)),
    ),
  ];
}

/** One list for as long as the crew stays the same. @param {Focus} focus @param {Activity} activity */
function crews({ view, clock }, { work }) {
  const teams = work.filter(({ crew }, at) => JSON.stringify(crew) !== JSON.stringify(work[at - 1]?.crew));
  return teams.flatMap(({ start, crew }) =>
    Object.keys(crew).length === 0
      ? []
      : [
          el("h4", {}, teams.length > 1 ? `Crew from ${clock.time(start)}` : "Crew"),
          facts(
            Object.entries(crew).map(([skill, units]) => [
              skill,
              units.map((unit) => view.units[unit].name).join(", "),
            ]),
          ),
        ],
  );
}

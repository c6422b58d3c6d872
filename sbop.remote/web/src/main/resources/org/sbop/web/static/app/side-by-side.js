import { button, el, section } from "../dom.js";
import { Focus } from "../focus.js";
import { Gantt } from "../gantt.js";
import { chartAndDetails, grouping, key, zooming } from "../schedule.js";
import { closedSpans, TimeScale } from "../time-scale.js";
import { activityLabel } from "../view.js";
import { hostOf } from "./host.js";
/** @import { View } from "../view.js" */
/** @import { Run } from "./types.js" */

/** Two Gantt charts that zoom and select together. @param {Run[]} runs @param {View[]} views */
export function sideBySide(runs, views) {
  const foci = views.map((view, at) => new Focus(view, hostOf(runs[at].id, view)));
  if (views[0].clock.epoch === views[1].clock.epoch) shareAxis(foci);
  const same = views[0].orders.findIndex(({ id, chain }) => chain && id === views[1].orders[foci[1].order ?? -1]?.id);
  if (same >= 0) foci[0].order = same;
  const gantts = foci.map((focus) => new Gantt(focus));
  let passing = false;
  /** Passes a change on to the other chart, which must not pass it back. @param {() => void} change */
  function pass(change) {
    if (passing) return;
    passing = true;
    change();
    passing = false;
  }
  for (const [at, focus] of foci.entries()) {
    const other = gantts[1 - at];
    const shift = focus.view.clock.epoch - other.focus.view.clock.epoch;
    const follow = () => other.focus.show({ start: focus.window.start + shift, end: focus.window.end + shift });
    focus.addEventListener("window", () => pass(follow));
    let selection = "";
    focus.addEventListener("select", () => {
      // An explanation that arrives later fires the event again.
      const news = selection !== `${focus.activity} ${focus.order}`;
      selection = `${focus.activity} ${focus.order}`;
      if (news) pass(() => selectTheSame(focus, other));
    });
  }
  const foldAll = () => {
    for (const gantt of gantts) gantt.foldAll();
  };
  return section(
    "schedule",
    "Schedules",
    el("div", { class: "toolbar" }, grouping(gantts), zooming(foci[0]), button("Fold / unfold", foldAll)),
    el(
      "div",
      { class: "pair" },
      ...gantts.map((gantt, at) => el("div", {}, el("span", { class: "letter" }, "AB"[at]), chartAndDetails(gantt))),
    ),
    key(views[1]),
  );
}

/** Gives both charts one time axis, so that their bars can be compared by eye. @param {Focus[]} foci */
function shareAxis(foci) {
  const [a, b] = foci.map(({ view }) => view);
  const closed = closedSpans({
    ...a,
    hallShifts: [...a.hallShifts, ...b.hallShifts],
    activities: [...a.activities, ...b.activities],
  });
  const whole = {
    start: Math.min(...foci.map((focus) => focus.whole.start)),
    end: Math.max(...foci.map((focus) => focus.whole.end)),
  };
  for (const focus of foci) Object.assign(focus, { closed, whole, window: whole, scale: new TimeScale(closed) });
}

/** @param {Focus} from @param {Gantt} to */
function selectTheSame({ view, activity, order }, to) {
  const other = to.focus.view;
  const label = activity === undefined ? undefined : activityLabel(view, activity);
  const sameActivity = label ? other.activities.findIndex((_, at) => activityLabel(other, at) === label) : -1;
  const sameOrder = other.orders.findIndex(({ id }) => id === view.orders[order ?? -1]?.id);
  if (sameActivity >= 0) to.focus.select(sameActivity);
  else if (label || sameOrder < 0) to.focus.select(undefined);
  else to.focus.selectOrder(sameOrder);
  to.scrollToSelection();
}

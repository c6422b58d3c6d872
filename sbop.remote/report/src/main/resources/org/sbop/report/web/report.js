import { answer } from "./answer.js";
import { renderDesign } from "./design.js";
import { el, fill } from "./dom.js";
import { budgets, costBreakdown, utilization } from "./figures.js";
import { Focus } from "./focus.js";
import { paretoFront } from "./front.js";
import { Gantt } from "./gantt.js";
import { loads } from "./load.js";
import { moveTable, orderTable, riskTable } from "./orders.js";
import { schedule } from "./schedule.js";
import { searchHistory } from "./search.js";
import { VIEW_VERSION } from "./view.js";
/** @import { Host, View } from "./view.js" */

/** @typedef {View | import("./design.js").DesignView} AnyView */

/**
 * Draws a whole report into an element, and returns a hall's Gantt chart. It needs report.css, design.css and uPlot.
 * @param {Element} root @param {AnyView} view @param {Host} [host]
 */
export function renderReport(root, view, host) {
  if (view.version !== VIEW_VERSION)
    throw new Error(`This page draws views of version ${VIEW_VERSION}, not ${view.version}.`);
  if ("exhibits" in view) {
    renderDesign(root, view);
    return undefined;
  }
  const focus = new Focus(view, host);
  const gantt = new Gantt(focus);
  fill(root, [
    answer(focus),
    view.front && paretoFront(focus, view.front),
    schedule(focus, gantt),
    view.moves && moveTable(focus, view.moves),
    view.risk && riskTable(focus, view.risk),
    loads(focus),
    el("div", { class: "columns" }, view.cost && costBreakdown(view.cost), utilization(view), budgets(view)),
    view.orders.length > (view.clock.periods ? 1 : 0) && orderTable(focus),
    view.search && searchHistory(view.search),
  ]);
  return gantt;
}

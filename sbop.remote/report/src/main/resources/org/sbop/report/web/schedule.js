import { details } from "./details.js";
import { button, el, hint, section } from "./dom.js";
import { activityLabel, byUrgency, lateness } from "./view.js";
/** @import { Focus } from "./focus.js" */
/** @import { Gantt } from "./gantt.js" */
/** @import { View } from "./view.js" */

/** The Gantt chart with its controls, key and details. @param {Focus} focus @param {Gantt} gantt */
export function schedule(focus, gantt) {
  const toolbar = el(
    "div",
    { class: "toolbar" },
    grouping([gantt]),
    zooming(focus),
    button("Fold / unfold", () => gantt.foldAll()),
    focus.closed.length > 0 && shrinking(focus),
    chainChoice(focus),
    finder(focus),
  );
  return section(
    "schedule",
    "Schedule",
    toolbar,
    chartAndDetails(gantt),
    gantt.sheets,
    key(focus.view),
    hint("Drag to pan; Ctrl + wheel zooms. Keys: arrows select, Shift + ← → pan, + − zoom, 0 fits, Esc clears."),
  );
}

/** @param {Gantt} gantt */
export function chartAndDetails(gantt) {
  return el("div", { class: "chart-and-details" }, gantt.scroller, details(gantt.focus));
}

/** @param {Focus} focus */
export function zooming(focus) {
  return el(
    "span",
    { class: "buttons" },
    button("−", () => focus.zoom(0.5), { "aria-label": "Zoom out" }),
    button("+", () => focus.zoom(2), { "aria-label": "Zoom in" }),
    button("Fit", () => focus.show(focus.whole)),
  );
}

/** @param {Gantt[]} gantts */
export function grouping(gantts) {
  /** @param {string} text @param {"order" | "unit"} by */
  function choice(text, by) {
    const choose = () => {
      for (const other of choices) other.setAttribute("aria-pressed", String(other === element));
      for (const gantt of gantts) gantt.group(by);
    };
    const element = button(text, choose, { "aria-pressed": String(by === "order") });
    return element;
  }
  const choices = [choice("By order", "order"), choice("By person or unit", "unit")];
  return el("span", { class: "buttons" }, ...choices);
}

/** @param {Focus} focus */
function shrinking(focus) {
  const box = el("input", { type: "checkbox", name: "shrink", checked: "" });
  box.addEventListener("change", () => focus.shrinkClosedTime(box.checked));
  return el("label", {}, box, " Shrink closed hours");
}

/** @param {Focus} focus */
function chainChoice(focus) {
  const { orders } = focus.view;
  const explained = byUrgency(focus.view).filter((at) => orders[at].chain || focus.host);
  const options = explained.map((at) =>
    el("option", { value: `${at}` }, orders[at].id + (lateness(orders[at]) > 0 ? " (late)" : "")),
  );
  const select = el("select", { name: "chain" }, ...options, el("option", { value: "" }, "none"));
  select.addEventListener("change", () =>
    select.value ? focus.revealOrder(Number(select.value)) : focus.selectOrder(undefined),
  );
  focus.addEventListener("select", () => {
    select.value = explained.includes(focus.order ?? -1) ? `${focus.order}` : "";
  });
  return explained.length > 0 && el("label", {}, "Critical chain of ", select);
}

/** Enter goes to the next activity whose name has the text. @param {Focus} focus */
function finder(focus) {
  const input = el("input", {
    type: "search",
    name: "find",
    placeholder: "Find an activity",
    "aria-label": "Find an activity",
  });
  const status = el("span", { class: "hint", role: "status" });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    const text = input.value.trim().toLowerCase();
    const found = [...focus.view.activities.keys()].filter((at) =>
      activityLabel(focus.view, at).toLowerCase().includes(text),
    );
    const next = Math.max(
      0,
      found.findIndex((at) => at > (focus.activity ?? -1)),
    );
    status.textContent = found.length > 0 ? `${next + 1} of ${found.length}` : "No match";
    if (found.length > 0) focus.revealActivity(found[next]);
  });
  return el("span", { class: "finder" }, status, input);
}

/** Only the marks that this plan has. @param {View} view */
export function key(view) {
  const duties = view.rosters.flat();
  /** @type {[string, string, boolean][]} */
  const marks = [
    ["work", "work, coloured by order", true],
    ["critical", "critical chain", view.orders.some((order) => order.chain)],
    ["done", "done", view.activities.some(({ state }) => state === "done")],
    ["pause", "pause", view.activities.some(({ work }) => work.length > 1)],
    ["due", "due date", view.orders.some((order) => order.due !== undefined)],
    ["overdue", "late", view.orders.some((order) => lateness(order) > 0)],
    ["band", "P50 to P90 end", view.risk !== undefined],
    ["held", "held", view.holds.length > 0],
    ["off", "off duty", view.rosters.some((roster) => roster.length > 1)],
    ["overtime", "overtime", duties.some(({ kind }) => kind === "OVERTIME")],
    ["special", "special shift", duties.some(({ kind }) => kind === "SPECIAL")],
  ];
  return el(
    "ul",
    { class: "key" },
    ...marks.map(([mark, text, used]) => used && el("li", {}, el("i", { class: mark }), text)),
  );
}

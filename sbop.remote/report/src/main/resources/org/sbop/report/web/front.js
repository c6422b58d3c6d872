import { el, fill, hint, link, section } from "./dom.js";
import { count, money, number } from "./numbers.js";
import { scatter } from "./scatter.js";
import { table } from "./table.js";
import { describeLevels, isLate, measureName } from "./worth.js";
/** @import { Focus } from "./focus.js" */
/** @import { Front, Host, Worth } from "./view.js" */

/** The trade-off between several objectives, and the way to each of its plans. @param {Focus} focus @param {Front} front */
export function paretoFront({ view, clock, host }, front) {
  const { objectives, points } = front;
  if (points.length === 1)
    return section(
      "front",
      "Pareto front",
      el("p", {}, `Of all plans found, the one shown is the best in every objective: ${values(front, 0)}.`),
    );
  const axes = [0, 1];
  // Where all are equally late, it is the objective that sets them apart.
  const byLateness = objectives.map((_, at) =>
    points.some(
      ({ values }) => values[at].objective === undefined || values[at].hoursLate !== points[0].values[at].hoursLate,
    ),
  );
  const box = el("div", {});
  const choice = el("p", { class: "choice", "aria-live": "polite" });
  let chosen = 0;
  /** @type {(index: number) => void} */
  let mark = () => {};
  /** @param {number} index */
  function choose(index) {
    chosen = index;
    mark(index);
    fill(choice, describe(front, index, host));
  }
  function draw() {
    const chart = scatter(
      axes.map((axis) => (byLateness[axis] ? `${objectives[axis]}: hours late` : objectives[axis])),
      points.map((point, index) => ({
        at: axes.map((axis) => point.values[axis][byLateness[axis] ? "hoursLate" : "objective"] ?? 0),
        label: `Point ${index + 1}: ${values(front, index)}`,
      })),
      objectives.length === 2,
      choose,
    );
    mark = chart.mark;
    fill(box, [chart.element]);
    choose(chosen);
  }
  /** @param {string} name @param {number} axis */
  function picker(name, axis) {
    const select = el("select", {}, ...objectives.map((objective) => el("option", {}, objective)));
    select.selectedIndex = axes[axis];
    select.addEventListener("change", () => {
      axes[axis] = select.selectedIndex;
      draw();
    });
    return el("label", {}, `${name} `, select);
  }
  draw();
  const rows = table(
    points.map((point, index) => ({ index, ...point })),
    [
      { title: "Point", cell: ({ index }) => link(index === 0 ? "1, shown" : `${index + 1}`, () => choose(index)) },
      ...objectives.map((title, at) => ({
        title,
        kind: /** @type {const} */ ("number"),
        cell: (/** @type {{values: Worth[]}} */ row) => describeLevels(row.values[at], money),
      })),
      view.cost !== undefined &&
        !objectives.map(measureName).includes("cost") && {
          title: "Total cost",
          kind: "number",
          cell: ({ cost }) => money(cost),
        },
      { title: "Late orders", kind: "number", cell: ({ late }) => number(late) },
      { title: "Done", cell: ({ end }) => clock.time(end) },
    ],
    20,
  );
  return section(
    "front",
    "Pareto front",
    el(
      "p",
      {},
      `${count(points.length, "plan")}. Whichever is better than another in one objective is worse in another.`,
    ),
    objectives.length > 2 && el("div", { class: "toolbar" }, picker("Across", 0), picker("Up", 1)),
    el(
      "div",
      { class: "columns" },
      el("div", {}, box, hint("Lower is better. Click a point, or tab to the chart and use the arrow keys."), choice),
      rows,
    ),
  );
}

/** @param {Front} front @param {number} index */
function values({ objectives, points }, index) {
  return objectives.map((name, at) => `${name} ${describeLevels(points[index].values[at])}`).join(", ");
}

/** @param {Front} front @param {number} index @param {Host} [host] */
function describe(front, index, host) {
  const name = el("strong", {}, `Point ${index + 1}`);
  if (index === 0) return [name, " is the plan on this page. Choose another to get its plan."];
  const changes = front.objectives.map((objective, at) => {
    const [shown, own] = [0, index].map((point) => front.points[point].values[at]);
    if (isLate(shown) || isLate(own)) return `${objective} ${describeLevels(own)} instead of ${describeLevels(shown)}`;
    const change = (own.objective ?? 0) - (shown.objective ?? 0);
    return change === 0
      ? `the same ${objective}`
      : `${objective} ${number(Math.abs(change))} ${change > 0 ? "higher" : "lower"}`;
  });
  const against = `, against the plan shown: ${changes.join(", ")}. `;
  if (host) return [name, against, el("a", { href: host.pointAddress(index + 1) }, "Open its plan")];
  return [
    name,
    `${against}To get its plan from the result that --output saved:`,
    el("code", {}, `sbop simulate FILE --plan RESULT --point ${index + 1} --report point-${index + 1}.html`),
  ];
}

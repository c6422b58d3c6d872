import { contributions } from "./contributions.js";
import { el, paged, section } from "./dom.js";
import { brief, count, number, percent } from "./numbers.js";
import { BLUE, LATE, LINE } from "./palette.js";
import { axis, plot } from "./plot.js";
import { describeWorth, isLate } from "./worth.js";

/** @import { Search } from "./view.js" */

const UTILIZATION = "utilization:";

/** @type {Record<string, string>} */
const STOPS = {
  TIME: "The time was up.",
  EVALUATIONS: "The evaluations were used up.",
  TARGET: "The target was reached.",
  OPTIMAL: "The plan is proven optimal.",
  FINISHED: "Nothing was left to try.",
  CANCELLED: "It was stopped early.",
  FAILED: "The search failed; this is its best plan until then.",
};

/** How far the value lies above the bound, as a share of the value. @param {Search} search */
export function gap({ best: { objective: value }, bound }) {
  if (value === undefined || bound === undefined) return undefined;
  const distance = Math.max(0, value - bound);
  return value === 0 && distance > 0 ? number(distance) : `${((100 * distance) / Math.abs(value || 1)).toFixed(1)}%`;
}

/** How the optimization went, cycle by cycle. @param {Search} search */
export function searchHistory(search) {
  const { cycles, bound, best, objective } = search;
  const measures = [...new Set(cycles.flatMap((cycle) => Object.keys(cycle.measures)))].sort();
  const late = cycles.map((cycle) => cycle.best.hoursLate);
  const onTime = cycles.map((cycle) => (isLate(cycle.best) ? undefined : cycle.best.objective));
  const wasLate = late.some(Boolean);
  const distance = gap(search);
  const charts = [
    ...(wasLate ? [() => byCycle(search, "Hours late, over all due dates", late, number)] : []),
    ...(onTime.some((value) => value !== undefined)
      ? [() => byCycle(search, `Best ${objective}${wasLate ? ", once nothing is late" : ""}`, onTime, brief, bound)]
      : []),
    ...measures
      .filter((name) => name === "slack" || name.startsWith(UTILIZATION))
      // A strategy that was only consulted at the start measured plans that are long outdated.
      .filter((name) => 2 * cycles.filter((cycle) => name in cycle.measures).length > cycles.length)
      .map((name) => () => {
        const values = cycles.map((cycle) => cycle.measures[name]);
        return name === "slack"
          ? byCycle(search, "Slack", values, number)
          : byCycle(search, `Utilization of ${name.slice(UTILIZATION.length)}`, values, percent);
      }),
  ];
  const box = el("div", { class: "plots" });
  return section(
    "search",
    "Search",
    el(
      "p",
      {},
      `The strategy ${search.strategy} made ${count(search.evaluations, "evaluation")} in ${search.seconds.toFixed(1)} s, with seed ${search.seed}. `,
      describeWorth(best) && `Best ${objective}: ${describeWorth(best)}. `,
      distance !== undefined && `No plan goes below ${number(bound ?? 0)}, a gap of ${distance}. `,
      STOPS[search.stop],
    ),
    contributions(search),
    box,
    cycles.length > 1 && paged(box, charts, (draw) => draw(), 4, 24),
  );
}

/**
 * @param {Search} search @param {string} title @param {(number | undefined)[]} values
 * @param {(value: number) => string} format @param {number} [bound]
 */
function byCycle({ cycles }, title, values, format, bound) {
  /** @type {uPlot.Series} */
  const line = { width: 2, spanGaps: true, value: (_, value) => (value === null ? "" : format(value)) };
  // A plug-in's objective may start out many powers of ten above its end.
  const known = [...values, bound].filter((value) => value !== undefined);
  const logarithmic = Math.min(...known) > 0 && Math.max(...known) > 1000 * Math.min(...known);
  const bounded = bound !== undefined;
  const { element, unit } = plot(
    title,
    {
      scales: { x: { time: false }, y: format === percent ? { range: [0, 1] } : { distr: logarithmic ? 3 : 1 } },
      axes: [
        axis({ size: 26, incrs: [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]) }),
        axis({
          size: 76,
          grid: { show: !logarithmic, stroke: LINE, width: 1 },
          ...(format === percent && { incrs: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1] }),
          values: (_, splits) => splits.map((split) => (split === null ? "" : format(split))),
        }),
      ],
      series: [
        { label: " ", value: (_, cycle) => (cycle === null ? "" : `cycle ${number(cycle)}`) },
        { ...line, label: "value", stroke: BLUE },
        ...(bounded ? [{ ...line, label: "bound", stroke: LATE, dash: [6, 4], points: { show: false } }] : []),
      ],
      cursor: { y: false },
    },
    [
      cycles.map((cycle) => cycle.number),
      values.map((value) => value ?? null),
      ...(bounded ? [cycles.map(() => bound)] : []),
    ],
  );
  unit.textContent = logarithmic ? "by cycle, logarithmic" : "by cycle";
  return element;
}

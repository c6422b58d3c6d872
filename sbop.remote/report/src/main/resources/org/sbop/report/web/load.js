import { DAY } from "./clock.js";
import { hoursBetween, levelAt, steps } from "./curves.js";
import { el, hint, paged, section } from "./dom.js";
import { number } from "./numbers.js";
import { BLUE, INK, LATE, RISK } from "./palette.js";
import { axis, plot } from "./plot.js";
import { ticks } from "./ticks.js";
/** @import { Focus } from "./focus.js" */
/** @import { Curve, Load } from "./view.js" */

/** Each resource's load against its capacity, over the time that the Gantt chart shows. @param {Focus} focus */
export function loads(focus) {
  const { view } = focus;
  if (view.loads.length === 0) return undefined;
  const shares = new Map(view.utilization.map((use) => [use.resource, use.worked / (use.onDuty || 1)]));
  /** Changed resources first, then the busiest. @param {Load} load */
  const rank = (load) => (load.before ? 2 : 0) + (shares.get(load.resource) ?? 0);
  const charts = el("div", { class: "plots" });
  const sorted = view.loads.toSorted((a, b) => rank(b) - rank(a));
  return section(
    "loads",
    "Load against capacity",
    hint("The charts follow the schedule's zoom. Drag across one to zoom in; double-click to see all."),
    charts,
    paged(charts, sorted, (load) => loadChart(focus, load), 12, 24),
  );
}

/** Over many days, single shifts blur into a comb, so the hours are summed. @param {Focus} focus @param {Curve[]} curves */
function sample({ window, clock }, curves) {
  const days = (window.end - window.start) / DAY;
  if (clock.periods || days <= 5) {
    const times = steps(curves, window);
    return { unit: "units", times, values: curves.map((curve) => times.map((time) => levelAt(curve, time))) };
  }
  const step = days > 180 ? 7 * DAY : DAY;
  const times = clock.marks(window, step);
  const values = curves.map((curve) =>
    times.map((time, at) => hoursBetween(curve, time, times[at + 1] ?? time + step)),
  );
  return { unit: step > DAY ? "hours a week" : "hours a day", times, values };
}

/** @param {Focus} focus @param {Load} load */
function loadChart(focus, { name, working, leased, capacity, before }) {
  const { clock } = focus;
  /** @type {[Curve | undefined, uPlot.Series][]} */
  const candidates = [
    [working, { label: "load", stroke: BLUE, fill: `${BLUE}55`, width: 1 }],
    [leased.times.length > 0 ? leased : undefined, { label: "subcontractors", stroke: RISK, dash: [2, 2], width: 2 }],
    [capacity, { label: before ? "capacity after" : "capacity", stroke: INK, width: 1.5 }],
    [before, { label: "capacity before", stroke: LATE, dash: [6, 4], width: 1.5 }],
  ];
  const lines = candidates.flatMap(([curve, style]) => (curve ? [{ curve, style }] : []));
  /** @type {uPlot.Series} */
  const common = {
    paths: uPlot.paths.stepped?.({ align: 1 }),
    points: { show: false },
    value: (_, value) => (value === null ? "" : number(value)),
  };
  /** @param {uPlot} chart */
  function marks(chart) {
    const pixelsPerSecond = (0.8 * chart.width) / (focus.window.end - focus.window.start);
    return ticks(clock, focus.window, pixelsPerSecond, (time) => (time * pixelsPerSecond) / 0.9);
  }
  const { chart, unit, element } = plot(
    name,
    {
      scales: {
        x: { time: false, range: () => [focus.window.start, focus.window.end] },
        y: { range: (_chart, _least, most) => [0, Math.max(1, most) * 1.1] },
      },
      axes: [
        axis({
          size: 26,
          splits: (own) => marks(own).map(({ time }) => time),
          values: (own) => marks(own).map(({ text }) => text),
        }),
        axis({
          size: 46,
          space: 24,
          incrs: [1, 10, 100, 1e3, 1e4, 1e5].flatMap((power) => [power, 2 * power, 5 * power]),
        }),
      ],
      series: [
        { label: " ", value: (_, time) => (time === null ? "" : clock.time(time)) },
        ...lines.map(({ style }) => ({ ...common, ...style })),
      ],
      cursor: {
        y: false,
        drag: { setScale: false },
        dataIdx: (own, _series, nearest, time) => (own.data[0][nearest] > time ? Math.max(0, nearest - 1) : nearest),
      },
      hooks: { setSelect: [(own) => zoomToSelection(focus, own)] },
    },
    [[]],
  );
  function update() {
    const sampled = sample(
      focus,
      lines.map(({ curve }) => curve),
    );
    unit.textContent = sampled.unit;
    chart.setData([sampled.times, ...sampled.values]);
  }
  // Waiting for a rest keeps dragging the Gantt chart smooth.
  let timer = 0;
  focus.addEventListener("window", () => {
    clearTimeout(timer);
    timer = setTimeout(update, 100);
  });
  element.addEventListener("dblclick", () => focus.show(focus.whole));
  update();
  return element;
}

/** @param {Focus} focus @param {uPlot} chart */
function zoomToSelection(focus, chart) {
  const { left, width } = chart.select;
  if (width > 4) focus.show({ start: chart.posToVal(left, "x"), end: chart.posToVal(left + width, "x") });
  chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
}

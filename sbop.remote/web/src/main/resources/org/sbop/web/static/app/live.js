import { el, hint } from "../dom.js";
import { brief, count, number, percent } from "../numbers.js";
import { BLUE } from "../palette.js";
import { axis, plot } from "../plot.js";
import { describeWorth, isLate, measureName } from "../worth.js";
import { get, path, post, session } from "./api.js";
import { coalesced, on } from "./events.js";
import { Outcome } from "./widgets.js";
import { goalsOf, hasReadableValue, isActive, sentenceCase, worthOf } from "./words.js";

/** @import { Levels, Page, Run } from "./types.js" */

/** @typedef {{seconds: number, value?: number, levels?: Levels}} Sample */

const CURVE_HEIGHT = 260;

/**
 * Shows a queued or running run's best value as it changes.
 * @param {Run} run is kept up to date @param {() => void} ended is called once @param {AbortSignal} signal
 */
export function liveRun(run, ended, signal) {
  const address = path`/api/runs/${run.id}`;
  const [name, best, gain, status] = ["span", "strong", "span", "span"].map((tag) =>
    el(/** @type {"span"} */ (tag), {}),
  );
  const bar = el("progress", { max: "1", "aria-label": "Progress" });
  const { chart, unit, element: curve } = valueCurve();
  /** @type {Sample[]} */
  let samples = [];
  let over = false;

  function draw() {
    const { state, progress = 0, seconds = 0, evaluations = 0 } = run;
    const [goal = ""] = goalsOf(run);
    const thing = run.kind === "hall" ? "plan" : "design";
    const latest = hasReadableValue(run) ? samples.at(-1) : undefined;
    const { late, points } = latestPhase(latest ? samples : []);
    name.textContent = !latest ? "" : late ? "Best so far, over all due dates" : `Best ${measureName(goal)} so far`;
    best.textContent = latest ? describeWorth(worthOf(latest)) : waitingFor(run, thing);
    gain.textContent = [latest?.levels && !late && "Nothing is late.", change(points)].filter(Boolean).join(" ");
    if (progress > 0) bar.value = progress;
    else bar.removeAttribute("value");
    status.textContent = [
      state === "running" && `${seconds.toFixed(0)} s`,
      evaluations > 0 && `${count(evaluations, thing)} tried`,
      run.restarts && "resumed after the server stopped",
      progress >= 1 && "checking the result",
    ]
      .filter(Boolean)
      .join(" · ");
    curve.hidden = run.type === "simulation";
    unit.textContent = late ? "Hours late" : sentenceCase(measureName(goal));
    chart.setData([points.map(([time]) => time), points.map(([, level]) => level)]);
  }
  /** @param {Partial<Run>} news */
  function update(news) {
    if (news.id !== run.id || over) return;
    Object.assign(run, news);
    over = !isActive(run);
    if (over) return ended();
    const { seconds = 0, value, levels } = run;
    if (value !== undefined && seconds >= (samples.at(-1)?.seconds ?? 0)) samples.push({ seconds, value, levels });
    draw();
  }
  const refresh = coalesced(async () => update(await get(address, signal)));
  const reload = coalesced(async () => {
    const { items } = /** @type {Page<Sample>} */ (await get(`${address}/history`, signal));
    samples = [...items.filter(({ value }) => value !== undefined), ...samples].sort((a, b) => a.seconds - b.seconds);
    await refresh();
  });
  on(["progress", "run"], update, signal);
  on(["ready"], reload, signal);
  // No event tells of the place in the queue, or of the stored plan's cost.
  const timer = setInterval(() => over || refresh(), 3000);
  signal.addEventListener("abort", () => clearInterval(timer));
  reload();
  draw();

  const outcome = new Outcome();
  const stop = async () => update(await post(`${address}/cancel`));
  return el(
    "section",
    { class: "card live", "aria-label": "The run in progress" },
    el(
      "div",
      { class: "card-head" },
      el("div", { class: "best" }, name, best, gain),
      session.mayChange &&
        outcome.button(run.type === "simulation" ? "Stop" : "Stop and keep the best", stop, { name: "stop" }),
    ),
    bar,
    hint(status),
    outcome.element,
    curve,
    hint("The run goes on if you leave this page."),
  );
}

/** @param {Run} run @param {string} thing */
function waitingFor({ state, position, type }, thing) {
  if (state === "queued") return position ? `Number ${position} in the queue` : "Queued";
  return type === "simulation" ? "Simulating…" : `Looking for a first ${thing}…`;
}

/**
 * While the best plan is late, its hours late; once it is on time, its values from then on.
 * @param {Sample[]} samples
 */
function latestPhase(samples) {
  const late = isLate(worthOf(samples.at(-1) ?? {}));
  // A run that release 1.0 began has a history without levels.
  const all = samples
    .filter(({ levels }) => !levels === !samples.at(-1)?.levels)
    .map(({ seconds, value = 0, levels }) => ({
      seconds,
      value: levels?.objective ?? value,
      hours: levels?.hours_late ?? 0,
    }));
  // A penalty in the first values of any other goal would flatten the rest of the curve.
  const highest = late ? Number.POSITIVE_INFINITY : 1000 * Math.abs(all.at(-1)?.value || Number.POSITIVE_INFINITY);
  const phase = all.filter(({ hours, value }) => hours > 0 === late && value <= highest);
  return { late, points: phase.map(({ seconds, value, hours }) => [seconds, late ? hours : value]) };
}

/** @param {number[][]} points */
function change(points) {
  const [first, last] = [points[0]?.[1], points.at(-1)?.[1] ?? 0];
  if (!first || first === last) return "";
  return `${last < first ? "Down" : "Up"} ${percent(Math.abs((last - first) / first))} so far.`;
}

function valueCurve() {
  /** @type {uPlot.Series} */
  const line = { stroke: BLUE, fill: `${BLUE}18`, width: 2, points: { show: false } };
  return plot(
    "",
    {
      scales: { x: { time: false, range: (_chart, _least, most) => [0, Math.max(1, most ?? 0)] } },
      axes: [
        axis({ size: 26, values: (_, splits) => splits.map((seconds) => `${number(seconds)} s`) }),
        axis({ size: 76, values: (_, splits) => splits.map(brief) }),
      ],
      series: [{}, { ...line, paths: uPlot.paths.stepped?.({ align: 1 }) }],
      legend: { show: false },
      cursor: { show: false },
    },
    [[], []],
    CURVE_HEIGHT,
  );
}

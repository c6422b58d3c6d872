import { DAY, HOUR } from "./clock.js";

/** @import { Clock } from "./clock.js" */
/** @import { Span } from "./view.js" */

const CLOCK_STEPS = [
  ...[1, 5, 15, 30].map((minutes) => 60 * minutes),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR),
  ...[1, 2, 7, 14, 28, 91, 364, 1820].map((days) => days * DAY),
];
const PERIOD_STEPS = [1, 10, 100, 1000, 10000, 100000].flatMap((power) => [1, 2, 5].map((lead) => lead * power * HOUR));

/** @param {{text: string}} tick */
export const labelWidth = ({ text }) => 6 * text.length + 10;

/**
 * The labelled marks of a time axis. Where labels would collide, days win over hours and later ones over earlier.
 * @param {Clock} clock @param {Span} span @param {number} pixelsPerSecond @param {(time: number) => number} x
 */
export function ticks(clock, span, pixelsPerSecond, x) {
  const all = candidates(clock, span, (clock.periods ? 44 : 68) / pixelsPerSecond).reverse();
  /** @type {typeof all} */
  const kept = [];
  for (const tick of all.sort((a, b) => Number(b.major) - Number(a.major))) {
    const from = x(tick.time);
    const apart = kept.every(
      (other) => from + labelWidth(tick) <= x(other.time) || x(other.time) + labelWidth(other) <= from,
    );
    // An hour on a shrunk stretch could be taken for any of its days.
    const shrunk = x(tick.time + 1) - from < pixelsPerSecond / 2;
    if (apart && (tick.major || !shrunk)) kept.push(tick);
  }
  return kept.sort((a, b) => a.time - b.time);
}

/** @param {Clock} clock @param {Span} span @param {number} least seconds between two marks */
function candidates(clock, span, least) {
  const steps = clock.periods ? PERIOD_STEPS : CLOCK_STEPS;
  // Days that lie close go without their weekdays, so that more of them are named.
  const close = !clock.periods && least > DAY && least <= 14 * DAY;
  const step = steps.find((candidate) => candidate >= (close ? 0.7 : 1) * least) ?? steps[steps.length - 1];
  /** @param {number} time */
  const day = (time) => clock.day(time).slice(close ? 4 : 0);
  const times = clock.marks(span, step).filter((time) => time >= span.start && time <= span.end);
  const marks = times.map((time) => {
    if (clock.periods) return { time, text: clock.time(time), major: true };
    if (step >= 28 * DAY) return { time, text: `${clock.day(time).slice(4)} ${clock.year(time)}`, major: true };
    if (step >= DAY || clock.timeOfDay(time) === "00:00") return { time, text: day(time), major: true };
    return { time, text: clock.timeOfDay(time), major: false };
  });
  // The first day is named even where its midnight is out of sight.
  return clock.periods || step > DAY ? marks : [{ time: span.start, text: day(span.start), major: true }, ...marks];
}

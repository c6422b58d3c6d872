import { firstWhere } from "./bisect.js";
import { count, number } from "./numbers.js";
/** @import { ClockData, Span } from "./view.js" */

export const HOUR = 3600;
export const DAY = 24 * HOUR;
const HORIZON = 30 * 365 * DAY;
const DAYS = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const FIRST_MONDAY = 4 * DAY;

/** Reads times on the scenario's wall clock, or as a benchmark's periods. It never asks the browser's zone. */
export class Clock {
  /** @param {ClockData} data */
  constructor(data) {
    this.data = data;
    this.periods = data.periods;
  }

  /** @param {number} time */
  #offset(time) {
    if (this.periods) return 0;
    const { offsets } = this.data;
    return offsets[Math.max(0, firstWhere(offsets, ({ from }) => from > time) - 1)].seconds;
  }

  /** Seconds on the wall clock since 1970. @param {number} time */
  #wall(time) {
    return this.data.epoch + time + this.#offset(time);
  }

  /** @param {number} time */
  #date(time) {
    return new Date(1000 * this.#wall(time));
  }

  /** Such as "Mon 1 Mar". @param {number} time */
  day(time) {
    const date = this.#date(time);
    return `${DAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
  }

  /** @param {number} time */
  year(time) {
    return this.#date(time).getUTCFullYear();
  }

  /** Such as "06:00". @param {number} time */
  timeOfDay(time) {
    return this.iso(time).slice(11);
  }

  /** Such as "2027-03-01T06:00". @param {number} time */
  iso(time) {
    return this.#date(time).toISOString().slice(0, 16);
  }

  /** With the seconds, if there are any. @param {number} time */
  exactTime(time) {
    const seconds = this.periods ? 0 : this.#date(time).getUTCSeconds();
    return this.time(time) + (seconds ? `:${String(seconds).padStart(2, "0")}` : "");
  }

  /** With the year only where it is not the scenario's first. @param {number} time */
  time(time) {
    if (this.periods) return number(time / HOUR);
    const year = this.year(time) === this.year(0) ? "" : ` ${this.year(time)}`;
    return `${this.day(time)}${year} ${this.timeOfDay(time)}`;
  }

  /** @param {Span} span */
  span({ start, end }) {
    if (end >= HORIZON) return `${this.time(start)} onwards`;
    const sameDay = !this.periods && end - start < DAY && this.day(start) === this.day(end);
    return `${this.time(start)} – ${sameDay ? this.timeOfDay(end) : this.time(end)}`;
  }

  /** Elapsed time, such as "2d 3h 20m". @param {number} seconds */
  elapsed(seconds) {
    if (this.periods || seconds < HOUR) return this.work(seconds);
    const minutes = Math.round(seconds / 60);
    if (60 * minutes < DAY) return this.work(60 * minutes);
    const rest = (60 * minutes) % DAY;
    return `${Math.floor((60 * minutes) / DAY)}d${rest ? ` ${this.work(rest)}` : ""}`;
  }

  /** Working time, such as "51h 20m"; a day would be taken for a shift. @param {number} seconds */
  work(seconds) {
    if (this.periods) return count(seconds / HOUR, "period");
    const whole = Math.round(seconds);
    const parts = [Math.floor(whole / HOUR), Math.floor(whole / 60) % 60, whole % 60];
    return parts.flatMap((part, at) => (part ? [`${part}${"hms"[at]}`] : [])).join(" ") || "0h";
  }

  /** The times around a span at which the wall clock shows a multiple of the step; weeks begin on Monday.
   * @param {Span} span @param {number} step */
  marks({ start, end }, step) {
    const origin = this.periods ? this.#wall(0) : FIRST_MONDAY;
    /** @type {number[]} */
    const marks = [];
    let wall = origin + Math.floor((this.#wall(start) - origin) / step) * step;
    for (; marks.length === 0 || marks[marks.length - 1] < end; wall += step) {
      const utc = wall - this.data.epoch;
      const time = utc - this.#offset(utc - this.#offset(utc));
      if (marks.length === 0 || time > marks[marks.length - 1]) marks.push(time);
    }
    return marks;
  }
}

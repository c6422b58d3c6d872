import { Clock, HOUR } from "./clock.js";
import { closedSpans, TimeScale } from "./time-scale.js";
import { byUrgency } from "./view.js";
/** @import { Host, Span, View } from "./view.js" */

/**
 * What the reader looks at, shared by all charts of one view. It fires "window" when the time span changes, "select"
 * when the activity or chain does, and "reveal" when the Gantt chart should come into sight.
 */
export class Focus extends EventTarget {
  /** @type {number | undefined} */
  activity;

  /** Why the host could not explain the selection. @type {string | undefined} */
  failure;

  /** @param {View} view @param {Host} [host] */
  constructor(view, host) {
    super();
    this.host = host;
    this.view = view;
    this.clock = new Clock(view.clock);
    this.closed = closedSpans(view);
    this.scale = new TimeScale(this.closed);
    this.whole = wholeSpan(view, this.scale);
    this.window = this.whole;
    /** The order whose chain is shown. @type {number | undefined} */
    this.order = byUrgency(view)[0];
  }

  get chain() {
    return (this.order === undefined ? undefined : this.view.orders[this.order].chain) ?? [];
  }

  /** @param {boolean} shrink whether nights and weekends take little room in the Gantt chart */
  shrinkClosedTime(shrink) {
    this.scale = new TimeScale(shrink ? this.closed : []);
    this.show(this.window);
  }

  /** @param {Span} span */
  show(span) {
    this.#showPositions(this.scale.positions(span));
  }

  /** @param {Span} positions kept within the whole */
  #showPositions({ start, end }) {
    const whole = this.scale.positions(this.whole);
    const length = Math.min(Math.max(end - start, this.#shortest()), whole.end - whole.start);
    const from = Math.min(Math.max((start + end - length) / 2, whole.start), whole.end - length);
    this.window = { start: this.scale.time(from), end: this.scale.time(from + length) };
    this.dispatchEvent(new Event("window"));
  }

  #shortest() {
    return this.clock.periods ? 4 * HOUR : HOUR / 6;
  }

  /** @param {number} factor above 1 zooms in @param {number} [around] the time that stays in place */
  zoom(factor, around) {
    const { start, end } = this.scale.positions(this.window);
    const time = around ?? (this.activity === undefined ? undefined : this.view.activities[this.activity].start);
    const wanted = time === undefined ? Number.NaN : this.scale.position(time);
    const fixed = wanted >= start && wanted <= end ? wanted : (start + end) / 2;
    const kept = Math.max(1 / factor, this.#shortest() / (end - start));
    this.#showPositions({ start: fixed - (fixed - start) * kept, end: fixed + (end - fixed) * kept });
  }

  /** @param {number} share of the window's length */
  pan(share) {
    const { start, end } = this.scale.positions(this.window);
    this.#showPositions({ start: start + share * (end - start), end: end + share * (end - start) });
  }

  /** Pans only if the time is out of sight. @param {number} time */
  panTo(time) {
    const { start, end } = this.scale.positions(this.window);
    const share = (this.scale.position(time) - start) / (end - start);
    if (share < 0 || share > 0.98) this.pan(share - 0.3);
  }

  /** @param {number | undefined} activity */
  select(activity) {
    this.activity = activity;
    if (activity !== undefined && !this.chain.some((link) => link.activity === activity)) {
      // Keep the chain in sight unless another one explains the activity.
      const own = this.view.activities[activity].order;
      const candidates = [own, ...this.view.orders.keys()];
      const explains = candidates.find((at) => this.view.orders[at].chain?.some((link) => link.activity === activity));
      if (this.order !== undefined && explains !== undefined) this.order = explains;
    }
    this.#selected();
  }

  /** Undefined while it is not known. @param {number} activity */
  waits(activity) {
    return this.view.activities[activity].waits ?? this.chain.find((link) => link.activity === activity)?.waits;
  }

  /** Tells the charts, and tells them again once the host has given what the view lacks. */
  async #selected() {
    const { host, view, activity, order } = this;
    this.failure = undefined;
    this.dispatchEvent(new Event("select"));
    if (!host) return;
    // An arrow key that is held down passes many activities.
    await new Promise((resume) => setTimeout(resume, 120));
    if (activity !== this.activity || order !== this.order) return;
    try {
      if (activity !== undefined && !this.waits(activity)) view.activities[activity].waits = await host.waits(activity);
      else if (order !== undefined && !view.orders[order].chain) view.orders[order].chain = await host.chain(order);
      else return;
    } catch (error) {
      this.failure = error instanceof Error ? error.message : `${error}`;
    }
    if (activity === this.activity && order === this.order) this.dispatchEvent(new Event("select"));
  }

  /** @param {number | undefined} order */
  selectOrder(order) {
    this.order = order;
    this.activity = undefined;
    this.#selected();
  }

  /** @param {number} activity */
  revealActivity(activity) {
    this.select(activity);
    this.dispatchEvent(new Event("reveal"));
  }

  /** @param {number} order */
  revealOrder(order) {
    this.selectOrder(order);
    this.panTo(this.view.orders[order].end);
    this.dispatchEvent(new Event("reveal"));
  }
}

/** All work, and the due dates that are near enough not to squeeze it. @param {View} view @param {TimeScale} scale @returns {Span} */
function wholeSpan(view, scale) {
  const first = view.orders.reduce((time, order) => Math.min(time, order.start), 0);
  const last = view.orders.reduce(
    (time, order) => Math.max(time, order.risk?.p90 ?? 0),
    Math.max(view.end, view.now, HOUR),
  );
  const end = view.orders.reduce((time, { due = 0 }) => (due <= 1.5 * last ? Math.max(time, due) : time), last);
  const margin = 0.02 * (scale.position(end) - scale.position(first));
  return { start: first, end: scale.time(scale.position(end) + margin) };
}

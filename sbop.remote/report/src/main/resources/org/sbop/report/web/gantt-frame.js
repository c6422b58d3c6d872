import { firstWhere } from "./bisect.js";
/** @import { Focus } from "./focus.js" */
/** @import { Layout } from "./gantt-rows.js" */
/** @import { Span } from "./view.js" */

export const AXIS_HEIGHT = 26;

/** The part of a Gantt chart that one canvas shows, and the way between its pixels and times. */
export class Frame {
  /** @param {Layout} layout @param {Focus} focus @param {number} width @param {number} height @param {number} scroll */
  constructor(layout, { window, scale }, width, height, scroll) {
    this.layout = layout;
    this.window = window;
    this.width = width;
    this.height = height;
    this.scroll = scroll;
    this.left = Math.round(Math.min(layout.labelWidth, width / 3));
    this.scale = scale;
    this.positions = scale.positions(window);
    this.pixelsPerSecond = (width - this.left) / (this.positions.end - this.positions.start);
  }

  /** Kept near the canvas, which draws huge coordinates badly. @param {number} time */
  x(time) {
    const x = this.left + (this.scale.position(time) - this.positions.start) * this.pixelsPerSecond;
    return Math.min(Math.max(x, -20), this.width + 20);
  }

  /** @param {number} x */
  time(x) {
    return this.scale.time(this.positions.start + (x - this.left) / this.pixelsPerSecond);
  }

  /** @param {{top: number}} row */
  y(row) {
    return AXIS_HEIGHT + row.top - this.scroll;
  }

  rows() {
    const { rows } = this.layout;
    return rows.slice(
      firstWhere(rows, (row) => row.top + row.height > this.scroll),
      firstWhere(rows, (row) => this.y(row) >= this.height),
    );
  }

  /** @template {Span} T @param {T[]} spans in order of time, without overlaps */
  visible(spans) {
    return spans.slice(
      firstWhere(spans, (span) => span.end >= this.window.start),
      firstWhere(spans, (span) => span.start > this.window.end),
    );
  }

  /** What lies under a point; a thin bar may be missed by a few pixels. @param {number} x @param {number} y */
  hit(x, y) {
    const row = y < AXIS_HEIGHT ? undefined : this.rows().find((row) => y < this.y(row) + row.height);
    const bars = row && x >= this.left ? this.visible(row.bars) : [];
    /** @param {number} slack */
    const within = (slack) => bars.find((bar) => this.x(bar.start) - slack <= x && x <= this.x(bar.end) + slack);
    return { row, bar: within(0) ?? within(4) };
  }
}

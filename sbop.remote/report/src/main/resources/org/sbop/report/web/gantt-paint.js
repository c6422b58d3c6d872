import { AXIS_HEIGHT } from "./gantt-frame.js";
import { isHeading } from "./gantt-rows.js";
import { BLUE, CHAIN, FONT, INK, LATE, LINE, MUTED, OFF_DUTY, orderColour, pattern, RISK } from "./palette.js";
import { labelWidth, ticks } from "./ticks.js";
import { activityLabel, lateness } from "./view.js";

/** @import { Focus } from "./focus.js" */
/** @import { Frame } from "./gantt-frame.js" */
/** @import { Bar, Row } from "./gantt-rows.js" */
/** @import { Hold, Order, Span } from "./view.js" */

const BOLD = `600 ${FONT}`;
const SMALL = "11px system-ui, sans-serif";
/** Roughly, in the small font; measuring every name would slow each frame. */
const CHARACTER_WIDTH = 5.8;

/** Draws what is visible of a Gantt chart. @param {HTMLCanvasElement} canvas @param {Frame} frame @param {Focus} focus */
export function paint(canvas, frame, focus, density = devicePixelRatio) {
  const [width, height] = [frame.width, frame.height].map((length) => Math.round(length * density));
  // Setting a size makes a new bitmap, even if it is the same.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.setTransform(density, 0, 0, density, 0, 0);
  pen.textBaseline = "middle";
  new Painter(pen, frame, focus).paint();
}

class Painter {
  /** @param {CanvasRenderingContext2D} pen @param {Frame} frame @param {Focus} focus */
  constructor(pen, frame, focus) {
    this.pen = pen;
    this.frame = frame;
    this.focus = focus;
    this.view = focus.view;
    this.chain = new Set(focus.chain.map((link) => link.activity));
    this.ticks = ticks(focus.clock, frame.window, frame.pixelsPerSecond, (time) => frame.x(time));
    this.shifts = {
      REGULAR: "#fff",
      OVERTIME: pattern(pen, "#fffaea", "#e8c368", "stripes"),
      SPECIAL: pattern(pen, "#f3eefb", "#b9a3e0", "dots"),
    };
  }

  paint() {
    const { frame } = this;
    const rows = frame.rows();
    this.box("#fff", 0, 0, frame.width, frame.height);
    for (const row of rows) this.ground(row);
    for (const { time } of this.ticks) this.box("#1b273314", Math.round(frame.x(time)), 0, 1, frame.height);
    this.dueLine();
    this.chainLinks();
    for (const row of rows) {
      if (row.order !== undefined) this.order(row, this.view.orders[row.order], orderColour(row.order));
      if (row.order !== undefined && frame.layout.folded.has(row.group)) this.foldedChain(row);
      for (const hold of row.holds) this.hold(row, hold);
      const bars = frame.visible(row.bars);
      for (const [at, bar] of bars.entries()) this.bar(row, bar, bars[at + 1]);
    }
    this.selection();
    this.box("#fff", 0, 0, frame.left, frame.height);
    for (const row of rows) this.label(row);
    this.axis();
  }

  /** @param {string | CanvasPattern} colour @param {number} x @param {number} y @param {number} width @param {number} height */
  box(colour, x, y, width, height) {
    this.pen.fillStyle = colour;
    this.pen.fillRect(x, y, width, height);
  }

  /** @param {string | CanvasPattern} colour @param {Span} span @param {number} y @param {number} height */
  band(colour, { start, end }, y, height, gap = 0) {
    const x = this.frame.x(start);
    this.box(colour, x, y, Math.max(this.frame.x(end) - x - gap, gap), height);
  }

  /** Shortens the text to its room, and returns its width.
   * @param {string} text @param {string} colour @param {number} x @param {number} y @param {number} room */
  text(text, colour, x, y, room, font = FONT) {
    const { pen } = this;
    pen.font = font;
    let shown = text;
    let width = pen.measureText(text).width;
    for (let length = Math.floor((text.length * room) / width); width > room; length--) {
      if (length < 3) return 0;
      shown = `${text.slice(0, length)}…`;
      width = pen.measureText(shown).width;
    }
    pen.fillStyle = colour;
    pen.fillText(shown, x, y);
    return width;
  }

  /** @param {string} colour @param {number} x @param {number} y @param {number} size */
  diamond(colour, x, y, size) {
    const { pen } = this;
    pen.beginPath();
    pen.moveTo(x, y - size);
    pen.lineTo(x + size, y);
    pen.lineTo(x, y + size);
    pen.lineTo(x - size, y);
    pen.fillStyle = colour;
    pen.fill();
  }

  /** @param {Row} row */
  ground(row) {
    const { frame } = this;
    const y = frame.y(row);
    // Shifts narrower than a few pixels would only flicker.
    const duties = frame.visible(row.duties);
    if (row.kind !== "group" && duties.length < frame.width / 3) {
      this.box(OFF_DUTY, 0, y, frame.width, row.height);
      for (const duty of duties) this.band(this.shifts[duty.kind], duty, y, row.height);
    }
    if (isHeading(row)) this.box(LINE, 0, y, frame.width, 1);
  }

  dueLine() {
    const due = this.focus.order === undefined ? undefined : this.view.orders[this.focus.order].due;
    if (due === undefined) return;
    for (let y = AXIS_HEIGHT; y < this.frame.height; y += 7) this.box(MUTED, Math.round(this.frame.x(due)), y, 1, 4);
  }

  /** @param {Row} row @param {Order} order @param {string} colour */
  order(row, order, colour) {
    const { frame } = this;
    const middle = frame.y(row) + 13;
    this.band(colour, order, middle - 3, 7, 1);
    if (order.risk) {
      this.band(RISK, { start: order.risk.p50, end: order.risk.p90 }, middle + 8, 3, 1);
      for (const time of [order.risk.p50, order.risk.p90]) this.box(RISK, frame.x(time) - 1, middle + 5, 2, 9);
    }
    if (order.due === undefined) return;
    if (order.end > order.due) this.band(LATE, { start: order.due, end: order.end }, middle - 3, 7, 1);
    this.diamond("#fff", frame.x(order.due), middle + 0.5, 8);
    this.diamond(INK, frame.x(order.due), middle + 0.5, 6);
  }

  /** A folded order still shows its part of the chain. @param {Row} row */
  foldedChain(row) {
    for (const index of this.chain) {
      const activity = this.view.activities[index];
      if (activity.order === row.order) this.band(CHAIN, activity, this.frame.y(row) + 12, 3, 1);
    }
  }

  /** @param {Row} row @param {Hold} hold */
  hold(row, hold) {
    const { pen, frame } = this;
    const [from, to, y] = [frame.x(hold.start), frame.x(hold.end), frame.y(row)];
    this.band(`${orderColour(hold.order)}55`, hold, y + 3, row.height - 6);
    pen.strokeStyle = MUTED;
    pen.lineWidth = 1;
    pen.setLineDash([3, 2]);
    pen.strokeRect(from, y + 2.5, to - from, row.height - 5);
    pen.setLineDash([]);
    const x = Math.max(from, frame.left) + 4;
    this.text(`held by ${this.view.orders[hold.order].id}`, INK, x, y + row.height / 2 + 0.5, to - x - 2);
  }

  /** @param {Row} row @param {Bar} bar @param {Bar | undefined} next */
  bar(row, bar, next) {
    const { frame } = this;
    const activity = this.view.activities[bar.activity];
    const critical = this.chain.has(bar.activity);
    const colour = critical ? CHAIN : activity.state === "done" ? "#c3cad1" : orderColour(activity.order);
    const y = frame.y(row);
    const middle = y + row.height / 2;
    if (bar.start === bar.end) {
      this.diamond(critical ? CHAIN : MUTED, frame.x(bar.start), middle, 3.5);
      return;
    }
    if (bar.work.length > 0) this.band(colour, bar, middle - 1, 2, 1);
    let widest = { x: 0, room: 0 };
    for (const stretch of bar.work.length > 0 ? frame.visible(bar.work) : [bar]) {
      this.band(colour, stretch, y + 2, row.height - 4, 1);
      const x = Math.max(frame.x(stretch.start), frame.left) + 3;
      const room = Math.min(frame.x(stretch.end), frame.width) - x - 3;
      if (room > widest.room) widest = { x, room };
    }
    if (widest.room < 4) return;
    const name = row.kind === "unit" && widest.room > 90 ? activityLabel(this.view, bar.activity) : activity.name;
    // A name too long for its bar stands behind it, if it fits there.
    const needed = CHARACTER_WIDTH * name.length;
    const behind = frame.x(bar.end) + 4;
    const room = (next ? frame.x(next.start) : frame.width) - behind - 6;
    if (needed > widest.room && needed <= room && row.holds.length === 0)
      this.text(name, MUTED, behind, middle + 0.5, room, SMALL);
    else if (widest.room >= Math.min(needed, 6 * CHARACTER_WIDTH))
      this.text(name, critical ? "#fff" : INK, widest.x, middle + 0.5, widest.room, SMALL);
  }

  chainLinks() {
    const { pen, frame } = this;
    pen.beginPath();
    /** @type {{row: Row, bar: Bar}[]} */
    let before = [];
    for (const { activity } of this.focus.chain) {
      const places = frame.layout.places.get(activity) ?? [];
      const to = places.find((place) => before.some(({ row }) => row === place.row)) ?? places[0];
      const from = before.find(({ row }) => row === to?.row) ?? before[0];
      if (from && to) {
        const x = frame.x(Math.min(from.bar.end, to.bar.start));
        // Dashes out of sight cost as much as those in sight.
        const [top, bottom] = [from.row, to.row].map((row) =>
          Math.min(Math.max(frame.y(row) + row.height / 2, -1), frame.height + 1),
        );
        if (top !== bottom || (top >= 0 && top <= frame.height)) {
          pen.moveTo(x, top);
          pen.lineTo(x, bottom);
          pen.lineTo(frame.x(to.bar.start), bottom);
        }
      }
      before = places;
    }
    pen.strokeStyle = `${CHAIN}aa`;
    pen.lineWidth = 1;
    pen.setLineDash([2, 2]);
    pen.stroke();
    pen.setLineDash([]);
  }

  selection() {
    const { pen, frame } = this;
    pen.strokeStyle = LATE;
    pen.lineWidth = 2;
    for (const { row, bar } of frame.layout.places.get(this.focus.activity ?? -1) ?? []) {
      const x = frame.x(bar.start);
      pen.strokeRect(x - 2, frame.y(row), frame.x(bar.end) - x + 3, row.height);
    }
  }

  /** @param {Row} row */
  label(row) {
    const { frame } = this;
    const middle = frame.y(row) + row.height / 2;
    if (!isHeading(row)) {
      this.text(row.label, MUTED, 20, middle, frame.left - 24);
      return;
    }
    this.box(LINE, 0, frame.y(row), frame.left, 1);
    this.text(frame.layout.folded.has(row.group) ? "▸" : "▾", MUTED, 6, middle, 14);
    const late = row.order !== undefined && lateness(this.view.orders[row.order]) > 0;
    // The name comes first: where room is short, the word "late" goes and its sign stays.
    const x = 24 + this.text(row.label, INK, 20, middle, frame.left - (late ? 38 : 24), BOLD);
    if (!late) return;
    const fits = x + this.pen.measureText("▲ late").width <= frame.left - 2;
    this.text(fits ? "▲ late" : "▲", LATE, x, middle, frame.left, BOLD);
  }

  axis() {
    const { frame, view } = this;
    this.box("#fff", 0, 0, frame.width, AXIS_HEIGHT);
    this.box(LINE, 0, AXIS_HEIGHT - 1, frame.width, 1);
    this.box(LINE, frame.left - 1, 0, 1, frame.height);
    for (const { time, text, major } of this.ticks) {
      const x = Math.round(frame.x(time));
      this.box(LINE, x, 6, 1, AXIS_HEIGHT - 6);
      if (x + labelWidth({ text }) <= frame.width) this.text(text, major ? INK : MUTED, x + 4, 14, 200, SMALL);
    }
    const x = frame.x(view.now);
    if (view.now > 0 && x >= frame.left) {
      this.box(BLUE, x - 1, AXIS_HEIGHT, 2, frame.height);
      this.box(BLUE, x - 1, AXIS_HEIGHT - 4, 32, 15);
      this.text("now", "#fff", x + 3, AXIS_HEIGHT + 3, 30);
    }
  }
}

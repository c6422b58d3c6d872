import { button, el, hint, section } from "./dom.js";
import { brief, number } from "./numbers.js";
import { FONT, INK, LATE, LINE, MUTED, orderColour, pattern } from "./palette.js";

/**
 * @typedef {{label: string, group: string, from: number, to: number}} Bar
 * @typedef {{title: string, unit: string, lanes: {name: string, bars: Bar[]}[], marks: Record<string, number>}} Lanes
 */

const AXIS = 38;
const ROW = 26;
const WIDEST_NAMES = 220;
const MOST_KEYS = 8;

/** Bars in lanes on a canvas, with zooming and panning by mouse or keyboard. @param {Lanes} exhibit */
export function lanes(exhibit) {
  const bars = exhibit.lanes.flatMap((lane) => lane.bars);
  const groups = [...new Set(bars.map(({ group }) => group))].filter((group) => group !== "");
  const whole =
    1.02 * bars.reduce((most, { to }) => Math.max(most, to), Math.max(1e-9, ...Object.values(exhibit.marks)));
  const canvas = el("canvas", {
    tabindex: "0",
    role: "img",
    "aria-label": `${exhibit.title}. Plus and minus zoom, and the arrow keys pan.`,
  });
  const sight = { from: 0, span: whole, left: 0, perUnit: 1 };
  const readout = hint("Point at a bar for its times. Ctrl and the wheel zoom; dragging pans.");
  const redraw = () => paint(canvas, exhibit, groups, sight);
  /** @param {number} from @param {number} span */
  function show(from, span) {
    sight.span = Math.min(whole, Math.max(whole / 5000, span));
    sight.from = Math.min(whole - sight.span, Math.max(0, from));
    redraw();
  }
  /** @param {number} factor */
  function zoom(factor, at = sight.from + sight.span / 2) {
    show(at - (at - sight.from) * factor, sight.span * factor);
  }
  /** @param {MouseEvent} event */
  const timeAt = (event) => sight.from + (event.offsetX - sight.left) / sight.perUnit;
  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(event.deltaY > 0 ? 1.25 : 0.8, timeAt(event));
  });
  canvas.addEventListener("pointermove", (event) => {
    if (event.buttons === 1) return show(sight.from - event.movementX / sight.perUnit, sight.span);
    const lane = exhibit.lanes[Math.floor((event.offsetY - AXIS) / ROW)];
    const bar = lane?.bars.findLast(({ from, to }) => from <= timeAt(event) && timeAt(event) <= to);
    if (bar)
      readout.textContent = `${lane.name}: ${bar.label}, ${number(bar.from)} to ${number(bar.to)} ${exhibit.unit}`;
  });
  /** @type {Record<string, () => void>} */
  const keys = {
    "+": () => zoom(0.5),
    "-": () => zoom(2),
    ArrowLeft: () => show(sight.from - sight.span / 5, sight.span),
    ArrowRight: () => show(sight.from + sight.span / 5, sight.span),
  };
  canvas.addEventListener("keydown", (event) => {
    if (!(event.key in keys) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  const box = el("div", { class: "lanes" }, canvas);
  new ResizeObserver(() => requestAnimationFrame(redraw)).observe(box);
  const tools = el(
    "div",
    { class: "buttons" },
    button("+", keys["+"], { "aria-label": "Zoom in" }),
    button("−", keys["-"], { "aria-label": "Zoom out" }),
    button("All", () => show(0, whole)),
  );
  return section("wide design-lanes", exhibit.title, tools, box, key(groups, bars), readout);
}

/** @param {string[]} groups @param {Bar[]} bars */
function key(groups, bars) {
  const entries = (groups.length > MOST_KEYS || groups.length < 2 ? [] : groups).map((group, index) => {
    const swatch = el("i", {});
    swatch.style.background = orderColour(index);
    return el("li", {}, swatch, group);
  });
  const stops = bars.some(({ group }) => group === "");
  return el("ul", { class: "key" }, ...entries, stops && el("li", {}, el("i", { class: "stop" }), "stopped"));
}

/**
 * @param {HTMLCanvasElement} canvas @param {Lanes} exhibit @param {string[]} groups
 * @param {{from: number, span: number, left: number, perUnit: number}} sight gets the scale that was drawn
 */
function paint(canvas, exhibit, groups, sight) {
  const pen = canvas.getContext("2d");
  const width = canvas.clientWidth;
  const height = AXIS + ROW * exhibit.lanes.length;
  if (!pen || width === 0) return;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = FONT;
  pen.textBaseline = "middle";
  const names = [exhibit.unit, ...exhibit.lanes.map(({ name }) => name)];
  sight.left = 14 + Math.min(WIDEST_NAMES, Math.max(...names.map((name) => pen.measureText(name).width)));
  sight.perUnit = (width - sight.left) / sight.span;
  /** @param {number} time */
  const x = (time) => sight.left + (time - sight.from) * sight.perUnit;
  pen.fillStyle = MUTED;
  pen.fillText(exhibit.unit, 0, AXIS - 10);
  pen.fillStyle = INK;
  for (const [row, { name }] of exhibit.lanes.entries()) pen.fillText(name, 0, AXIS + ROW * (row + 0.5), WIDEST_NAMES);
  pen.rect(sight.left, 0, width, height);
  pen.clip();
  const power = 10 ** Math.floor(Math.log10(70 / sight.perUnit));
  const step = power * ([1, 2, 5].find((lead) => lead * power * sight.perUnit >= 70) ?? 10);
  for (let tick = Math.ceil(sight.from / step) * step; x(tick) < width; tick += step) {
    pen.fillStyle = LINE;
    pen.fillRect(x(tick), AXIS - 16, 1, height);
    pen.fillStyle = MUTED;
    pen.fillText(brief(tick), x(tick) + 4, AXIS - 10);
  }
  const stopped = pattern(pen, "#edf0f3", MUTED, "stripes");
  const colours = new Map(groups.map((group, index) => [group, orderColour(index)]));
  for (const [row, lane] of exhibit.lanes.entries()) {
    for (const { label, group, from, to } of lane.bars) {
      const left = Math.max(sight.left, x(from));
      const length = Math.min(width, x(to)) - left;
      if (length <= 0) continue;
      pen.fillStyle = colours.get(group) ?? stopped;
      pen.fillRect(left, AXIS + ROW * row + 3, Math.max(0.6, length - 1), ROW - 6);
      pen.fillStyle = INK;
      if (group !== "" && length > 12 && pen.measureText(label).width < length - 6)
        pen.fillText(label, left + 3, AXIS + ROW * (row + 0.5) + 1);
    }
  }
  pen.fillStyle = LATE;
  for (const [label, time] of Object.entries(exhibit.marks)) {
    pen.fillRect(x(time) - 1, 2, 2, height);
    pen.textAlign = x(time) > width / 2 ? "right" : "left";
    pen.fillText(label, x(time) + (x(time) > width / 2 ? -5 : 5), 9);
  }
}

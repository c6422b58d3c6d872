import { el, section } from "./dom.js";
import { brief, number } from "./numbers.js";
import { BLUE, INK, LATE, RISK } from "./palette.js";
import { scale, svg } from "./scatter.js";

/**
 * @typedef {{x: number, y: number, label: string}} Point
 * @typedef {{name: string, joined: boolean, points: Point[]}} Series
 * @typedef {{title: string, across: string, up: string, series: Series[]}} Plot
 */

const WIDTH = 680;
const HEIGHT = 320;
const LEFT = 104;
const RIGHT = WIDTH - 24;
const TOP = 24;
const BOTTOM = HEIGHT - 44;
const MOST_DOTS_ON_A_LINE = 80;

// Each series differs in shape and dash too, so colour is never the only sign.
const STYLES = [
  { colour: BLUE, dash: "none", shape: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0", sign: "●" },
  { colour: LATE, dash: "6 4", shape: "M0 -6L6 0L0 6L-6 0Z", sign: "◆" },
  { colour: RISK, dash: "2 3", shape: "M-4 -4H4V4H-4Z", sign: "■" },
  { colour: INK, dash: "9 3 2 3", shape: "M0 -5L5 4H-5Z", sign: "▲" },
];

/** @param {Plot} plot */
export function designPlot({ title, across, up, series }) {
  const all = series.flatMap(({ points }) => points);
  if (all.length === 0) return false;
  const x = scale(
    all.map((point) => point.x),
    LEFT,
    RIGHT,
  );
  const y = scale(
    all.map((point) => point.y),
    BOTTOM,
    TOP,
  );
  /** @param {Point} point */
  const spot = (point) => `${x.place(point.x)} ${y.place(point.y)}`;
  /** @param {Series} own @param {number} index */
  function marks({ name, joined, points }, index) {
    const { colour, dash, shape } = STYLES[index % STYLES.length];
    const dotted = joined && points.length > MOST_DOTS_ON_A_LINE ? points.filter(({ label }) => label) : points;
    return svg(
      "g",
      { fill: colour },
      svg("polyline", { points: joined ? points.map(spot).join(" ") : "", stroke: colour, "stroke-dasharray": dash }),
      ...dotted.map((point) =>
        svg(
          "path",
          { d: shape, transform: `translate(${spot(point)})` },
          svg("title", {}, `${name}: ${across} ${number(point.x)}, ${up} ${number(point.y)}`),
        ),
      ),
    );
  }
  const labels = all
    .filter(({ label }) => label)
    .map((point) => {
      const leftwards = x.place(point.x) > (LEFT + RIGHT) / 2 + 120;
      return svg(
        "g",
        { class: "marked", transform: `translate(${spot(point)})` },
        svg("circle", { r: 9 }),
        svg("text", { x: leftwards ? -8 : 8, y: -13, "text-anchor": leftwards ? "end" : "start" }, point.label),
      );
    });
  const chart = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `${up} against ${across}` },
    ...x.ticks.flatMap((tick) => [
      svg("line", { x1: x.place(tick), x2: x.place(tick), y1: TOP, y2: BOTTOM }),
      svg("text", { x: x.place(tick), y: BOTTOM + 18, "text-anchor": "middle" }, brief(tick)),
    ]),
    ...y.ticks.flatMap((tick) => [
      svg("line", { x1: LEFT, x2: RIGHT, y1: y.place(tick), y2: y.place(tick) }),
      svg("text", { x: LEFT - 8, y: y.place(tick) + 4, "text-anchor": "end" }, brief(tick)),
    ]),
    svg("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 6, "text-anchor": "middle" }, across),
    svg("text", { transform: `translate(12 ${(TOP + BOTTOM) / 2}) rotate(-90)`, "text-anchor": "middle" }, up),
    ...series.map(marks),
    ...labels,
  );
  const key = series.map(({ name }, index) => {
    const { colour, sign } = STYLES[index % STYLES.length];
    const mark = el("span", { "aria-hidden": "true" }, `${sign} `);
    mark.style.color = colour;
    return el("li", {}, mark, name);
  });
  return section("design-plot", title, chart, series.length > 1 && el("ul", { class: "key" }, ...key));
}

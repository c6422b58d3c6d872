import { brief } from "./numbers.js";

const WIDTH = 620;
const HEIGHT = 340;
const LEFT = 84;
const RIGHT = WIDTH - 40;
const TOP = 34;
const BOTTOM = HEIGHT - 44;

/** @type {Record<string, number>} */
const KEY_STEPS = {
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

/**
 * Numbered points as a group of radio buttons. The first is marked as the plan shown.
 * @param {string[]} titles of the two axes
 * @param {{at: number[], label: string}[]} points
 * @param {boolean} stairs whether to draw the edge of what the points dominate
 * @param {(index: number) => void} choose
 */
export function scatter(titles, points, stairs, choose) {
  const [across, up] = [0, 1].map((axis) => points.map(({ at }) => at[axis]));
  const x = scale(across, LEFT, RIGHT);
  const y = scale(up, BOTTOM, TOP);
  const spots = points.map(({ at }) => [x.place(at[0]), y.place(at[1])]);
  /** @type {number[][]} */
  const numbered = [];
  const marks = spots.map(([left, top], index) => {
    const room = numbered.every((other) => Math.abs(other[0] - left) > 20 || Math.abs(other[1] - top) > 14);
    if (room) numbered.push([left, top]);
    const mark = svg(
      "g",
      {
        class: index === 0 ? "point shown" : "point",
        role: "radio",
        "aria-label": points[index].label,
        transform: `translate(${left} ${top})`,
      },
      svg("title", {}, points[index].label),
      svg("circle", { class: "ring", r: 10 }),
      index === 0 ? svg("path", { d: "M0 -7L7 0L0 7L-7 0Z" }) : svg("circle", { r: 4.5 }),
      svg("text", { x: 9, y: -9 }, index === 0 ? "1, the plan shown" : room ? `${index + 1}` : ""),
    );
    mark.addEventListener("click", () => choose(index));
    mark.addEventListener("keydown", (event) => {
      if (!(event.key in KEY_STEPS)) return;
      event.preventDefault();
      const next = Math.max(0, Math.min(points.length - 1, index + KEY_STEPS[event.key]));
      choose(next);
      marks[next].focus();
    });
    return mark;
  });
  const edge = spots.flatMap(([left, top], index) => [left, spots[Math.max(0, index - 1)][1], left, top]);
  const element = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "radiogroup", "aria-label": `${titles[1]} against ${titles[0]}` },
    svg(
      "g",
      { "aria-hidden": "true" },
      ...x.ticks.flatMap((tick) => [
        svg("line", { x1: x.place(tick), x2: x.place(tick), y1: TOP, y2: BOTTOM }),
        svg("text", { x: x.place(tick), y: BOTTOM + 18, "text-anchor": "middle" }, brief(tick)),
      ]),
      ...y.ticks.flatMap((tick) => [
        svg("line", { x1: LEFT, x2: RIGHT, y1: y.place(tick), y2: y.place(tick) }),
        svg("text", { x: LEFT - 8, y: y.place(tick) + 4, "text-anchor": "end" }, brief(tick)),
      ]),
      svg("text", { x: (LEFT + RIGHT) / 2, y: HEIGHT - 6, "text-anchor": "middle" }, titles[0]),
      svg("text", { transform: `translate(12 ${(TOP + BOTTOM) / 2}) rotate(-90)`, "text-anchor": "middle" }, titles[1]),
      svg("polyline", { points: stairs ? edge.join(" ") : "" }),
    ),
    ...marks,
  );
  /** @param {number} chosen */
  function mark(chosen) {
    for (const [index, each] of marks.entries()) {
      each.setAttribute("aria-checked", `${index === chosen}`);
      each.setAttribute("tabindex", index === chosen ? "0" : "-1");
    }
  }
  return { element, mark };
}

/** A linear axis with a margin and round ticks. @param {number[]} values @param {number} from @param {number} to */
export function scale(values, from, to) {
  const range = Math.max(0.05, Math.max(...values) - Math.min(...values));
  const low = Math.min(...values) - 0.06 * range;
  const span = 1.12 * range;
  const power = 10 ** Math.floor(Math.log10(span / 6));
  const step = power * ([1, 2, 5].find((lead) => lead * power >= span / 6) ?? 10);
  const first = Math.ceil(low / step);
  return {
    ticks: Array.from({ length: Math.floor((low + span) / step) - first + 1 }, (_, index) => (first + index) * step),
    place: (/** @type {number} */ value) => from + ((value - low) / span) * (to - from),
  };
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
  element.append(...children);
  return element;
}

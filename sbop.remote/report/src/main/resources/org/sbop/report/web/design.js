// A study's result: its exhibits, one after another.
import { lanes } from "./design-lanes.js";
import { designPlot } from "./design-plot.js";
import { el, fill, hint, section } from "./dom.js";
import { number } from "./numbers.js";
import { table } from "./table.js";

/**
 * @typedef {{title: string, sentence: string, figures: [string, string | number][]}} Facts
 * @typedef {{title: string, columns: string[], rows: (string | number)[][]}} Grid
 * @typedef {{label: string, detail: string, children: TreeNode[]}} TreeNode
 * @typedef {{title: string, roots: TreeNode[]}} Trees
 * @typedef {{type: "facts", exhibit: Facts} | {type: "grid", exhibit: Grid} | {type: "trees", exhibit: Trees}
 *   | {type: "lanes", exhibit: import("./design-lanes.js").Lanes}
 *   | {type: "plot", exhibit: import("./design-plot.js").Plot}} Part
 * @typedef {object} DesignView
 * @property {number} version
 * @property {string} kind
 * @property {string} name
 * @property {Record<string, number>} kpis
 * @property {{strategy: string, objective: string, value: number, bound?: number, seconds: number, stop: string}} [search]
 * @property {number} points of its front
 * @property {Part[]} exhibits
 */

/** @param {Element} root @param {DesignView} view */
export function renderDesign(root, view) {
  const facts = [view.kind.replaceAll("-", " "), ...searchFacts(view)];
  fill(root, [
    el("p", { class: "scenario" }, el("strong", {}, view.name), ` · ${facts.join(" · ")}`),
    el("div", { class: "design" }, ...view.exhibits.map(draw)),
  ]);
}

/** @param {DesignView} view */
function searchFacts({ search }) {
  if (!search) return [];
  const found = `found by ${search.strategy} in ${search.seconds.toFixed(1)} s`;
  if (search.stop === "OPTIMAL") return [found, "proven optimal"];
  if (search.bound === undefined || search.bound === search.value) return [found];
  const side = search.bound < search.value ? "below" : "above";
  return [found, `no design's ${search.objective} is ${side} ${number(search.bound)}`];
}

/** @param {Part} part @param {number} position */
function draw(part, position) {
  switch (part.type) {
    case "facts":
      return facts(part.exhibit, position === 0);
    case "grid":
      return grid(part.exhibit);
    case "lanes":
      return lanes(part.exhibit);
    case "plot":
      return designPlot(part.exhibit);
    case "trees":
      return section(
        "wide",
        part.exhibit.title,
        el("div", { class: "trees", tabindex: "0" }, ...part.exhibit.roots.map((root) => branches([root]))),
      );
  }
}

/** @param {string | number} value */
const shown = (value) => (typeof value === "number" ? number(value) : value);

/** @param {Facts} exhibit @param {boolean} first */
function facts({ title, sentence, figures }, first) {
  const tiles = figures.map(([name, value]) =>
    el("div", { class: "card tile" }, el("span", {}, name), el("strong", {}, shown(value))),
  );
  const row = el("div", { class: "tiles" }, ...tiles);
  return first
    ? el("header", { class: "wide" }, el("h1", {}, sentence), row)
    : section("wide", title, el("p", {}, sentence), row);
}

/** @param {Grid} exhibit */
function grid({ title, columns, rows }) {
  if (rows.length === 0) return section("", title, hint("None."));
  if (columns.join("") === "")
    return section("wide", title, ...rows.map((row) => el("p", { class: "note" }, row.map(shown).join(" "))));
  const described = columns.map((name, at) => {
    /** @type {import("./table.js").Column<(string | number)[]>} */
    const column = { title: name, cell: (row) => shown(row[at]) };
    if (rows.some((row) => typeof row[at] === "number")) column.kind = "number";
    if (rows.every((row) => typeof row[at] === "number")) column.key = (row) => Number(row[at]);
    return column;
  });
  return section(columns.length > 6 ? "wide" : "", title, table(rows, described, 15));
}

/** @param {TreeNode[]} nodes @returns {HTMLElement} */
function branches(nodes) {
  const items = nodes.map(({ label, detail, children }) =>
    el(
      "li",
      {},
      el(
        "div",
        { class: children.length > 0 ? "joint" : "leaf" },
        el("strong", {}, label),
        detail && el("span", {}, detail),
      ),
      children.length > 0 && branches(children),
    ),
  );
  return el("ul", {}, ...items);
}

import { el } from "./dom.js";
import { FONT, LINE, MUTED } from "./palette.js";

const HEIGHT = 150;

/** @param {uPlot.Axis} own @returns {uPlot.Axis} */
export function axis(own) {
  return { font: FONT, stroke: MUTED, grid: { stroke: LINE, width: 1 }, ticks: { show: false }, ...own };
}

/** A titled uPlot chart that follows its box's width, and is released when it leaves the page.
 * @param {string} title @param {Omit<uPlot.Options, "width" | "height">} options @param {uPlot.AlignedData} data */
export function plot(title, options, data, height = HEIGHT) {
  const unit = el("span", { class: "hint" });
  const box = el("div", { class: "plot" });
  const chart = new uPlot({ width: 500, height, ...options }, data, box);
  let shown = false;
  new ResizeObserver(() => {
    if (shown && !box.isConnected) chart.destroy();
    if (box.clientWidth === 0) return;
    shown = true;
    requestAnimationFrame(() => box.isConnected && chart.setSize({ width: box.clientWidth, height }));
  }).observe(box);
  return { chart, unit, element: el("figure", {}, el("figcaption", {}, title, " ", unit), box) };
}

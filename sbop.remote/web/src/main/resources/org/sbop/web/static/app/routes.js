import { path, query } from "./api.js";

/** The page's addresses. People bookmark and mail them, so they must last. */
export const routes = {
  home: "#/",
  /** @param {string} id @param {number} [version] */
  scenario: (id, version) => path`#/scenarios/${id}` + query({ version }),
  /** @param {string} id @param {number} version @param {string} [run] to compare with */
  whatIf: (id, version, run) => path`#/what-if/${id}` + query({ version, run }),
  /** @param {string} id @param {number} [point] of its Pareto front */
  run: (id, point) => path`#/runs/${id}` + query({ point }),
  /** @param {string} first @param {string} second */
  comparison: (first, second) => path`#/compare/${first}/${second}`,
};

/** Shows a screen, anew if it is the present one. @param {string} address */
export function go(address) {
  if (location.hash === address) dispatchEvent(new Event("hashchange"));
  else location.hash = address;
}

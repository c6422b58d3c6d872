import { el, paged } from "../dom.js";
import { count } from "../numbers.js";
import { Refusal } from "./api.js";
/** @import { Fault } from "./types.js" */

/** What went wrong, with the place and remedy of each fault. @param {unknown} error */
export function problemBox(error) {
  const faults = (error instanceof Refusal && error.problem.faults) || [];
  const box = el("div", { class: "problem", role: "alert" });
  if (!faults.some((fault) => fault.place) && faults.length < 2) {
    box.append(error instanceof Error ? error.message : `${error}`);
    return box;
  }
  const list = el("ul", { class: "faults" });
  /** @param {Fault} fault */
  const line = ({ place, problem, remedy }) =>
    el("li", {}, el("code", {}, place), el("span", {}, problem, " ", el("span", { class: "remedy" }, remedy)));
  box.append(el("strong", {}, `${count(faults.length, "fault")} to mend`), list, paged(list, faults, line, 20));
  return box;
}

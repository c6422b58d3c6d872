import { button, el, hint } from "../dom.js";
import { get } from "./api.js";
import { coalesced, on } from "./events.js";
import { routes } from "./routes.js";
import { refill } from "./widgets.js";
import { sentenceCase, when } from "./words.js";

/** @import { Page, Run, ScenarioSummary, Server } from "./types.js" */

const PAGE = 50;
const LARGEST_PAGE = 500;

/** The scenarios, kept up to date. @param {Server} server @param {() => void} signOut @param {AbortSignal} signal */
export function sidebar(server, signOut, signal) {
  const list = el("ul", {});
  let wanted = PAGE;
  /** @type {string | undefined} */
  let current;
  /** @type {ScenarioSummary[]} */
  let scenarios = [];
  /** @type {Set<string>} */
  let busy = new Set();
  const more = button("Show older ones", showMore, { class: "more", hidden: "" });
  const refresh = coalesced(async () => {
    /** @type {ScenarioSummary[]} */
    const fetched = [];
    let total = 1;
    for (let offset = 0; offset < Math.min(wanted, total); offset += LARGEST_PAGE) {
      const limit = Math.min(LARGEST_PAGE, wanted - offset);
      /** @type {Page<ScenarioSummary>} */
      const page = await get(`/api/scenarios?offset=${offset}&limit=${limit}`, signal);
      fetched.push(...page.items);
      total = page.total;
    }
    /** @type {Page<Run>} */
    const running = await get("/api/runs?state=running", signal);
    busy = new Set(running.items.map((run) => run.scenario));
    scenarios = fetched;
    more.hidden = total <= fetched.length;
    draw();
  });
  function showMore() {
    wanted += PAGE;
    refresh();
  }
  /** @param {ScenarioSummary} scenario */
  function item({ id, name, kind, created }) {
    const about = busy.has(id)
      ? "running…"
      : [kind !== "hall" && sentenceCase(kind), when(created)].filter(Boolean).join(" · ");
    const link = el(
      "a",
      { href: routes.scenario(id), "data-key": id, title: name },
      el("span", {}, name),
      el("small", {}, about),
    );
    if (id === current) link.setAttribute("aria-current", "true");
    return el("li", {}, link);
  }
  function draw() {
    refill(list, scenarios.length > 0 ? scenarios.map(item) : [el("li", {}, hint("None yet."))]);
  }
  on(["ready", "scenario", "scenario-deleted", "run"], refresh, signal);
  refresh();
  const toggle = button("Scenarios", () => unfold(toggle.ariaExpanded !== "true"), { class: "unfold" });
  /** Only a narrow screen folds the list. @param {boolean} open */
  function unfold(open) {
    toggle.setAttribute("aria-expanded", `${open}`);
  }
  const full = server.access === "full";
  const element = el(
    "nav",
    { class: "sidebar", "aria-label": "Scenarios" },
    el("a", { class: "brand", href: routes.home }, el("img", { src: "/web/app/icon.svg", alt: "" }), "SBOP"),
    toggle,
    el(
      "div",
      { class: "folding" },
      full
        ? el("a", { class: "button new", href: routes.home }, "+ New scenario")
        : el(
            "p",
            { class: "read-only" },
            el("strong", {}, "Read-only."),
            " This token can look, compare and download.",
          ),
      el("h2", {}, "Scenarios"),
      el("div", { class: "scenarios" }, list, more),
      el(
        "footer",
        {},
        button("Sign out", signOut, { class: "link" }),
        el("small", {}, server.version.split(".", 3).join(".")),
      ),
    ),
  );
  return {
    element,
    /** @param {string | undefined} scenario the one that the screen is about */
    mark(scenario) {
      current = scenario;
      unfold(false);
      draw();
    },
  };
}

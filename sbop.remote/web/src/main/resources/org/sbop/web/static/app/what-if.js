import { button, el, fill, hint } from "../dom.js";
import { get, path, post, query, session } from "./api.js";
import { EDITS, forControl, timeIn } from "./edits.js";
import { field, input, Picker, submit, tabs } from "./forms.js";
import { go, routes } from "./routes.js";
import { startRun, storedRun, timeField } from "./run-form.js";
import { tablesOf } from "./tables.js";
import { Outcome } from "./widgets.js";
import { isActive, runName, when } from "./words.js";

/** @import { Change } from "./edits.js" */
/** @import { Page, Run, Scenario, Screen, Tables, Visit } from "./types.js" */

const LONGEST_NAME = 120;

/** Changes a copy of a scenario, runs it as the original was run, and compares. @param {Visit} visit @returns {Promise<Screen>} */
export async function whatIfScreen({ ids: [id], query: given, signal }) {
  if (!session.mayChange) throw new Error("A what-if makes a new scenario, and this token is read-only.");
  /** @type {Scenario} */
  const scenario = await get(path`/api/scenarios/${id}` + query({ version: given.get("version") }), signal);
  const [original, { items }] = await Promise.all([
    tablesOf(id, scenario.version, signal),
    /** @type {Promise<Page<Run>>} */ (get(path`/api/runs?scenario=${id}&limit=500`, signal)),
  ]);
  const runs = items.filter((run) => run.version === scenario.version && (run.has_result || isActive(run)));
  const draft = new Draft(scenario, original);
  return {
    title: `What if – ${scenario.name}`,
    scenario: id,
    content: [
      el(
        "nav",
        { class: "trail", "aria-label": "You are here" },
        el("a", { href: routes.scenario(id, scenario.version) }, scenario.name),
      ),
      el("h1", {}, "What if…"),
      el("p", { class: "scenario" }, "The changes go into a copy. The scenario itself stays as it is."),
      changeForm(draft),
      startForm(draft, runs, given.get("run") ?? runs.find(({ type }) => type === "optimization")?.id),
    ],
  };
}

/** The changes so far. It fires "change" when they change. */
class Draft extends EventTarget {
  /** @type {Change[]} */
  changes = [];

  /** @param {Scenario} scenario @param {Tables} original */
  constructor(scenario, original) {
    super();
    this.scenario = scenario;
    this.original = original;
  }

  /** @param {Change[]} changes */
  set(changes) {
    this.changes = changes;
    this.dispatchEvent(new Event("change"));
  }

  tables() {
    const copy = structuredClone(this.original);
    for (const { apply } of this.changes) apply(copy);
    return copy;
  }

  name() {
    const what = this.changes.map(({ text }) => text).join(", ") || "copy";
    const name = [...`${this.scenario.name}: ${what}`];
    return name.slice(0, LONGEST_NAME).join("") + (name.length > LONGEST_NAME ? "…" : "");
  }
}

/** @param {Draft} draft */
function changeForm(draft) {
  const edits = EDITS.filter(({ hallsOnly }) => !hallsOnly || draft.scenario.kind === "hall");
  const fields = el("div", { class: "fields" });
  let [edit] = edits;
  /** @type {() => Change} */
  let change;
  function showEditor() {
    const editor = edit.editor(draft.tables());
    change = editor.change;
    fill(fields, editor.fields);
  }
  const kinds = tabs("edit", "Kind of change", edits, (value) => {
    edit = edits.find((other) => other.value === value) ?? edit;
    showEditor();
  });
  const add = el("button", { type: "submit" }, "Add this change");
  const outcome = new Outcome();
  const head = el("div", { class: "card-head" }, el("h2", {}, "1. Choose what changes"), edits.length > 1 && kinds);
  const form = el("form", { class: "card change-form" }, head, fields, add, outcome.element);
  draft.addEventListener("change", () => {
    showEditor();
    add.focus();
  });
  return outcome.onSubmit(form, async () => draft.set([...draft.changes, change()]));
}

/** @param {Draft} draft @param {Run[]} runs of the original @param {string | undefined} chosen */
function startForm(draft, runs, chosen) {
  const { scenario } = draft;
  const list = el("ul", { class: "changes", "aria-live": "polite" });
  const name = input("name", "text", "", { required: "" });
  const base = new Picker("base", "Compare with");
  base.offer(
    [
      ...runs.map((run) => ({
        value: run.id,
        text: `${runName(run)}, ${when(run.created)}`,
        about: "The copy is run with the same settings.",
      })),
      { value: "", text: "A new run of the original", about: "Both are optimized, for the usual goal." },
    ],
    chosen,
  );
  const time = timeField();
  const periods = Boolean(draft.original.benchmark);
  const now = periods
    ? input("now", "number", "", { min: "0" })
    : input("now", "datetime-local", "", { min: forControl(draft.original.start) });
  const replanning = field(
    periods ? "Replan from period" : "Replan from",
    now,
    "Optional. That run's plan is kept up to this time, and the rest stays close to it.",
  );
  base.follow(() => {
    time.element.hidden = base.value !== "";
    const run = runs.find(({ id }) => id === base.value);
    replanning.hidden = now.disabled = scenario.kind !== "hall" || !run || isActive(run);
  });
  let suggested = "";
  function showChanges() {
    const lines = draft.changes.map((change) => {
      const takeBack = () => draft.set(draft.changes.filter((other) => other !== change));
      const label = { class: "link", "aria-label": `Take back: ${change.text}` };
      return el("li", {}, el("span", {}, change.text), button("Take back", takeBack, label));
    });
    fill(list, lines.length > 0 ? lines : [el("li", { class: "none" }, hint("No change yet. Add one above."))]);
    if (name.value === suggested) name.value = draft.name();
    suggested = draft.name();
    start.disabled = lines.length === 0;
  }
  /** @returns {Promise<Scenario>} */
  function storeCopy() {
    const copy = new Blob([JSON.stringify({ ...draft.tables(), name: name.value.trim() }, null, 1)]);
    return post("/api/scenarios?name=what-if.json", copy);
  }
  async function runAndCompare() {
    const copy = await storeCopy();
    const first =
      runs.find((run) => run.id === base.value) ??
      (await startRun("optimization", { scenario: scenario.id, version: scenario.version, time: time.value() }));
    const replanned = !now.disabled &&
      now.value !== "" && { previous: first.id, now: timeIn(now), plan: undefined, point: undefined };
    const second = await startRun(first.type, {
      ...(await repetitionOf(first)),
      ...replanned,
      scenario: copy.id,
      version: copy.version,
      label: undefined,
    });
    go(routes.comparison(first.id, second.id));
  }
  const outcome = new Outcome();
  const start = submit("Run and compare");
  /** @returns {Promise<unknown>} */
  const onlyCopy = async () => form.reportValidity() && go(routes.scenario((await storeCopy()).id));
  const form = el(
    "form",
    { class: "card start-form" },
    el("h2", {}, "2. Run the copy"),
    list,
    el("div", { class: "fields wide" }, field("Name of the copy", name), base.element, time.element, replanning),
    el("div", { class: "actions" }, start, outcome.button("Only make the copy", onlyCopy)),
    outcome.element,
  );
  draft.addEventListener("change", showChanges);
  showChanges();
  return outcome.onSubmit(form, runAndCompare);
}

/** The request that does again what a run did. @param {Run} run */
async function repetitionOf(run) {
  const request = { ...run.request };
  // Where an earlier result is no longer there, the run itself has the same past, and a simulation the same plan.
  if (request.previous && !(await storedRun(request.previous))) request.previous = run.id;
  if (request.plan && !(await storedRun(request.plan)))
    Object.assign(request, { plan: run.type === "simulation" ? run.id : undefined, point: undefined });
  // A longer search would pass for an effect of the change.
  if (run.state === "cancelled" && run.seconds) request.time = `${Math.ceil(1000 * run.seconds)}ms`;
  return request;
}

import { el, paged, section } from "../dom.js";
import { count } from "../numbers.js";
import { download, get, path, query, remove, session } from "./api.js";
import { on } from "./events.js";
import { go, routes } from "./routes.js";
import { runForm } from "./run-form.js";
import { runList } from "./run-list.js";
import { fileButton, upload } from "./upload.js";
import { confirmed, Outcome, screenHead } from "./widgets.js";
import { kindName, when } from "./words.js";

/** @import { Formats, Scenario, ScenarioSummary, Screen, Visit } from "./types.js" */

const FORMS = new Map([
  ["xlsx", "Excel workbook"],
  ["zip", "CSV files, zipped"],
  ["yaml", "YAML"],
  ["json", "JSON"],
]);

/** @param {Visit} visit @returns {Promise<Screen>} */
export async function scenarioScreen({ ids: [id], query: given, signal }) {
  const address = path`/api/scenarios/${id}`;
  const [scenario, versions, formats] = await Promise.all([
    /** @type {Promise<Scenario>} */ (get(address + query({ version: given.get("version") }), signal)),
    /** @type {Promise<ScenarioSummary[]>} */ (get(`${address}/versions`, signal)),
    /** @type {Promise<Formats>} */ (get("/api/formats", signal)),
  ]);
  const [form, runs] = await Promise.all([session.mayChange && runForm(scenario, signal), runList("Runs", id, signal)]);
  on(["scenario-deleted"], (/** @type {{id: string}} */ gone) => gone.id === id && go(routes.home), signal);
  const outcome = new Outcome();
  const head = screenHead(
    [el("h1", {}, scenario.name), el("p", { class: "scenario" }, facts(scenario))],
    [versions.length > 1 && versionChoice(scenario, versions), ...actions(scenario, formats, outcome)],
  );
  return { title: scenario.name, scenario: id, content: [head, outcome.element, notes(scenario), form, runs] };
}

/** @param {Scenario} scenario */
function facts({ kind, orders, activities, resources, file, created }) {
  return [
    kindName(kind),
    orders !== undefined && count(orders, "order"),
    activities !== undefined && count(activities, "activity", "activities"),
    resources !== undefined && count(resources, "resource"),
    `${file}, ${when(created)}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Scenario} scenario @param {ScenarioSummary[]} versions newest first */
function versionChoice(scenario, versions) {
  const links = versions.map(({ version, file, created }) => ({
    title: `Version ${version}`,
    about: `${file}, ${when(created)}`,
    action: async () => go(routes.scenario(scenario.id, version)),
  }));
  return new Outcome().menu(`Version ${scenario.version} of ${versions.length}`, links);
}

/** @param {Scenario} scenario @param {Formats} formats @param {Outcome} outcome */
function actions({ id, version, name, file }, formats, outcome) {
  /** @param {string} [format] */
  const save = (format) => () =>
    download(path`/api/scenarios/${id}/file` + query({ version, format }), format ? `scenario.${format}` : file);
  const downloads = outcome.menu("Download", [
    { title: "As it was uploaded", about: file, action: save() },
    ...formats.downloads.map((format) => ({ title: FORMS.get(format) ?? format, action: save(format) })),
  ]);
  if (!session.mayChange) return [downloads];
  async function erase() {
    if (!(await confirmed(`Delete “${name}”?`, "All its versions, runs and results go with it."))) return;
    await remove(path`/api/scenarios/${id}`);
    go(routes.home);
  }
  return [
    el("a", { class: "button", href: routes.whatIf(id, version) }, "What if…"),
    fileButton("Upload a new version", formats.uploads, (chosen, control) =>
      outcome.attempt(() => upload(chosen, id), control),
    ),
    downloads,
    outcome.button("Delete", erase),
  ];
}

/** @param {Scenario} scenario */
function notes(scenario) {
  if (scenario.notes.length === 0) return undefined;
  const list = el("ul", {});
  const more = paged(list, scenario.notes, (note) => el("li", {}, note), 5);
  return section("reading-notes", "What reading the file left out or assumed", list, more);
}

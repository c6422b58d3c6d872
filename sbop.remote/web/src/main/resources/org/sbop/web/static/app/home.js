import { el, hint, section } from "../dom.js";
import { download, get, path, post, session } from "./api.js";
import { takeDropped } from "./drop.js";
import { go, routes } from "./routes.js";
import { runList } from "./run-list.js";
import { fileButton, upload } from "./upload.js";
import { Outcome } from "./widgets.js";
import { kindName } from "./words.js";
/** @import { Example, Formats, Scenario, Screen, Visit } from "./types.js" */

/** @param {Visit} visit @returns {Promise<Screen>} */
export async function homeScreen({ signal }) {
  const runs = runList("Latest runs", undefined, signal);
  if (!session.mayChange) return { title: "Start", content: [el("h1", {}, "Plans on this server"), await runs] };
  const [formats, examples, latest] = await Promise.all([
    /** @type {Promise<Formats>} */ (get("/api/formats", signal)),
    /** @type {Promise<Example[]>} */ (get("/api/examples", signal)),
    runs,
  ]);
  return {
    title: "Start",
    content: [el("h1", {}, "What do you want to plan?"), dropZone(formats), latest, exampleCards(examples)],
  };
}

/** @param {Formats} formats */
function dropZone({ uploads, downloads }) {
  const outcome = new Outcome();
  const zone = el(
    "div",
    { class: "drop-zone" },
    el("strong", {}, "Drop a scenario here"),
    el("p", {}, "A workbook, a project file, YAML or JSON; or CSV files, one for each table."),
    el(
      "div",
      { class: "actions" },
      fileButton("Choose a file", uploads, (chosen) => outcome.attempt(() => upload(chosen), zone), "primary"),
      downloads.includes("xlsx") &&
        outcome.button("Get a workbook to fill in", () => download("/api/templates/hall?format=xlsx", "hall.xlsx")),
    ),
    hint(uploads.join("  ")),
  );
  const dropped = takeDropped();
  if (dropped) outcome.attempt(async () => upload(await dropped), zone);
  return el("div", {}, zone, outcome.element);
}

/** @param {Example[]} examples */
function exampleCards(examples) {
  const outcome = new Outcome();
  /** @param {Example} example */
  function card({ file, name, kind, description }) {
    const open = async () => go(routes.scenario(/** @type {Scenario} */ (await post(path`/api/examples/${file}`)).id));
    const control = outcome.button("", open, { class: "example", "data-key": file, title: description ?? name });
    control.append(el("small", {}, kindName(kind)), el("strong", {}, name), el("span", {}, description));
    return control;
  }
  const hallsFirst = examples.toSorted((a, b) => Number(b.kind === "hall") - Number(a.kind === "hall"));
  return section("examples", "Start from an example", el("div", {}, ...hallsFirst.map(card)), outcome.element);
}

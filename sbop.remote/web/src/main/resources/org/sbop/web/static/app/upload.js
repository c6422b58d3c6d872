import { button, el } from "../dom.js";
import { number } from "../numbers.js";
import { path, post, query, session } from "./api.js";
import { go, routes } from "./routes.js";
import { zip } from "./zip.js";
/** @import { Scenario } from "./types.js" */

/** @typedef {{files: File[], folder?: string}} Chosen */

/** @param {File} file */
export const isTable = (file) => /\.(csv|tsv)$/i.test(file.name);

/**
 * Stores what the reader chose, and opens it. CSV files make one scenario together.
 * @param {Chosen} chosen @param {string} [scenario] whose next version it is
 */
export async function upload({ files, folder }, scenario) {
  if (files.length === 0) throw new Error("There is no scenario in what you dropped. A folder must hold CSV files.");
  const tables = files.every(isTable);
  if (files.length > 1 && !tables)
    throw new Error("Choose one scenario at a time: one file, or all of its CSV files together.");
  const size = files.reduce((sum, file) => sum + file.size, 0);
  const limit = session.limits.upload_bytes;
  const name = tables ? `${folder ?? "tables"}.zip` : files[0].name;
  // A browser that is refused in the middle of an upload reports only a broken connection.
  if (size > limit)
    throw new Error(`${name} has ${number(size / 2 ** 20)} MB. This server takes up to ${number(limit / 2 ** 20)} MB.`);
  const address = scenario ? path`/api/scenarios/${scenario}/versions` : "/api/scenarios";
  /** @type {Scenario} */
  const stored = await post(address + query({ name }), tables ? await zip(files) : files[0]);
  go(routes.scenario(stored.id));
}

/**
 * A button that opens the browser's file chooser.
 * @param {string} text @param {string[]} endings @param {(chosen: Chosen, control: Element) => void} use
 */
export function fileButton(text, endings, use, kind = "") {
  const accept = [...new Set([...endings, ".csv", ".tsv"])].join(",");
  const chooser = el("input", { type: "file", multiple: "", hidden: "", accept });
  const control = button(text, () => chooser.click(), { class: kind });
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // Or the same file, once mended, could not be chosen again.
    chooser.value = "";
    if (files.length > 0) use({ files }, control);
  });
  return el("span", {}, control, chooser);
}

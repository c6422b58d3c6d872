import { go, routes } from "./routes.js";
import { isTable } from "./upload.js";

/** @import { Chosen } from "./upload.js" */

/** What was dropped, until the start screen takes it. @type {Promise<Chosen> | undefined} */
let dropped;

export function takeDropped() {
  const chosen = dropped;
  dropped = undefined;
  return chosen;
}

/** A file dropped anywhere on the page becomes a new scenario. @param {AbortSignal} signal */
export function acceptDrops(signal) {
  /** @param {DragEvent} event */
  function hover(event) {
    if (!event.dataTransfer?.types.includes("Files")) return false;
    event.preventDefault();
    document.body.classList.toggle("dragging", event.type === "dragover");
    return true;
  }
  /** @param {DragEvent} event */
  function drop(event) {
    if (!hover(event) || !event.dataTransfer) return;
    const { files, items } = event.dataTransfer;
    const entry = items.length === 1 ? items[0].webkitGetAsEntry() : undefined;
    dropped = entry?.isDirectory
      ? tablesIn(/** @type {FileSystemDirectoryEntry} */ (entry))
      : Promise.resolve({ files: [...files] });
    go(routes.home);
  }
  addEventListener("dragover", hover, { signal });
  addEventListener("dragleave", hover, { signal });
  addEventListener("drop", drop, { signal });
}

/** @param {FileSystemDirectoryEntry} folder @returns {Promise<Chosen>} */
async function tablesIn(folder) {
  const reader = folder.createReader();
  /** @type {File[]} */
  const files = [];
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return { files: files.filter(isTable), folder: folder.name };
    for (const entry of /** @type {FileSystemFileEntry[]} */ (batch.filter(({ isFile }) => isFile)))
      files.push(await new Promise((resolve, reject) => entry.file(resolve, reject)));
  }
}

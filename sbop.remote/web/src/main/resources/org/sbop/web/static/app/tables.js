// Reads and compares scenarios in their JSON form, whatever their kind.
import { get, path } from "./api.js";

/** @import { Row, Tables } from "./types.js" */

/** The columns that say which row this is, where it has an id. */
const IDENTITY = ["order", "product", "id"];

/** @param {string} scenario @param {number} version @param {AbortSignal} signal @returns {Promise<Tables>} */
export const tablesOf = (scenario, version, signal) =>
  get(path`/api/scenarios/${scenario}/file?version=${version}&format=json`, signal);

/** @param {unknown} value @returns {value is Row} */
const isRow = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** A table's own rows; one of a single row counts too. @param {Tables} tables @param {string} name @returns {Row[]} */
export function rowsOf(tables, name) {
  return [tables[name]].flat().filter(isRow);
}

/** @param {Tables} tables */
export const tableNames = (tables) => Object.keys(tables).filter((name) => rowsOf(tables, name).length > 0);

/** Those that a reader may change. @param {Tables} tables */
export function settingNames(tables) {
  const fixed = ["sbop", "kind", "name", ...tableNames(tables)];
  return Object.keys(tables).filter((name) => !fixed.includes(name) && cellText(tables[name]) !== "");
}

/** A value as one would type it into a cell. @param {unknown} value @returns {string} */
export function cellText(value) {
  if (Array.isArray(value)) return value.map(cellText).join(", ");
  if (!isRow(value)) return `${value ?? ""}`;
  return Object.entries(value)
    .map(([key, part]) => `${key}: ${cellText(part)}`)
    .join(", ");
}

/** A few values that tell a row from the others. @param {Row} row */
export function rowName(row) {
  const values = "id" in row ? IDENTITY.map((column) => row[column]) : Object.values(row).slice(0, 4);
  return values.map(cellText).filter(Boolean).join(" / ");
}

/** @param {Row} before @param {Row} after @param {string[]} columns */
function changedCells(before, after, columns) {
  return [...new Set(columns)].flatMap((column) => {
    const [was, is] = [before, after].map((row) => cellText(row[column]) || "none");
    return was === is ? [] : [`${column} ${was} → ${is}`];
  });
}

/** The rows of one list that the other lacks. @param {Row[]} rows @param {Row[]} others */
function without(rows, others) {
  /** @type {Map<string, number>} */
  const left = new Map();
  /** @param {Row} row */
  const key = (row) =>
    JSON.stringify(
      Object.keys(row)
        .sort()
        .map((column) => [column, cellText(row[column])]),
    );
  for (const text of others.map(key)) left.set(text, (left.get(text) ?? 0) + 1);
  return rows.filter((row) => {
    const text = key(row);
    const copies = left.get(text) ?? 0;
    left.set(text, copies - 1);
    return copies <= 0;
  });
}

/** What makes the second scenario of the first. @param {Tables} before @param {Tables} after @returns {{subject: string, text: string}[]} */
export function differences(before, after) {
  const settings = changedCells(before, after, [before, after].flatMap(settingNames));
  const tables = [...new Set([before, after].flatMap(tableNames))].flatMap((name) => {
    const gone = without(rowsOf(before, name), rowsOf(after, name));
    const come = without(rowsOf(after, name), rowsOf(before, name));
    /** Rows without an id are paired only where one row stands for one. @param {Row} row */
    const identity = (row) => ("id" in row ? rowName(row) : gone.length === 1 && come.length === 1 ? "" : row);
    const earlier = new Map(gone.map((row) => [identity(row), row]));
    const lines = come.map((row) => {
      const was = earlier.get(identity(row));
      if (!was) return `a new row (${cellText(row)})`;
      earlier.delete(identity(row));
      return `${rowName(was)}: ${changedCells(was, row, [was, row].flatMap(Object.keys)).join("; ")}`;
    });
    lines.push(...[...earlier.values()].map((row) => `a row less (${cellText(row)})`));
    return lines.map((text) => ({ subject: name, text }));
  });
  return [...settings.map((text) => ({ subject: "settings", text })), ...tables];
}

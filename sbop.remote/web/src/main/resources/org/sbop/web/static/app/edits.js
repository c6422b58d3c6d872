// The changes that a what-if can make. Each reads the scenario as the earlier changes left it.
import { field, input, Picker, plainOptions } from "./forms.js";
import { cellText, rowName, rowsOf, settingNames, tableNames } from "./tables.js";

/** @import { Row, Tables } from "./types.js" */

/** @typedef {{text: string, apply: (tables: Tables) => void}} Change */
/** @typedef {{fields: HTMLElement[], change: () => Change}} Editor */

/** Absences are cut off at the horizon, so this means for good. */
const FOR_GOOD = "2199-12-31";
const MOST_OPTIONS = 2000;
const SETTINGS = "settings";
const REQUIRED = { required: "" };

/** A scenario's time, for a datetime-local control. @param {unknown} time */
export function forControl(time) {
  const [, day, clock = "00:00"] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d))?/.exec(cellText(time)) ?? [];
  return day ? `${day}T${clock}` : "";
}

/** @param {HTMLInputElement} control */
export const timeIn = (control) => control.value.replace("T", " ");

/** @param {Tables} tables @param {string} name @param {Row} row */
function addRow(tables, name, row) {
  tables[name] = [...rowsOf(tables, name), row];
}

/** @param {Tables} tables @returns {Editor} */
function absence(tables) {
  const held = new Set(rowsOf(tables, "orders").flatMap(({ holds }) => [holds].flat().map(cellText)));
  const options = rowsOf(tables, "resources")
    .filter(
      ({ id, renewable, scope }) => cellText(renewable) !== "false" && scope !== "order" && !held.has(cellText(id)),
    )
    .flatMap((resource) => {
      const [id, units] = [cellText(resource.id), Number(resource.count ?? 1)];
      const each = Array.from({ length: Math.min(units, MOST_OPTIONS) }, (_, at) => `${id}#${at + 1}`);
      return units > 1 ? [...plainOptions(each), { value: id, text: `all ${id}` }] : plainOptions([id]);
    });
  const who = new Picker("who", "Person or machine", options);
  who.select.required = true;
  const from = input("from", "date", forControl(tables.now ?? tables.start).slice(0, 10), REQUIRED);
  const to = input("to", "date", "");
  from.addEventListener("change", () => to.setAttribute("min", from.value));
  to.min = from.value;
  return {
    fields: [
      who.element,
      field("First day out", from),
      field("Last day out", to, "Leave it empty for the whole plan."),
    ],
    change() {
      const row = { who: who.value, from: from.value, to: to.value || FOR_GOOD };
      const text = `${row.who} out from ${row.from}${to.value && ` to ${row.to}`}`;
      return { text, apply: (copy) => addRow(copy, "absences", row) };
    },
  };
}

/** @param {Tables} tables @returns {Editor} */
function dueDate(tables) {
  const orders = rowsOf(tables, "orders");
  const options = orders.map(({ id, due }) => ({
    value: cellText(id),
    text: cellText(id),
    about: due ? `It is due ${cellText(due)}.` : "It has no due date.",
  }));
  const order = new Picker("order", "Order", options);
  const due = input("due", "datetime-local", "", REQUIRED);
  order.follow(() => {
    due.value = forControl(orders[order.select.selectedIndex]?.due);
  });
  return {
    fields: [order.element, field("New due date", due)],
    change() {
      const [id, time] = [order.value, timeIn(due)];
      /** @param {Tables} copy */
      function apply(copy) {
        for (const row of rowsOf(copy, "orders")) if (cellText(row.id) === id) row.due = time;
      }
      return { text: `${id} due ${time}`, apply };
    },
  };
}

/** @param {Tables} tables @returns {Editor} */
function rushOrder(tables) {
  const orders = rowsOf(tables, "orders");
  const taken = new Set(orders.map((order) => cellText(order.id)));
  let number = 1;
  while (taken.has(`RUSH-${number}`)) number++;
  const id = input("id", "text", `RUSH-${number}`, REQUIRED);
  const products = [...new Set(rowsOf(tables, "activities").map((activity) => cellText(activity.product)))];
  const product = new Picker("product", "Product", plainOptions(products));
  const release = input("release", "datetime-local", forControl(tables.now ?? tables.start), REQUIRED);
  const due = input("due", "datetime-local", "", REQUIRED);
  const highest = orders.reduce((most, order) => Math.max(most, Number(order.penalty) || 0), 0);
  const penalty = input("penalty", "number", `${highest}`, { min: "0", step: "any", ...REQUIRED });
  const period = cellText(rowsOf(tables, "costs")[0]?.period) || "24h";
  const parts = input("parts", "checkbox", "", { checked: "" });
  const partsField = field("It brings its own parts", parts, "Or else it draws on the stock of the other orders.");
  product.follow(() => {
    partsField.hidden = suppliedArticles(tables, product.value).length === 0;
  });
  return {
    fields: [
      field("Order", id),
      product.element,
      field("Earliest start", release),
      field("Due", due),
      field("Penalty", penalty, `For each ${period} late`),
      partsField,
    ],
    change() {
      const [name, at] = [id.value.trim(), timeIn(release)];
      if (taken.has(name)) throw new Error(`There is an order ${name} already. Give this one another name.`);
      // It takes a bay or fixture if the product's other orders do.
      const { holds } = orders.find((order) => cellText(order.product) === product.value) ?? {};
      const row = { id: name, product: product.value, release: at, due: timeIn(due), penalty: penalty.value, holds };
      const articles = parts.checked ? suppliedArticles(tables, product.value) : [];
      /** @param {Tables} copy */
      function apply(copy) {
        addRow(copy, "orders", { ...row });
        for (const [article, quantity] of articles) addRow(copy, "supplies", { article, quantity, at });
      }
      return { text: `rush order ${name} (${row.product}) due ${row.due}`, apply };
    },
  };
}

/**
 * The bought-in articles of one piece, and how many it takes. Of assembly alternatives only some run, so it may be fewer.
 * @param {Tables} tables @param {string} product
 */
function suppliedArticles(tables, product) {
  const activities = rowsOf(tables, "activities").filter((activity) => cellText(activity.product) === product);
  const made = new Set(activities.map(({ makes }) => cellText(makes)));
  /** @type {Map<string, number>} */
  const needs = new Map();
  for (const article of activities.flatMap(({ uses }) => [uses ?? []].flat().map(cellText)))
    if (!made.has(article)) needs.set(article, (needs.get(article) ?? 0) + 1);
  return [...needs];
}

/** Any cell or setting, which is all that a study of any kind needs. @param {Tables} tables @returns {Editor} */
function anyValue(tables) {
  const table = new Picker("table", "Table", plainOptions([...tableNames(tables), SETTINGS]));
  const filter = input("filter", "search", "");
  const filterField = field("Find a row", filter);
  const row = new Picker("row", "Row");
  const column = new Picker("column", "Column");
  const value = input("value", "text", "");
  /** @param {Tables} from @param {string} name */
  const rows = (from, name) => (name === SETTINGS ? [from] : rowsOf(from, name));
  function showValue() {
    value.value = cellText(rows(tables, table.value)[Number(row.value)]?.[column.value]);
  }
  function offerRows() {
    const all = rows(tables, table.value);
    const settings = table.value === SETTINGS;
    filterField.hidden = all.length <= MOST_OPTIONS;
    row.element.hidden = settings;
    const wanted = filterField.hidden ? "" : filter.value.toLowerCase();
    const options = all.map((each, at) => ({ value: `${at}`, text: settings ? SETTINGS : rowName(each) }));
    row.offer(options.filter(({ text }) => text.toLowerCase().includes(wanted)).slice(0, MOST_OPTIONS));
    const columns = settings ? settingNames(tables) : [...new Set(all.flatMap(Object.keys))];
    column.offer(plainOptions(columns), columns.includes(column.value) ? column.value : columns.at(-1));
    showValue();
  }
  row.select.required = column.select.required = true;
  filter.addEventListener("input", offerRows);
  table.follow(offerRows);
  row.follow(showValue);
  column.follow(showValue);
  return {
    fields: [
      table.element,
      filterField,
      row.element,
      column.element,
      field("New value", value, "As in a spreadsheet's cell."),
    ],
    change() {
      const [name, at, key, text] = [table.value, Number(row.value), column.value, value.value.trim()];
      const original = rows(tables, name)[at];
      const title = name === SETTINGS ? "" : rowName(original);
      /** Taking back an earlier change may have moved or removed the row. @param {Tables} copy */
      function apply(copy) {
        const all = rows(copy, name);
        const same = (/** @type {Row} */ other) => !("id" in original) || other.id === original.id;
        const target = all[at] && same(all[at]) ? all[at] : all.find((other) => rowName(other) === title);
        if (target) target[key] = text || undefined;
      }
      return { text: `${key}${title && ` of ${title}`}: ${text || "none"}`, apply };
    },
  };
}

/** @type {{value: string, text: string, hallsOnly: boolean, editor: (tables: Tables) => Editor}[]} */
export const EDITS = [
  { value: "absence", text: "Take a person out", hallsOnly: true, editor: absence },
  { value: "due", text: "Move a due date", hallsOnly: true, editor: dueDate },
  { value: "rush", text: "Add a rush order", hallsOnly: true, editor: rushOrder },
  { value: "value", text: "Change any value", hallsOnly: false, editor: anyValue },
];

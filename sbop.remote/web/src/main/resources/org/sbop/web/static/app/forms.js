import { el, fill } from "../dom.js";

/** @import { Child } from "../dom.js" */

/** @typedef {{value: string, text: string, about?: string}} Option */

let fields = 0;

/** A control under its label, with a line of help. @param {string} label @param {HTMLElement} control @param {Child} [help] */
export function field(label, control, help) {
  const input = control.matches("input, select") ? control : control.querySelector("input, select");
  const id = `field-${++fields}`;
  input?.setAttribute("id", id);
  input?.setAttribute("aria-describedby", `${id}-help`);
  return el(
    "div",
    { class: "field" },
    el("label", { for: id }, label),
    control,
    el("small", { id: `${id}-help` }, help),
  );
}

/** @param {string} name @param {string} type @param {string} value @param {Record<string, string>} [attributes] */
export const input = (name, type, value, attributes) => el("input", { name, type, value, ...attributes });

/** @param {string} text */
export const submit = (text) => el("button", { type: "submit", class: "primary" }, text);

/** @param {string[]} names @returns {Option[]} */
export const plainOptions = (names) => names.map((name) => ({ value: name, text: name }));

/** A labelled list to choose from, which describes what is chosen. Its options may change while it is shown. */
export class Picker {
  #about = el("span", {});
  /** @type {Option[]} */
  #options = [];

  /** @param {string} name @param {string} label @param {Option[]} [options] */
  constructor(name, label, options = []) {
    this.select = el("select", { name });
    this.element = field(label, this.select, this.#about);
    this.select.addEventListener("change", () => this.#describe());
    this.offer(options);
  }

  get value() {
    return this.select.value;
  }

  /** Keeps the choice if it is still there. @param {Option[]} options */
  offer(options, chosen = this.value) {
    if (JSON.stringify(options) !== JSON.stringify(this.#options))
      fill(
        this.select,
        options.map(({ value, text }) => el("option", { value }, text)),
      );
    this.#options = options;
    this.select.selectedIndex = Math.max(
      0,
      options.findIndex(({ value }) => value === chosen),
    );
    this.#describe();
  }

  /** Calls the listener now, and whenever the reader chooses. @param {() => void} listener */
  follow(listener) {
    this.select.addEventListener("change", listener);
    listener();
  }

  #describe() {
    this.#about.textContent = this.#options[this.select.selectedIndex]?.about ?? "";
  }
}

/** Radio buttons that look like tabs. @param {string} name @param {string} label @param {Option[]} options
 * @param {(value: string) => void} choose is called with the first at once */
export function tabs(name, label, options, choose) {
  const choices = options.map(({ value, text }, at) => {
    const radio = input(name, "radio", value, at === 0 ? { checked: "" } : {});
    radio.addEventListener("change", () => choose(value));
    return el("label", {}, radio, text);
  });
  choose(options[0].value);
  return el("div", { class: "tabs", role: "radiogroup", "aria-label": label }, ...choices);
}

import { button, el, fill } from "../dom.js";
import { problemBox } from "./problems.js";
/** @import { Child } from "../dom.js" */

/** Fills anew, and gives the keyboard's focus back to the element with the same data-key.
 * @param {Element} element @param {Child[]} children */
export function refill(element, children) {
  const focused = document.activeElement;
  const key = element.contains(focused) && focused?.getAttribute("data-key");
  fill(element, children);
  const again = key && element.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (again instanceof HTMLElement) again.focus({ preventScroll: true });
}

/** The top of a screen. @param {Child[]} title @param {Child[]} actions */
export function screenHead(title, actions) {
  return el("div", { class: "screen-head" }, el("div", {}, ...title), el("div", { class: "actions" }, ...actions));
}

/** A place where actions show what went wrong. */
export class Outcome {
  element = el("div", { class: "outcome" });

  /**
   * Runs an action. Its control cannot start it again meanwhile, but keeps the keyboard's focus.
   * @param {() => Promise<unknown>} action @param {Element} [control]
   */
  async attempt(action, control = this.element) {
    if (control.hasAttribute("aria-busy")) return;
    control.setAttribute("aria-busy", "true");
    fill(this.element, []);
    try {
      await action();
    } catch (error) {
      const menu = control.closest("details.menu");
      // It would cover the message.
      if (menu instanceof HTMLDetailsElement) fold(menu);
      fill(this.element, [problemBox(error)]);
      this.element.scrollIntoView({ block: "nearest" });
    } finally {
      control.removeAttribute("aria-busy");
    }
  }

  /** @param {string} text @param {() => Promise<unknown>} action @param {Record<string, string>} [attributes] */
  button(text, action, attributes) {
    const control = button(text, () => this.attempt(action, control), attributes);
    return control;
  }

  /** @param {HTMLFormElement} form @param {() => Promise<unknown>} action */
  onSubmit(form, action) {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.attempt(action, form.querySelector("[type=submit]") ?? form);
    });
    return form;
  }

  /** A button that unfolds a list of actions.
   * @param {string} text @param {{title: string, about?: string, action: () => Promise<unknown>}[]} entries */
  menu(text, entries) {
    const choices = entries.map(({ title, about, action }) => {
      const choice = button(title, () => this.attempt(action, fold(menu)));
      if (about) choice.append(el("small", {}, about));
      return choice;
    });
    const menu = dropDown(text, choices);
    return menu;
  }
}

/** A button that unfolds a panel, until Esc is pressed or the focus leaves. @param {string} text @param {Child[]} content */
export function dropDown(text, content) {
  const panel = el("div", { tabindex: "-1" }, ...content);
  const menu = el("details", { class: "menu" }, el("summary", { class: "button" }, text), panel);
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && menu.contains(relatedTarget))) menu.open = false;
  });
  menu.addEventListener("keydown", (event) => event.key === "Escape" && fold(menu));
  return menu;
}

/** Closes a drop-down, and returns its button. @param {HTMLDetailsElement} menu */
function fold(menu) {
  const summary = /** @type {HTMLElement} */ (menu.firstElementChild);
  summary.focus();
  menu.open = false;
  return summary;
}

/** Asks before something is deleted. @param {string} question @param {string} consequence @returns {Promise<boolean>} */
export function confirmed(question, consequence) {
  const dialog = el(
    "dialog",
    { "aria-labelledby": "question" },
    el("h2", { id: "question" }, question),
    el("p", {}, `${consequence} This cannot be undone.`),
  );
  dialog.append(
    el(
      "div",
      { class: "actions" },
      button("Keep it", () => dialog.close()),
      button("Delete", () => dialog.close("delete"), { class: "danger" }),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((answer) =>
    dialog.addEventListener("close", () => {
      dialog.remove();
      answer(dialog.returnValue === "delete");
    }),
  );
}

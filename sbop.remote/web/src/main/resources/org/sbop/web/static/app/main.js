import { button, el, fill } from "../dom.js";
import { get, hasStatus, keepToken, session } from "./api.js";
import { comparisonScreen } from "./comparison.js";
import { acceptDrops } from "./drop.js";
import { follow, on } from "./events.js";
import { homeScreen } from "./home.js";
import { problemBox } from "./problems.js";
import { routes } from "./routes.js";
import { runScreen } from "./run.js";
import { scenarioScreen } from "./scenario.js";
import { sidebar } from "./sidebar.js";
import { redeemCode, signIn } from "./sign-in.js";
import { whatIfScreen } from "./what-if.js";

/** @import { Screen, Server, Visit } from "./types.js" */

/** @type {Map<string, (visit: Visit) => Promise<Screen>>} */
const SCREENS = new Map([
  ["", homeScreen],
  ["scenarios", scenarioScreen],
  ["what-if", whatIfScreen],
  ["runs", runScreen],
  ["compare", comparisonScreen],
]);

/** Lasts while one token is in use. */
let signedIn = new AbortController();
/** Lasts while one screen is shown. */
let visit = new AbortController();

async function start() {
  const remark = await redeemCode();
  if (!session.token) return askForToken(remark);
  try {
    open(await get("/api/server"));
  } catch (error) {
    if (hasStatus(error, 401)) return;
    fill(document.body, [el("main", {}, problemBox(error), el("p", {}, "The page keeps trying."))]);
    setTimeout(start, 2000);
  }
}

/** @param {string} [remark] */
function askForToken(remark) {
  signedIn.abort();
  visit.abort();
  keepToken("");
  signIn(start, remark);
}

/** @param {Server} server */
function open(server) {
  signedIn.abort();
  signedIn = new AbortController();
  const { signal } = signedIn;
  Object.assign(session, { mayChange: server.access === "full", limits: server.limits });
  const main = el("main", { tabindex: "-1" });
  const connection = el("div", { class: "connection", role: "status" });
  const side = sidebar(server, () => askForToken(), signal);
  const skip = button("Skip to the content", () => main.focus(), { class: "skip" });
  fill(document.body, [el("div", { class: "frame" }, skip, side.element, el("div", {}, connection, main))]);
  let unanswered = false;
  /** @param {boolean} takeFocus */
  async function show(takeFocus) {
    visit.abort();
    visit = new AbortController();
    const own = visit.signal;
    main.setAttribute("aria-busy", "true");
    unanswered = false;
    const screen = await currentScreen(own).catch((error) => {
      if (!own.aborted) unanswered = hasStatus(error, 0) || hasStatus(error, 503);
      return failure(error);
    });
    if (own.aborted) return;
    document.title = `${screen.title} – SBOP`;
    fill(main, screen.content);
    main.removeAttribute("aria-busy");
    side.mark(screen.scenario);
    scrollTo(0, 0);
    if (takeFocus) main.focus({ preventScroll: true });
  }
  const lost = "The server does not answer. Nothing is lost: the page goes on when it is back, and so do the runs.";
  on(["lost"], () => connection.hasChildNodes() || fill(connection, [lost]), signal);
  on(["ready"], () => fill(connection, []), signal);
  on(["ready"], () => unanswered && show(false), signal);
  addEventListener("hashchange", () => (location.hash.startsWith("#code=") ? start() : show(true)), { signal });
  if (session.mayChange) acceptDrops(signal);
  follow(signal);
  show(false);
}

/** @param {AbortSignal} signal */
async function currentScreen(signal) {
  const [address, search] = location.hash.slice(2).split("?");
  const [name, ...ids] = address.split("/").map(decodeURIComponent);
  const screen = SCREENS.get(name);
  if (!screen) throw new Error("The page has no such address.");
  return screen({ ids, query: new URLSearchParams(search), signal });
}

/** @param {unknown} error @returns {Screen} */
function failure(error) {
  const title = hasStatus(error, 404) ? "It is not here, or no longer" : "This cannot be shown";
  return {
    title,
    content: [el("h1", {}, title), problemBox(error), el("p", {}, el("a", { href: routes.home }, "Go to the start"))],
  };
}

session.addEventListener("refused", () => {
  if (session.token) askForToken("The server does not accept this token.");
});
start();

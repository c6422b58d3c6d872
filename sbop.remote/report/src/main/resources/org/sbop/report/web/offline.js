// The entry point of the offline page, which carries its view in a script element.
import { renderReport } from "./report.js";

/** @type {import("./report.js").AnyView} */
const view = JSON.parse(document.getElementById("view")?.textContent ?? "");
document.title = `${view.name} – SBOP plan`;
const gantt = renderReport(document.getElementById("report") ?? document.body, view);
addEventListener("beforeprint", () => gantt?.preparePrint());

import { el, fill } from "../dom.js";
import { keepToken } from "./api.js";
import { field, submit } from "./forms.js";

/** Exchanges the code in the address that sbop serve printed for the token. Says what went wrong, if anything. */
export async function redeemCode() {
  const code = /^#code=(.+)/.exec(location.hash)?.[1];
  if (!code) return undefined;
  history.replaceState(null, "", "#/");
  // Not through the usual call: a used code must not cost the reader the token that they have.
  const response = await fetch("/login", {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ code }),
  }).catch(() => undefined);
  if (!response?.ok) return "The address that you opened works only once, and for 15 minutes.";
  keepToken((await response.json()).token);
  return undefined;
}

/** Asks for the token. The address stays, so a link leads on to its screen. @param {() => void} then @param {string} [remark] */
export function signIn(then, remark) {
  const token = el("input", {
    type: "password",
    name: "token",
    required: "",
    autocomplete: "current-password",
    pattern: "\\s*[!-~]+\\s*",
    title: "A token has no spaces or accents.",
  });
  const form = el(
    "form",
    { class: "card sign-in" },
    el("img", { src: "/web/app/icon.svg", alt: "", width: "44", height: "44" }),
    el("h1", {}, "Sign in to SBOP"),
    el("p", {}, "On the server, ", el("code", {}, "./sbop token"), " prints the token."),
    remark && el("p", { class: "problem", role: "alert" }, remark),
    field("Token", token, "This browser keeps it until you sign out."),
    submit("Sign in"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    keepToken(token.value.trim());
    then();
  });
  document.title = "Sign in – SBOP";
  fill(document.body, [el("main", {}, form)]);
  token.focus();
}

import { el } from "../dom.js";

/** @import { Problem } from "./types.js" */

const TOKEN = "sbop.token";

/** The reader's token and rights. It fires "refused" when the server does not accept the token. */
export const session = Object.assign(new EventTarget(), {
  token: recall(),
  mayChange: false,
  /** @type {Record<string, number>} */
  limits: {},
});

function recall() {
  try {
    return localStorage.getItem(TOKEN) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} token empty to sign out */
export function keepToken(token) {
  session.token = token;
  try {
    if (token) localStorage.setItem(TOKEN, token);
    else localStorage.removeItem(TOKEN);
  } catch {
    // Where the browser forbids storage, the token lasts until the next reload.
  }
}

/** The server's problem document. The status is 0 if there was no answer. */
export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** @param {unknown} error @param {number} status */
export const hasStatus = (error, status) => error instanceof Refusal && error.problem.status === status;

/** Escapes every value put into a path. @param {TemplateStringsArray} parts @param {(string | number)[]} values */
export function path(parts, ...values) {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Those without a value are left out. @param {Record<string, string | number | null | undefined>} values */
export function query(values) {
  const given = Object.entries(values).flatMap(([key, value]) => ((value ?? "") === "" ? [] : [[key, `${value}`]]));
  return given.length > 0 ? `?${new URLSearchParams(given)}` : "";
}

/** @param {string} address @param {RequestInit} [options] */
export async function call(address, options = {}) {
  const headers = { Authorization: `Bearer ${session.token}`, ...options.headers };
  const response = await fetch(address, { ...options, headers }).catch((error) => {
    if (options.signal?.aborted) throw error;
    throw new Refusal({ status: 0, title: "No answer", detail: "The server does not answer. Is it still running?" });
  });
  if (response.ok) return response;
  const { status, statusText } = response;
  if (status === 401) session.dispatchEvent(new Event("refused"));
  const problem = await response.json().catch(() => ({}));
  throw new Refusal({ title: statusText, detail: `The server answered with status ${status}.`, ...problem, status });
}

/** @template T @param {string} address @param {AbortSignal} [signal] @returns {Promise<T>} */
export async function get(address, signal) {
  return (await call(address, { signal })).json();
}

/** @template T @param {string} address @param {object} [body] a file, or else sent as JSON @returns {Promise<T>} */
export async function post(address, body) {
  const file = body instanceof Blob;
  const headers = { "Content-Type": file ? "application/octet-stream" : "application/json" };
  return (await call(address, { method: "POST", headers, body: file ? body : JSON.stringify(body) })).json();
}

/** @param {string} address */
export const remove = (address) => call(address, { method: "DELETE" });

/** A plain link could not carry the token. @param {string} address @param {string} name unless the server gives one */
export async function download(address, name) {
  const response = await call(address);
  const disposition = response.headers.get("Content-Disposition") ?? "";
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  const given = encoded ? decodeURIComponent(encoded) : /filename="([^"]+)"/.exec(disposition)?.[1];
  const href = URL.createObjectURL(await response.blob());
  el("a", { href, download: given ?? name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

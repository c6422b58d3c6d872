import { call, hasStatus } from "./api.js";

const RETRY_MILLISECONDS = 1000;
/** Connections that broke without a word show only by the lack of the server's keep-alive lines. */
const LONGEST_SILENCE = 60_000;
const bus = new EventTarget();
let stream = new AbortController();

/**
 * Listens to an event of /api/events, or to "lost". Nothing is replayed, so on "ready" fetch anew what you show.
 * @template T
 * @param {string[]} names @param {(data: T) => unknown} handler @param {AbortSignal} signal
 */
export function on(names, handler, signal) {
  for (const name of names)
    bus.addEventListener(name, (event) => handler(/** @type {CustomEvent<T>} */ (event).detail), { signal });
}

/** Follows the server's events while the page is in sight: a browser allows all its tabs only six connections.
 * @param {AbortSignal} signal */
export function follow(signal) {
  function reconnect() {
    stream.abort();
    stream = new AbortController();
    if (!document.hidden && !signal.aborted) keepReading(stream.signal);
  }
  document.addEventListener("visibilitychange", reconnect, { signal });
  signal.addEventListener("abort", () => stream.abort());
  reconnect();
}

/** @param {AbortSignal} signal */
async function keepReading(signal) {
  while (!signal.aborted) {
    const error = await read(signal).catch((failure) => failure);
    if (signal.aborted || hasStatus(error, 401)) return;
    bus.dispatchEvent(new CustomEvent("lost"));
    await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
  }
}

/** EventSource cannot send a token. @param {AbortSignal} signal */
async function read(signal) {
  const { body } = await call("/api/events", { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  while (reader) {
    const silence = setTimeout(() => reader.cancel(), LONGEST_SILENCE);
    const { done, value } = await reader.read().finally(() => clearTimeout(silence));
    if (done) return;
    const events = (rest + value).split("\n\n");
    rest = events.pop() ?? "";
    for (const event of events) {
      const [name, data] = [/^event: (.*)$/m, /^data: ([^\n]*)/m].map((line) => line.exec(event)?.[1]);
      if (name && data) bus.dispatchEvent(new CustomEvent(name, { detail: JSON.parse(data) }));
    }
  }
}

/**
 * Runs a fetch-and-show once at a time, and once more if it was asked for meanwhile, so the newest answer shows last.
 * One that fails leaves the screen as it is: the next event brings another try.
 * @param {() => Promise<unknown>} refresh
 */
export function coalesced(refresh) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      await refresh().catch((error) => "problem" in error || error.name === "AbortError" || reportError(error));
    }
    running = false;
  };
}

// Requests to the server. Addresses are relative, so each carries the token in the page's own.

import { state, update } from "./state.js";

export class Refusal extends Error {
  /** @param {Mistake[]} mistakes @param {number} [status] */
  constructor(mistakes, status = 0) {
    super(mistakes[0]?.text.en);
    this.mistakes = mistakes;
    this.status = status;
  }

  /** @param {string} ja @param {string} en */
  static saying(ja, en) {
    return new Refusal([{ file: null, line: null, key: null, text: { ja, en } }]);
  }

  /** @param {unknown} error */
  static from(error) {
    return error instanceof Refusal ? error : Refusal.saying(String(error), String(error));
  }
}

/** @param {string} route @param {object} body a file, or what is sent as JSON */
export async function send(route, body) {
  const request = { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(`api/${route}`, request).catch(() => {
    throw Refusal.saying(
      "dodome に接続できません。終了している場合は、「テキスト」の内容をコピーして保管し、起動し直してください",
      "dodome cannot be reached. If it has stopped, copy your work from the Text tab and start it again",
    );
  });
  if (!response.ok) throw new Refusal((await response.json()).mistakes, response.status);
  return response;
}

/** @template T @param {string} route @param {object} [body] @returns {Promise<T>} */
export async function call(route, body = {}) {
  return (await send(route, body)).json();
}

/** What every request about the open project says. */
export function source() {
  return { path: state.project?.path, text: state.project?.now.text, lang: state.lang };
}

/**
 * One question about the open project. It has one request under way at most, and knows if its answer is out of date.
 * @template T
 */
export class Query {
  /** @type {T | null} */ #value = null;
  /** @type {Mistake[]} */ #mistakes = [];
  /** @type {object | null} */ #project = null;
  /** @type {unknown[]} */ #answered = [];
  #isBusy = false;
  #ask;

  /** @param {string | ((request: object) => Promise<T>)} route */
  constructor(route) {
    this.#ask = typeof route === "string" ? (/** @type {object} */ request) => call(route, request) : route;
  }

  /** The answer so far. It asks again whenever the project or `details` change. @returns {Answer<T>} */
  follow(details = {}) {
    const answer = this.last(details);
    if (answer.status !== "outdated") return answer;
    if (!state.pending) this.run(details);
    return { ...answer, status: "waiting" };
  }

  /** The answer so far, without asking. @returns {Answer<T>} */
  last(details = {}) {
    if (this.#project !== state.project) {
      [this.#project, this.#value, this.#mistakes, this.#answered] = [state.project, null, [], []];
    }
    const isCurrent = !state.pending && inputsOf(details).every((input, index) => input === this.#answered[index]);
    const settled = this.#mistakes.length ? "failed" : "current";
    const status = this.#isBusy ? "waiting" : isCurrent ? settled : "outdated";
    return { value: this.#value, mistakes: this.#mistakes, status };
  }

  /**
   * @param {object} [details]
   * @param {{request: object, edited: Promise<Snapshot>}} [ahead] an edit that is under way, to ask about its result
   */
  async run(details = {}, ahead) {
    if (this.#isBusy) return;
    const [project, [text, ...rest]] = [state.project, inputsOf(details)];
    this.#isBusy = true;
    const asking = this.#ask({ ...source(), ...details, ...ahead?.request });
    const [reply, about] = await Promise.allSettled([asking, ahead?.edited ?? { text }]);
    this.#isBusy = false;
    if (project === this.#project && about.status === "fulfilled") {
      this.#answered = [about.value.text, ...rest];
      this.#mistakes = reply.status === "rejected" ? Refusal.from(reply.reason).mistakes : [];
      if (reply.status === "fulfilled") this.#value = reply.value;
    }
    update();
  }
}

/** All that an answer depends on. Every field compares it at every drawing, so the text is not copied. @param {object} details */
const inputsOf = (details) => [
  state.project?.now.text,
  state.project?.path,
  state.lang,
  state.epoch,
  JSON.stringify(details),
];

/** The check of the open project, which the forms and the results both follow. @type {Query<Checked>} */
export const checked = new Query("check");

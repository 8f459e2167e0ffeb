// A search that runs only when it is asked to, with its progress and its result.

import { Query, call, checked } from "../api.js";
import { complain } from "../dialog.js";
import { h } from "../dom.js";
import { settled } from "../editing.js";
import { t, update } from "../state.js";
import { answered } from "./parts.js";
import { downloadButton } from "./report.js";

/** How often the progress is asked for, in ms. */
const POLL = 200;

export class Study {
  #job = "";
  /** @type {[number, number] | null} */
  #progress = null;
  /** @type {Query<Studied>} */
  #query = new Query(async (request) => {
    const job = (this.#job = crypto.randomUUID());
    const poll = async () => {
      const progress = await call("progress", { job }).catch(() => null);
      if (this.#job !== job) return;
      update(void (this.#progress = progress));
      setTimeout(poll, POLL);
    };
    poll();
    return call("study", { ...request, job }).finally(() => ([this.#job, this.#progress] = ["", null]));
  });

  /**
   * @param {object | null} search what the server is asked; null while the user has not said enough
   * @param {string} name of the files that it downloads as
   * @param {(result: Studied, isCurrent: boolean) => Child} [actions]
   */
  view(search, name, actions) {
    const answer = this.#query.last({ search });
    const start = () => settled().then(() => update(void this.#query.run({ search })));
    const stop = () => call("progress", { job: this.#job, stop: true }).catch(complain);
    const [done, total] = this.#progress ?? [0, 0];
    const disabled = !this.#job && (!search || checked.follow().status === "failed");
    const isCurrent = answer.status === "current";
    const downloads = ["html", "pdf", "xlsx"].map((format) =>
      downloadButton(format.toUpperCase(), name, { search, format }, "study"),
    );
    return [
      h(
        "div.toolbar",
        { key: "run" },
        h(
          "button.primary",
          { id: "run", disabled, onclick: this.#job ? stop : start },
          this.#job ? t("中止", "Stop") : t("実行", "Run"),
        ),
        this.#job
          ? h("progress.grow", {
              max: total || undefined,
              ...(total && { value: done }),
              "aria-label": t("進み具合", "Progress"),
            })
          : h("span.grow"),
        isCurrent && downloads,
      ),
      answered(answer, (result) => [actions?.(result, isCurrent), h("div.typeset.study", { html: result.html })]),
    ];
  }
}

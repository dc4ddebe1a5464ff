// What each tab is given: a way to keep a part of it up to date, and a way to act and report the outcome.

import { drawer, fill, h } from "../shared/dom.js";

const REFRESH_MS = 1500;

export class Tab {
  #problem = h("p.problem", { role: "alert" });
  #unreachable = h("p.problem", { role: "alert" });
  #done = h("p.done", { role: "status" });
  #refreshers = [];
  #open = true;
  messages = h("div.messages", {}, this.#unreachable, this.#problem, this.#done);

  constructor(session, language, t) {
    Object.assign(this, { session, language, t });
    this.#poll();
  }

  /** An element that shows `draw(data)`, drawn again whenever the data at `path()` changes. */
  watch(path, draw) {
    const element = h("div.stack", { tabindex: -1 });
    const redraw = drawer(element, draw);
    const refresh = async () => redraw(await this.session.request(path()));
    this.#refreshers.push(refresh);
    queueMicrotask(() => this.refresh());
    return element;
  }

  /** Fetch what does not change, once. */
  load(path, use) {
    this.report(async () => void use(await this.session.request(path)));
  }

  async refresh() {
    try {
      await Promise.all(this.#refreshers.map((refresh) => refresh()));
      fill(this.#unreachable);
    } catch (error) {
      const message = error.status ? error.message : this.t("unreachable");
      if (this.#unreachable.textContent !== message) fill(this.#unreachable, message);
    }
  }

  /** Whether it worked. `tell` words the device's answer. */
  async act(path, options = { body: {} }, tell = () => "") {
    return this.report(async () => tell(await this.session.request(path, options)));
  }

  download(path, name) {
    return this.report(() => this.session.download(path, name));
  }

  when(time) {
    return new Intl.DateTimeFormat(this.language, { dateStyle: "medium", timeStyle: "short" }).format(
      new Date(time),
    );
  }

  close() {
    this.#open = false;
  }

  /** Shows the message that `work` gives, or its error. */
  async report(work) {
    fill(this.#problem);
    fill(this.#done);
    try {
      fill(this.#done, await work());
    } catch (error) {
      fill(this.#problem, error.status ? error.message : this.t("unreachable"));
      return false;
    }
    await this.refresh();
    return true;
  }

  async #poll() {
    while (this.#open) {
      await new Promise((resolve) => setTimeout(resolve, REFRESH_MS));
      if (this.#open) await this.refresh();
    }
  }
}

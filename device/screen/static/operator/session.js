// The operator's session. It lives in this page's memory alone, so leaving the page signs out.

import { fetchOk } from "../shared/http.js";

const IDLE_MS = 3 * 60 * 1000;

export class Session {
  #key = null;
  #stays = false;
  #idle = 0;
  #ended;

  constructor(ended) {
    this.#ended = ended;
    for (const kind of ["pointerdown", "keydown"]) addEventListener(kind, () => this.#touch());
    addEventListener("pagehide", () => this.close());
  }

  get isOpen() {
    return this.#key !== null;
  }

  /** Unless it `stays`, it ends when nobody has touched the page for a while. */
  async open(password, stays) {
    this.#key = (await this.request("session", { body: { password } })).session;
    this.#stays = stays;
    this.#touch();
  }

  close() {
    if (!this.isOpen) return;
    const headers = { "X-Operator": this.#key };
    fetch("operator/api/session", { method: "DELETE", headers, keepalive: true }).catch(() => {});
    this.#key = null;
    this.#ended();
  }

  async request(path, options) {
    return (await this.#fetch(path, options)).json();
  }

  async download(path, name) {
    const href = URL.createObjectURL(await (await this.#fetch(path)).blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 10_000);
  }

  async #fetch(path, options = {}) {
    try {
      return await fetchOk(`operator/api/${path}`, {
        ...options,
        headers: { "X-Operator": this.#key ?? "" },
      });
    } catch (error) {
      if (error.status === 401) this.close();
      throw error;
    }
  }

  #touch() {
    clearTimeout(this.#idle);
    if (!this.#stays) this.#idle = setTimeout(() => this.close(), IDLE_MS);
  }
}

// A dialog that covers one half only, so that it turns with that half and the other person can carry on.

import { button, fill, h } from "../shared/dom.js";

export class Sheet {
  #half;
  #covered;
  #opener = null;
  #back = null;
  #opened = 0;

  constructor(half, covered) {
    this.#half = half;
    this.#covered = covered;
    const onkeydown = ({ key }) => key === "Escape" && (this.#back ? this.#back() : this.close());
    this.element = h("div.sheet", { role: "dialog", tabindex: -1, hidden: "", onkeydown });
  }

  get isWide() {
    return this.element.classList.contains("wide");
  }

  /** `content` may be a promise. `back` reopens the sheet before, and a `wide` one takes the whole screen. */
  async open(title, content, { back = null, wide = false } = {}) {
    const { t } = this.#half;
    const opened = ++this.#opened;
    if (this.element.hidden) this.#opener = document.activeElement;
    const body = await Promise.resolve(content).catch(() => h("p.problem", { role: "alert" }, t("failed")));
    if (opened !== this.#opened) return; // Closed meanwhile, perhaps because the visitor has left.
    this.#back = back;
    fill(
      this.element,
      h(
        "header",
        {},
        back && button(t("previous"), back, { look: "plain", glyph: "back" }),
        h("h3", {}, title),
        button(t("close"), () => this.close(), { look: "plain", glyph: "close" }),
      ),
      h("div.body", {}, body),
    );
    this.element.setAttribute("aria-label", title);
    this.element.classList.toggle("wide", wide);
    this.element.hidden = false;
    this.#covered.inert = true;
    (this.element.querySelector("[data-focus]") ?? this.element).focus({ preventScroll: true });
  }

  close() {
    this.#opened++;
    if (this.element.hidden) return;
    const focused = this.element.contains(document.activeElement);
    this.element.hidden = true;
    this.element.classList.remove("wide");
    this.element.removeAttribute("aria-label");
    this.element.replaceChildren();
    this.#covered.inert = false;
    if (focused) (this.#opener?.isConnected ? this.#opener : this.#half.stage).focus({ preventScroll: true });
  }
}

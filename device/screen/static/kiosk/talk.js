// The talk button. It is held down; or, for those who only tap and for screen readers, pressed twice.

import { h } from "../shared/dom.js";
import { icon } from "../shared/icons.js";

const TAP_MS = 300;
const TAIL_MS = 200; // People let go on their last syllable.

export class TalkButton {
  #half;
  #label = h("span");
  #downAt = null;
  #latched = false;
  #release = 0;
  #canHear = true;

  constructor(half) {
    this.#half = half;
    const isKey = (event) => event.key === " " || event.key === "Enter";
    const onKey = (act) => (event) => {
      if (!isKey(event)) return;
      event.preventDefault();
      if (!event.repeat) act(event);
    };
    const handlers = {
      onpointerdown: (event) => {
        if (event.button !== 0) return;
        this.element.setPointerCapture(event.pointerId);
        this.#down(event);
      },
      onpointerup: (event) => this.#up(event),
      onpointercancel: () => this.#stop(),
      onkeydown: onKey((event) => this.#down(event)),
      onkeyup: onKey((event) => this.#up(event)),
      onblur: () => this.#downAt !== null && this.#stop(),
      onclick: (event) => event.detail === 0 && this.#toggle(), // With no pointer and no key.
      oncontextmenu: (event) => event.preventDefault(),
    };
    this.element = h("button.talk.primary", { type: "button", ...handlers }, icon("microphone"), this.#label);
  }

  show(view, canHear) {
    const held = view.held?.language === this.#half.language;
    if (!held && this.element.classList.contains("held")) this.#latched = false;
    this.#canHear = canHear;
    this.element.classList.toggle("held", held);
    this.element.disabled =
      ["offline", "starting", "stopped"].includes(view.state) || (!canHear && view.audio === "card");
    this.#relabel();
  }

  #relabel() {
    const held = this.element.classList.contains("held");
    const key = this.#latched ? "talk.latched" : held ? "talk.held" : this.#canHear ? "talk" : "talk.enable";
    this.#label.textContent = this.#half.t(key);
  }

  #down({ timeStamp }) {
    if (this.#latched) this.#stop();
    else if (this.#start()) this.#downAt = timeStamp;
  }

  #up({ timeStamp }) {
    if (this.#downAt === null) return;
    // Hands-free, the device goes on listening after a tap, and knows by itself when the speaker has ended.
    this.#latched = timeStamp - this.#downAt < TAP_MS && !this.#half.view.hands_free;
    this.#downAt = null;
    if (this.#latched) this.#relabel();
    else this.#stop();
  }

  #toggle() {
    if (this.#latched) this.#stop();
    else this.#latched = this.#start();
  }

  #start() {
    if (!this.#canHear) {
      this.#half.lendSound(true);
      return false;
    }
    clearTimeout(this.#release);
    this.#half.send("held", { pressed: true, language: this.#half.language });
    return true;
  }

  #stop() {
    this.#downAt = null;
    this.#latched = false;
    this.#release = setTimeout(() => this.#half.send("held", { pressed: false }), TAIL_MS);
  }
}

// One person's half of the screen, wholly in their language.

import { button, drawer, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { icon } from "../shared/icons.js";
import { activity } from "./activities.js";
import { announcement, lines, prompt, waitingFor } from "./conversation.js";
import { openMenu, openTyping } from "./menu.js";
import { openScenes, phraseButton } from "./phrases.js";
import { Sheet } from "./sheet.js";
import { TalkButton } from "./talk.js";
import { welcome } from "./welcome.js";

const WARNING_MS = 8000;

export class Half {
  view = null;
  #warned = null;

  constructor(language, desk) {
    this.language = language;
    this.desk = desk;
    this.t = desk.wordsIn(language);
    this.send = (type, fields) => desk.link.send(type, fields);
    this.tell = (command) => this.send("told", { command });

    const { t } = this;
    this.talk = new TalkButton(this);
    this.status = h("span");
    this.finish = button(t("finish"), () => this.send("left"), { look: "plain", glyph: "check" });
    this.stage = h("div.stage", { tabindex: 0, role: "group", "aria-label": t("conversation") });
    this.alert = h("div.alert", { role: "alert" });
    this.answers = h("div.answers", { role: "group", "aria-label": t("answers") });
    this.spoken = h("div.unseen", { role: "status" });
    this.tools = [
      button(t("phrases"), () => openScenes(this), { look: "tool", glyph: "book" }),
      button(t("type"), () => openTyping(this), { look: "tool", glyph: "keyboard" }),
      button(t("more"), () => openMenu(this), { look: "tool", glyph: "more" }),
    ];
    const bars = h("span.bars", {}, h("i"), h("i"), h("i"), h("i"));
    const face = h(
      "div.face",
      {},
      h("header", {}, h("h2", {}, t("language")), h("p.state", {}, bars, this.status), this.finish),
      h("div.middle", {}, this.alert, this.stage, this.answers),
      h("footer", {}, this.talk.element, this.tools),
    );
    this.sheet = new Sheet(this, face);
    const attributes = { lang: language, "aria-label": t("language"), tabindex: -1 };
    this.element = h("section.half", attributes, face, this.sheet.element, this.spoken);

    this.drawStage = drawer(this.stage, (shown) => this.#stageFor(shown));
    this.drawAnswers = drawer(this.answers, (cards) => cards.map((card) => phraseButton(this, card)));
    this.drawAlert = drawer(this.alert, (key) => key && h("p.problem", {}, icon("warning"), t(key)));
    this.drawSpoken = drawer(this.spoken, (text) => text);
    new ResizeObserver(() => this.#reveal()).observe(this.stage);
  }

  show(view) {
    const before = this.view;
    this.view = view;
    const asked = view.prompt?.language === this.language && view.prompt.text !== before?.prompt?.text;
    if (view.visit !== before?.visit || (asked && view.prompt.options.length && !this.sheet.isWide))
      this.sheet.close();

    const state = this.#state(view);
    this.element.classList.toggle("night", view.staff === this.language);
    this.element.dataset.state = state;
    this.status.textContent = this.t(`state.${state}`);
    this.talk.show(view, this.#canHear(view));

    const { task = null, blog = null } = view;
    const busy = Boolean(task?.active || blog?.active);
    this.finish.hidden = !(view.lines.length || view.prompt || busy || blog?.entry || task?.receipt);
    this.tools.forEach((tool, at) => (tool.disabled = state === "offline" || (busy && at === 0)));

    const changed = this.drawStage({
      lines: view.lines,
      asked: view.prompt,
      task,
      blog,
      offline: !view.visit,
    });
    const answerable = !busy && !view.prompt?.options.length && view.lines.at(-1)?.language !== this.language;
    this.drawAnswers(answerable ? view.answers : []);
    this.drawAlert(this.#problem(view));
    this.drawSpoken(announcement(this, view));
    if (changed) this.#reveal();
  }

  /** A request whose effect arrives with the next view. */
  ask(path, options) {
    request(path, options).catch(() => this.warn("failed"));
  }

  async lendSound(wanted) {
    if (!(await this.desk.sound.choose(wanted)) && wanted) this.warn("no microphone");
  }

  /** A problem of the page's own, which the view knows nothing of, so it goes by itself. */
  warn(key) {
    clearTimeout(this.#warned?.timer);
    const expire = () => {
      this.#warned = null;
      this.show(this.view);
    };
    this.#warned = { key, timer: setTimeout(expire, WARNING_MS) };
    this.show(this.view);
  }

  #stageFor({ lines: said, asked, task, blog, offline }) {
    if (offline)
      return h("div.welcome", {}, h("h3", {}, this.t("offline")), h("p", {}, this.t("offline.how")));
    const doing = activity(this, { task, blog, asked });
    if (doing) return doing;
    const question =
      asked && (asked.language === this.language ? prompt(this, asked) : waitingFor(this, asked));
    if (!said.length && !question) return welcome(this, { task, blog });
    const shown = [...lines(this, said, { open: !question || asked.kind === "notice" }), question].filter(
      Boolean,
    );
    shown.at(-1).classList.add("newest");
    return h("div.talk-log", {}, shown);
  }

  /** From the top of the newest turn, where its mark of trust is, even if it is too long to fit. */
  #reveal() {
    const newest = this.stage.querySelector(".newest");
    const margin = parseFloat(getComputedStyle(this.stage).paddingTop);
    this.stage.scrollTop = newest ? newest.offsetTop - margin : 0;
  }

  #canHear(view) {
    return view.borrowed ? view.borrowed.microphone : !view.faults.includes("microphone");
  }

  #state(view) {
    if (view.state === "stopped") return "offline";
    if (view.state !== "listening") return view.state;
    if (!this.#canHear(view)) return "deaf";
    return view.hands_free ? "listening" : "ready";
  }

  #problem(view) {
    if (this.#warned) return this.#warned.key;
    if (view.failed) return "failed";
    return !view.borrowed && view.faults.includes("speaker") && !view.faults.includes("microphone")
      ? "mute"
      : null;
  }
}

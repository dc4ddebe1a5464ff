// The fields for a query and its reply, which serve both a live turn and a stored example.

import { field, fill, h } from "../shared/dom.js";

export class Query {
  #tab;
  #task;
  #inputs = new Map();
  #slots = h("div.columns");

  constructor(tab, task, { request, slots, reply = "", language }) {
    this.#tab = tab;
    this.#task = task;
    const { t } = tab;
    const option = ([value, { title }]) =>
      h("option", { value, selected: value === request }, title[tab.language]);
    const onchange = () => this.#draw(this.value.slots);
    this.request = h(
      "select",
      { onchange },
      h("option", { value: "" }, t("request.none")),
      Object.entries(task.requests).map(option),
    );
    this.reply = h("textarea", { rows: 2, lang: language, spellcheck: "false" }, reply);
    this.elements = [
      field(t("request"), this.request),
      this.#slots,
      field(t(`reply.${language}`), this.reply),
    ];
    this.#draw(slots);
  }

  get value() {
    const filled = [...this.#inputs]
      .map(([name, input]) => [name, input.value.trim()])
      .filter(([, value]) => value);
    return {
      request: this.request.value || null,
      slots: Object.fromEntries(filled),
      reply: this.reply.value,
    };
  }

  /** The device reads a value by any of its wordings, so the listed ones are suggestions and no more. */
  #draw(values) {
    const { language } = this.#tab;
    const slotField = (name) => {
      const slot = this.#task.slots[name];
      const id = `values-${Math.random().toString(36).slice(2)}`;
      const input = h("input", {
        list: id,
        value: slot.values[values[name]]?.[language] ?? values[name] ?? "",
      });
      const options = Object.values(slot.values).map((wordings) =>
        h("option", { value: wordings[language] }),
      );
      this.#inputs.set(name, input);
      return [field(slot.name[language], input), h("datalist", { id }, options)];
    };
    this.#inputs.clear();
    fill(this.#slots, (this.#task.requests[this.request.value]?.slots ?? []).map(slotField));
  }
}

// Correcting an entry. Only what was changed is sent, so the device works the rest out again.

import { button, field, fill, form, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { icon } from "../shared/icons.js";

const MOODS = [
  "delight",
  "pleasure",
  "relief",
  "desire",
  "surprise",
  "normal",
  "shame",
  "fear",
  "sorrow",
  "anger",
];
const OWN_MEDIA = ["recording", "video", "clip", "photo"];
const MOST_PICTURES = 6;

export const mediaUrl = ({ file }) => `api/entry/media/${file.split("/").map(encodeURIComponent).join("/")}`;

export function openEditor({ t, sheet }, entry) {
  const writing = { lang: entry.language, spellcheck: "false" };
  const title = h("input", { ...writing, value: entry.title, maxlength: 200, required: "" });
  const text = h("textarea", { ...writing, rows: 4 }, entry.text);
  const answers = entry.answers.map(({ topic, text: value }) => [topic, h("input", { ...writing, value })]);
  const keywords = h("input", { ...writing, value: entry.keywords.join(", ") });
  const option = (mood) => h("option", { value: mood, selected: mood === entry.mood }, t(`mood.${mood}`));
  const mood = h("select", {}, MOODS.map(option));
  const pictures = new Pictures(t, entry);
  const kept = entry.media
    .filter(({ kind }) => OWN_MEDIA.includes(kind))
    .map((media) => [media, h("input", { type: "checkbox", checked: "" })]);
  const problem = h("p.problem", { role: "alert" });
  const saving = h("button.primary", {}, t("save"));

  const isChanged = (input) => input.value !== input.defaultValue;
  const save = async () => {
    const body = {
      title: isChanged(title) ? title.value : null,
      text: isChanged(text) ? text.value : null,
      keywords: isChanged(keywords) ? keywords.value.split(/[,、，]/) : null,
      mood: mood.value === entry.mood ? null : mood.value,
      pictures: pictures.changed(),
      answers: Object.fromEntries(
        answers.filter(([, input]) => isChanged(input)).map(([topic, { value }]) => [topic, value]),
      ),
      remove: kept.filter(([, box]) => !box.checked).map(([media]) => media.file),
    };
    saving.disabled = true;
    try {
      await request("api/entry", { method: "PATCH", body });
      sheet.close();
    } catch (error) {
      fill(problem, t("save.failed"), " ", h("span", { lang: "en" }, error.message));
    }
    saving.disabled = false;
  };

  const words = h(
    "div.stack",
    {},
    field(t("title"), title),
    field(t("text"), text),
    answers.map(([topic, input]) => field(t(`topic.${topic}`), input)),
    field(t("keywords"), keywords),
  );
  const keep = ([media, box]) => h("label.keep", {}, box, t(`keep.${media.kind}`));
  const looks = h("div.stack", {}, field(t("mood"), mood), pictures.element, kept.map(keep), problem, saving);
  sheet.open(t("edit"), form(save, h("div.editor", {}, words, looks)), { wide: true });
}

/** The chosen pictures, each of which a tap removes, and a search for more. */
class Pictures {
  #t;
  #chosen;
  #before;
  #shown = h("div.pictures", { tabindex: -1 });
  #found = h("div.pictures", { tabindex: -1, role: "status" });

  constructor(t, entry) {
    this.#t = t;
    this.#chosen = entry.media
      .filter(({ kind }) => kind === "picture")
      .map((media) => ({ ...media, url: mediaUrl(media) }));
    this.#before = this.#names();
    const onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      this.#search(words.value);
    };
    const label = { placeholder: t("pictures.search"), "aria-label": t("pictures.search") };
    const words = h("input", { type: "search", maxlength: 200, spellcheck: "false", ...label, onkeydown });
    const search = h(
      "div.entry-row",
      {},
      words,
      button(t("search"), () => this.#search(words.value)),
    );
    this.element = h("div.field", {}, h("span", {}, t("pictures")), this.#shown, search, this.#found);
    this.#draw();
  }

  changed() {
    return String(this.#names()) === String(this.#before) ? null : this.#names();
  }

  #names() {
    return this.#chosen.map(({ name }) => name);
  }

  #choose(pictures) {
    this.#chosen = pictures.slice(-MOST_PICTURES);
    this.#draw();
  }

  #draw() {
    const remove = (picture) => this.#choose(this.#chosen.filter((each) => each !== picture));
    fill(
      this.#shown,
      this.#chosen.map((picture) => this.#tile(picture, "pictures.remove", remove, icon("close"))),
    );
  }

  async #search(words) {
    const found = await request("api/entry/pictures", { body: { words } }).catch(() => []);
    const add = (picture) =>
      this.#choose([...this.#chosen.filter(({ name }) => name !== picture.name), picture]);
    const url = ({ name }) => `api/entry/pictures?${new URLSearchParams({ name })}`;
    const tiles = found.map((picture) => this.#tile({ ...picture, url: url(picture) }, "pictures.add", add));
    fill(this.#found, found.length ? tiles : h("p.quiet", {}, this.#t("pictures.none")));
  }

  #tile(picture, label, act, mark = null) {
    const attributes = { type: "button", "aria-label": this.#t(label, picture), onclick: () => act(picture) };
    return h("button.picture", attributes, h("img", { src: picture.url, alt: "" }), mark);
  }
}

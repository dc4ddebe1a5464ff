// Filling a phrase's slots by touch, one at a time, and then showing the whole sentence before it is said.

import { button, field, fill, form, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { other } from "../shared/words.js";

const SLOT = /<([a-z]+2?)>/g;
const WITH_LETTERS = { floor: "B", exit: "ABC", gate: "ABC", platform: "ABC", room: "ABC" };
const WITH_DECIMALS = ["hours", "degrees", "dollars", "euros", "kilograms", "kilometers", "percent"];
const FEW_ENOUGH_TO_SEE = 16;

const typeOf = (slot) => slot.replace(/2$/, "");
const range = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const twoDigits = (number) => String(number).padStart(2, "0");

export const slotsOf = (wording) => [...wording.matchAll(SLOT)].map((match) => match[1]);

/** The wording with each slot as a named blank, or as its value once it has one. */
export function withBlanks({ t }, wording, values = {}, current = null) {
  const blank = (slot) =>
    h(slot === current ? "mark.blank" : "span.blank", {}, values[slot] ?? t(`slot.${typeOf(slot)}`));
  return wording.split(SLOT).map((piece, at) => (at % 2 ? blank(piece) : piece));
}

export function openSlots(half, card, back, values = {}) {
  const { t, language, sheet } = half;
  const slots = slotsOf(card[language]);
  const slot = slots.find((each) => !(each in values));
  const here = () => openSlots(half, card, back, values);
  if (!slot) return sheet.open(t("say.title"), preview(half, card, values), { back });
  const done = (value) => openSlots(half, card, here, { ...values, [slot]: value });
  const wording = h("p.wording", {}, withBlanks(half, card[language], values, slot));
  const content = picker(half, typeOf(slot), done).then((element) => h("div.stack", {}, wording, element));
  sheet.open(t("fill.title"), content, { back });
}

async function preview(half, card, values) {
  const { t, language } = half;
  const tapped = { phrase: card.id, language, values };
  let sentence;
  try {
    sentence = await request("api/sentence", { body: tapped });
  } catch (error) {
    if (error.status !== 400) throw error;
    return h("p.problem", { role: "alert" }, t("name" in values ? "unfit.name" : "unfit"));
  }
  const say = () => {
    half.send("tapped", tapped);
    half.sheet.close();
  };
  return h(
    "div.stack",
    {},
    h("p.words", {}, sentence[language]),
    h("p.quiet", { lang: other(language) }, sentence[other(language)]),
    button(t("say"), say, { look: "primary", glyph: "speaker", "data-focus": "" }),
  );
}

async function picker(half, type, done) {
  if (type === "name") return namePicker(half, done);
  const terms = await request(`api/slots/${type}`);
  return terms.length ? listPicker(half, terms, done) : quantityPicker(half, type, done);
}

export function quantityPicker(half, type, done) {
  if (type === "time") return timePicker(half, done);
  return type === "date" ? datePicker(half, done) : keypad(half, type, done);
}

function listPicker({ t, language }, terms, done) {
  const tiles = h("div.tiles");
  const show = (wanted) => {
    const found = terms.filter((term) =>
      `${term.ja} ${term.en}`.toLowerCase().includes(wanted.toLowerCase()),
    );
    fill(
      tiles,
      found.map((term) => button(term[language], () => done(term[language]))),
    );
  };
  show("");
  const oninput = ({ target }) => show(target.value.trim());
  const words = { placeholder: t("search"), "aria-label": t("search") };
  const search = h("input", { type: "search", autocomplete: "off", spellcheck: "false", ...words, oninput });
  return [terms.length > FEW_ENOUGH_TO_SEE && search, tiles];
}

function keypad({ t }, type, done) {
  const attributes = { inputmode: "none", maxlength: 15, required: "", "data-focus": "" };
  const input = h("input.amount", { ...attributes, "aria-label": t(`slot.${type}`) });
  const key = (label) => button(label, () => (input.value = (input.value + label).slice(0, input.maxLength)));
  const extra = WITH_DECIMALS.includes(type) ? "." : (WITH_LETTERS[type] ?? "");
  const erase = () => (input.value = input.value.slice(0, -1));
  return form(
    () => done(input.value.toUpperCase()),
    h("div.entry-row", {}, input, button("", erase, { glyph: "erase", "aria-label": t("erase") }), next(t)),
    h("div.keypad", {}, [..."1234567890", ...extra].map(key)),
  );
}

function namePicker({ t }, done) {
  const input = h("input", { maxlength: 60, required: "", "data-focus": "", spellcheck: "false" });
  return form(() => done(input.value), field(t("name.how"), input), next(t));
}

function timePicker({ t, language }, done) {
  const clock = new Intl.DateTimeFormat(language, {
    hour: "numeric",
    hourCycle: language === "ja" ? "h23" : "h12",
  });
  const hour = select(range(24), (each) => clock.format(new Date(2000, 0, 1, each)), new Date().getHours());
  const minute = select(range(60), twoDigits, 0);
  return form(
    () => done(`${twoDigits(hour.value)}:${twoDigits(minute.value)}`),
    h("div.tiles", {}, field(t("hour"), hour), field(t("minute"), minute)),
    next(t),
  );
}

function datePicker({ t, language }, done) {
  const names = new Intl.DateTimeFormat(language, { month: "long" });
  const today = new Date();
  const month = select(range(12, 1), (each) => names.format(new Date(2000, each - 1)), today.getMonth() + 1);
  const day = select(range(31, 1), String, today.getDate());
  return form(
    () => done(`${twoDigits(month.value)}-${twoDigits(day.value)}`),
    h("div.tiles", {}, field(t("month"), month), field(t("day"), day)),
    next(t),
  );
}

function select(values, label, chosen) {
  return h(
    "select",
    {},
    values.map((value) => h("option", { value, selected: value === chosen }, label(value))),
  );
}

const next = (t) => h("button.primary", {}, t("next"));

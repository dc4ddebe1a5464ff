// Typing in place of speaking, and the menu of everything that is seldom needed.

import { button, form, h } from "../shared/dom.js";
import { invitations } from "./activities.js";
import { legend, privacy } from "./welcome.js";

const LONGEST_TEXT = 1000;

export function openTyping(half) {
  const { t, sheet } = half;
  const submit = () => {
    if (!input.value.trim()) return;
    // With no language, it is detected: people do type on the wrong half.
    half.send("typed", { text: input.value });
    sheet.close();
  };
  // The Enter that ends a conversion to kanji does not end the sentence.
  const onkeydown = (event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.keyCode === 229) return;
    event.preventDefault();
    submit();
  };
  // A spelling checker may send words to its maker.
  const attributes = {
    rows: 3,
    maxlength: LONGEST_TEXT,
    spellcheck: "false",
    "data-focus": "",
    enterkeyhint: "send",
  };
  const input = h("textarea.typing", { ...attributes, "aria-label": t("type.title"), onkeydown });
  sheet.open(t("type.title"), form(submit, input, h("button.primary", {}, t("send"))));
}

export function openMenu(half) {
  const { t, sheet, view, desk } = half;
  const item = (key, glyph, act, on) => {
    const onclick = () => {
      sheet.close();
      act();
    };
    const state = on === undefined ? {} : { role: "switch", "aria-checked": String(on) };
    return button(t(key), onclick, { look: "item", glyph, ...state });
  };
  const handsFree = () => half.send("hands_free", { on: !view.hands_free });
  const content = h(
    "div.stack",
    {},
    h("div.tiles", {}, invitations(half, view)),
    item("hands free", "microphone", handsFree, view.hands_free),
    view.audio !== "card" && item("browser sound", "speaker", () => half.lendSound(!view.lent), view.lent),
    item("turn", "flip", desk.turnLayout),
    item("finish.all", "check", () => half.send("left")),
    legend(half),
    privacy(half),
  );
  sheet.open(t("more"), content);
}

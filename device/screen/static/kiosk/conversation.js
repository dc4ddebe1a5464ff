// The turns and the device's questions. Both people are always shown how far a translation can be trusted.

import { button, h } from "../shared/dom.js";
import { icon } from "../shared/icons.js";
import { other } from "../shared/words.js";

const TRUST_ICONS = { phrasebook: "book", checked: "checked", unchecked: "warning" };
const LONG = 90; // Bytes of text, past which it is set smaller.
const NUMBERED = ["choose", "fall back"];

export function badge({ t }, trust) {
  return h(`span.badge.${trust}`, {}, icon(TRUST_ICONS[trust]), t(`trust.${trust}`));
}

/** While `open`, the last line can be repeated or taken back. */
export function lines(half, said, { open }) {
  return said.map((each) => line(half, each, open && each === said.at(-1)));
}

function line(half, said, latest) {
  const { t } = half;
  const own = said.language === half.language;
  const text = !own ? said.translation : said.trust === "phrasebook" ? said.meaning : said.heard;
  const aside = (key, words) => h("p.aside", {}, h("b", {}, t(key)), " ", words);
  const stands = !["withdrawn", "corrected"].includes(said.mark);
  return h(
    `article.line.${said.trust}.${own ? "own" : "theirs"}${latest ? ".latest" : ""}${stands ? "" : ".struck"}`,
    {},
    h(
      "p.meta", {},
      h("span.who", {}, t(own ? "you" : "they")),
      said.mark && h("span.mark", {}, t(`mark.${said.mark}`)),
      badge(half, said.trust),
    ),
    h(new TextEncoder().encode(text).length > LONG ? "p.words.long" : "p.words", {}, text),
    own && said.trust !== "phrasebook" && aside("back", said.meaning),
    own && said.trust === "phrasebook" && differs(said.heard, said.meaning) && aside("heard", said.heard),
    said.trust === "unchecked" && h("p.caution", {}, t(own ? "caution.own" : "caution.theirs")),
    latest && h("p.original", { lang: own ? other(said.language) : said.language }, own ? said.translation : said.heard),
    latest && stands && h("div.row.actions", {}, own ? takeBack(half) : listenAgain(half)),
  );
}

function takeBack({ t, tell }) {
  return button(t("take back"), () => tell("cancel"), { look: "plain", glyph: "undo" });
}

function listenAgain({ t, tell }) {
  return [
    button(t("repeat"), () => tell("repeat"), { look: "plain", glyph: "repeat" }),
    button(t("slower"), () => tell("slower"), { look: "plain", glyph: "slower" }),
  ];
}

function differs(first, second) {
  const bare = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
  return bare(first) !== bare(second);
}

/** What the device says or asks for itself, with each answer as a button. */
export function prompt(half, asked) {
  const { t, tell } = half;
  const { kind, options } = asked;
  if (kind === "notice") return h("p.notice", {}, asked.text);
  const choose = (text, index) =>
    h(
      "button.option", { type: "button", onclick: () => half.send("chosen", { index }) },
      NUMBERED.includes(kind) && h("b", {}, String(index + 1)),
      h("span", {}, text),
    );
  const repair = kind !== "question";
  const readBack = kind === "read back";
  const title = kind === "fall back" && !options.length ? "ask.nothing near" : `ask.${kind}`;
  return h(
    "article.question", {},
    h("h3", {}, repair ? t(title) : asked.text),
    readBack ? h("p.words", {}, options[0]) : options.length > 0 && h("div.options", {}, options.map(choose)),
    repair && h(
      "div.row", {},
      readBack && button(t("yes"), () => tell("yes"), { look: "primary" }),
      options.length > 0 && button(t(readBack ? "no" : "none"), () => tell("no")),
      asked.anyway && !readBack && button(t("anyway"), () => tell("anyway"), { look: "risky", glyph: "warning" }),
      button(t("cancel"), () => tell("cancel"), { look: "plain" }),
    ),
    repair && differs(asked.heard, options[0] ?? "") && h("p.aside", {}, h("b", {}, t("heard")), " ", asked.heard),
    asked.anyway && !readBack && h("p.aside", {}, h("b", {}, t("anyway.back")), " ", asked.anyway),
  );
}

/** The listener is told why there is a wait, and none of the doubtful words. */
export function waitingFor({ t }, asked) {
  return asked.kind !== "notice" && h("p.notice", {}, t("waiting"));
}

/** What a screen reader should say of the view. */
export function announcement({ t, language }, view) {
  if (view.prompt?.language === language) return view.prompt.text;
  const said = view.lines.at(-1);
  if (!said) return "";
  const own = said.language === language;
  const parts = [t(own ? "you" : "they"), said.mark && t(`mark.${said.mark}`), t(`trust.${said.trust}`)];
  return `${parts.filter(Boolean).join(", ")}: ${own ? said.meaning : said.translation}`;
}

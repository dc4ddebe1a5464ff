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
  const stands = !["withdrawn", "corrected"].includes(said.mark);
  return h(
    `article.line.${said.trust}.${own ? "own" : "theirs"}${latest ? ".latest" : ""}${stands ? "" : ".struck"}`,
    {},
    h(
      "p.meta",
      {},
      h("span.who", {}, t(own ? "you" : "they")),
      said.mark && h("span.mark", {}, t(`mark.${said.mark}`)),
      badge(half, said.trust),
    ),
    h(new TextEncoder().encode(text).length > LONG ? "p.words.long" : "p.words", {}, text),
    own && said.trust !== "phrasebook" && aside(half, "back", said.meaning),
    own &&
      said.trust === "phrasebook" &&
      differs(said.heard, said.meaning) &&
      aside(half, "heard", said.heard),
    said.trust === "unchecked" && h("p.caution", {}, t(own ? "caution.own" : "caution.theirs")),
    latest &&
      h(
        "p.original",
        { lang: own ? other(said.language) : said.language },
        own ? said.translation : said.heard,
      ),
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
  if (asked.kind === "notice") return h("p.notice", {}, asked.text);
  if (asked.kind !== "question") return repair(half, asked);
  return h("article.question", {}, h("h3", {}, asked.text), optionButtons(half, asked));
}

/** A question about a turn. The spoken one lists its options, so the screen words it afresh. */
function repair(half, asked) {
  const { t, tell } = half;
  const { kind, options, heard } = asked;
  const readBack = kind === "read back";
  const anyway = !readBack && asked.anyway;
  const title = kind === "fall back" && !options.length ? "ask.nothing near" : `ask.${kind}`;
  const cancel = button("", () => tell("cancel"), {
    look: "plain",
    glyph: "close",
    "aria-label": t("cancel"),
  });
  const replies = [
    readBack && button(t("yes"), () => tell("yes"), { look: "primary" }),
    options.length > 0 && button(t(readBack ? "no" : "none"), () => tell("no")),
    anyway && button(t("anyway"), () => tell("anyway"), { look: "risky", glyph: "warning" }),
  ];
  return h(
    "article.question",
    {},
    h("div.asking", {}, h("h3", {}, t(title)), cancel),
    (!readBack || differs(heard, options[0])) && aside(half, "heard", heard),
    readBack ? h("p.words", {}, options[0]) : optionButtons(half, asked),
    h("div.row", {}, replies),
    anyway && aside(half, "anyway.back", anyway),
  );
}

function optionButtons(half, { kind, options }) {
  const option = (text, index) =>
    h(
      "button.option",
      { type: "button", onclick: () => half.send("chosen", { index }) },
      NUMBERED.includes(kind) && h("b", {}, String(index + 1)),
      h("span", {}, text),
    );
  return options.length > 0 && h("div.options", {}, options.map(option));
}

export function aside({ t }, key, words) {
  return h("p.aside", {}, h("b", {}, t(key)), " ", words);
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

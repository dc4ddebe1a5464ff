// Making a blog entry by voice, and the entry once it is made.

import { button, fill, h, twice } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { icon } from "../shared/icons.js";
import { other } from "../shared/words.js";
import { prompt } from "./conversation.js";
import { mediaUrl, openEditor } from "./editor.js";

export function blogInvitations(half, blog) {
  const { t, language, sheet } = half;
  const start = () => {
    sheet.close();
    half.ask("api/blog/start", { body: { language } });
  };
  const open = () =>
    sheet.open(
      t("entry"),
      request("api/entry").then((entry) => card(half, entry, true)),
    );
  return [
    button(t("blog"), start, { glyph: "pen" }),
    blog.entry && button(t("entry"), open, { glyph: "code" }),
  ];
}

export function blogStage(half, blog, asked) {
  const { t } = half;
  if (!blog.active && !blog.in_front) return null;
  if (blog.language !== half.language) return blog.active && h("p.notice", {}, t("blog.other"));
  if (blog.entry) return entryStage(half, blog, asked);
  const recording = ["message", "answer"].includes(blog.stage);
  return [
    h("p.doing", {}, icon("pen"), t("blog"), recording && h("span.recording", {}, t("recording"))),
    asked?.options.length ? prompt(half, asked) : h("p.words", {}, asked?.text),
    recording &&
      h(
        "div.row",
        {},
        button(
          t(blog.stage === "answer" ? "next" : "blog.end"),
          () => half.ask("api/blog/end", { body: {} }),
          { look: "primary" },
        ),
        button(t("cancel"), () => half.tell("cancel")),
      ),
  ];
}

function entryStage(half, blog, asked) {
  const settled = blog.stage === "idle";
  const element = h("div");
  request("api/entry").then(
    (entry) => fill(element, card(half, entry, settled)),
    () => {},
  );
  return [!settled && asked?.options.length > 0 && prompt(half, asked), element];
}

/** Until it is `settled`, the device's own question is the way to publish it. */
function card(half, entry, settled) {
  const { t, sheet } = half;
  const change = (path, options) => {
    sheet.close();
    half.ask(path, options);
  };
  const publish = () => change("api/entry/publish", { body: { published: !entry.published } });
  const ofKind = (...kinds) => entry.media.filter((media) => kinds.includes(media.kind));
  const translated = entry.translation.map(({ text, sure }) => [
    h(sure ? "span" : "span.unsure", {}, text),
    " ",
  ]);
  return h(
    "article.entry",
    {},
    h(
      "div.heading",
      {},
      h(
        "div",
        {},
        h("h3", { lang: entry.language }, entry.title),
        h(
          "p.quiet",
          {},
          `${t(entry.published ? "entry.published" : "entry.draft")} · ${t(`mood.${entry.mood}`)}`,
        ),
      ),
      ofKind("photo", "picture")
        .slice(0, 3)
        .map((media) => h("img", { src: mediaUrl(media), alt: media.caption })),
    ),
    h("p.text", { lang: entry.language }, [entry.text, ...entry.answers.map(({ text }) => text)].join("\n")),
    h("p.comment", { lang: entry.language }, entry.comment),
    h(
      "div.row",
      {},
      button(t("take home"), () => openCode(half), { look: "primary", glyph: "code" }),
      button(t("edit"), () => openEditor(half, entry), { glyph: "pen" }),
      settled &&
        (entry.published ? button(t("withdraw"), publish) : twice(t("publish"), t("publish.sure"), publish)),
      settled &&
        twice(t("delete"), t("delete.sure"), () => change("api/entry", { method: "DELETE" }), {
          look: "plain",
        }),
    ),
    h("p.quiet", {}, t("entry.translation"), " ", h("span", { lang: other(entry.language) }, translated)),
    [...new Set(ofKind("picture").map(({ credit }) => credit))].map((credit) => h("p.quiet", {}, credit)),
  );
}

function openCode({ t, sheet }) {
  const show = ({ holds, image, minutes }) =>
    h(
      "div.take-home",
      {},
      h("img", { src: image, alt: t("code") }),
      h(
        "div.stack",
        {},
        h("h3", {}, t("code.scan")),
        h("p", {}, t(`code.${holds}`, { minutes })),
        h("p.quiet", {}, t(holds === "link" ? "code.link.note" : "code.words.note")),
      ),
    );
  sheet.open(t("take home"), request("api/entry/code", { body: {} }).then(show), { wide: true });
}

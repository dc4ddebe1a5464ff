// The blog's entries: publishing, saving a copy, deleting, and writing out the site.

import { button, h, twice } from "../shared/dom.js";

export function entries(tab) {
  const { t } = tab;
  const pages = []; // The last id of each page before this one.
  const turn = (change) => () => {
    change();
    tab.refresh();
  };
  const draw = ({ entries: listed, more, unfinished }) => [
    unfinished.map((id) =>
      h(
        "section.card.row",
        {},
        h("p.grow", {}, t("unfinished", { id })),
        button(t("unfinished.finish"), () => tab.act(`entries/${id}/finish`)),
        remove(tab, id),
      ),
    ),
    listed.length ? listed.map((entry) => card(tab, entry)) : h("p.quiet", {}, t("nothing")),
    h(
      "div.row",
      {},
      pages.length > 0 &&
        button(
          t("newer"),
          turn(() => pages.pop()),
        ),
      more &&
        button(
          t("older"),
          turn(() => pages.push(listed.at(-1).id)),
        ),
    ),
  ];
  const exportSite = () => tab.act("site", { body: {} }, (site) => t("site.done", site));
  return [
    h(
      "div.row",
      {},
      h("p.quiet.grow", {}, t("site.how")),
      button(t("site"), exportSite, { look: "primary" }),
    ),
    tab.watch(() => (pages.length ? `entries?before=${pages.at(-1)}` : "entries"), draw),
  ];
}

function card(tab, entry) {
  const { t } = tab;
  const { id, published, language } = entry;
  const translated = entry.translation.map(({ text, sure }) => [
    h(sure ? "span" : "span.unsure", {}, text),
    " ",
  ]);
  const publish = () => tab.act(`entries/${id}/publish`, { body: { published: !published } });
  return h(
    "article.card",
    {},
    h(
      "div.row",
      {},
      h("h2.grow", { lang: language }, entry.title),
      h(published ? "span.tag.good" : "span.tag", {}, t(published ? "published" : "draft")),
      h("span.quiet", {}, tab.when(entry.created)),
    ),
    h("p", { lang: language }, [entry.text, ...entry.answers.map(({ text }) => text)].join(" ")),
    language !== tab.language && h("p.quiet", {}, t("machine.dotted"), " ", translated),
    h(
      "div.row",
      {},
      published ? button(t("withdraw"), publish) : twice(t("publish"), t("publish.sure"), publish),
      button(t("keepsake"), () => tab.download(`entries/${id}`, `entry-${id}.html`)),
      remove(tab, id),
    ),
  );
}

function remove(tab, id) {
  return twice(tab.t("delete"), tab.t("delete.sure"), () => tab.act(`entries/${id}`, { method: "DELETE" }));
}

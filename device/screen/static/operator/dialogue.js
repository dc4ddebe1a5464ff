// Watching the live task dialogue, and taking it over.

import { button, drawer, fill, form, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { Query } from "./query.js";

export function dialogue(tab) {
  const { t } = tab;
  const controls = h("div", { tabindex: -1 });
  const translations = new Map();
  let tasks = null;
  let frame = null;
  // Drawn again only for a new utterance, so that what the operator is typing stays.
  const drawControls = drawer(controls, (task, heard) => task && answering(tab, tasks[task], frame, heard));

  const line = ({ by, language, text }) => {
    const gloss = h("p.quiet");
    if (by === "visitor" && language !== tab.language) {
      if (!translations.has(text))
        translations.set(
          text,
          translate(text, tab.language).catch(() => "–"),
        );
      translations.get(text).then((translated) => fill(gloss, t("machine"), " ", translated));
    }
    return h(`li.${by}`, {}, h("p", { lang: language }, text), gloss);
  };
  const draw = (live) => {
    frame = live.frame;
    drawControls(frame?.operated && frame.task, live.heard);
    if (!frame) return h("p.quiet", {}, t("dialogue.none"));
    return h(
      "section.card",
      {},
      h(
        "div.row",
        {},
        h("h2.grow", {}, tasks[frame.task].title[tab.language]),
        frame.operated
          ? button(t("release"), () => tab.act("dialogue/release"))
          : button(t("take over"), () => tab.act("dialogue/take-over"), { look: "primary" }),
      ),
      h("ol.said.stack", {}, live.said.map(line)),
    );
  };
  const element = h("div.halves");
  tab.load("tasks", (described) => {
    tasks = described;
    fill(
      element,
      tab.watch(() => "dialogue", draw),
      controls,
    );
  });
  return element;
}

function answering(tab, task, frame, heard) {
  const { t } = tab;
  const language = heard?.language ?? frame.language;
  const held = frame.slots.filter(({ value }) => value).map(({ name, value }) => [name, value]);
  const slots = { ...Object.fromEntries(held), ...heard?.slots };
  const query = new Query(tab, task, { request: heard?.request ?? frame.request, slots, language });
  const found = h("div.found");
  const send = async (finish) => {
    if (await tab.act("dialogue/answer", { body: { ...query.value, finish } })) query.reply.value = "";
  };
  const search = () =>
    tab.act("dialogue/search", { body: query.value }, (hits) => fill(found, rows(tab, hits)));
  const translateReply = () =>
    tab.report(async () => void (query.reply.value = await translate(query.reply.value, language)));
  const canSearch = Object.values(task.requests).some(({ searches }) => searches);
  return h(
    "section.card",
    {},
    form(
      () => send(false),
      query.elements,
      h(
        "div.row",
        {},
        h("button.primary", {}, t("answer")),
        button(t("answer.finish"), () => send(true)),
        canSearch && button(t("search"), search),
        language !== tab.language && button(t("translate"), translateReply),
      ),
      h("p.quiet", {}, t("answer.kept")),
      found,
    ),
  );
}

function rows({ t, language }, { count, rows: found }) {
  const columns = Object.keys(found[0] ?? {}).filter(
    (name) => !/_(en|ja)$/.test(name) || name.endsWith(language),
  );
  return [
    h("p", {}, t("found", { count })),
    h(
      "table",
      {},
      h(
        "tr",
        {},
        columns.map((name) => h("th", { scope: "col" }, name)),
      ),
      found.map((row) =>
        h(
          "tr",
          {},
          columns.map((name) => h("td", {}, row[name])),
        ),
      ),
    ),
  ];
}

/** A doubtful translation comes with its warning in the text. */
async function translate(q, target) {
  return (await request("translate", { body: { q, target } })).translatedText;
}

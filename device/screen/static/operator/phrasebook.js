// Importing the venue's own phrases, and the sentences that the phrasebook lacked.

import { button, field, form, h, twice } from "../shared/dom.js";
import { other } from "../shared/words.js";

const KINDS = ["phrases", "glossary"];

export function phrasebook(tab) {
  const { t } = tab;
  const file = h("input", { type: "file", required: "", accept: ".csv,.tsv,.txt,.xlsx,.tmx" });
  const kind = h(
    "select",
    {},
    KINDS.map((value) => h("option", { value }, t(value))),
  );
  const replace = h("input", { type: "checkbox" });
  const send = h("button.primary", {}, t("import"));
  const submit = async () => {
    send.disabled = true;
    const path = `phrasebook/${kind.value}?replace=${replace.checked}`;
    if (await tab.act(path, { body: file.files[0] }, (counts) => t("imported", counts))) importing.reset();
    send.disabled = false;
  };
  const importing = form(
    submit,
    h("p.quiet", {}, t("import.how")),
    h("div.columns", {}, field(t("file"), file), field(t("kind"), kind)),
    h("div.row", {}, send, h("label.check", {}, replace, t("replace"))),
  );
  const exporting = (summary, each) =>
    button(t("export", { kind: t(each), count: summary[each] }), () =>
      tab.download(`phrasebook/${each}`, `${each}.csv`),
    );
  return [
    h("section.card", {}, h("h2", {}, t("import.title")), importing),
    tab.watch(
      () => "phrasebook",
      (summary) => [
        h(
          "div.row",
          {},
          KINDS.map((each) => exporting(summary, each)),
        ),
        h("section.card", {}, h("h2", {}, t("missed")), missed(tab, summary.missed)),
      ],
    ),
  ];
}

function missed(tab, misses) {
  const { t } = tab;
  if (!misses?.length) return h("p.quiet", {}, t(misses ? "nothing" : "missed.off"));
  const row = ({ count, language, text, translation }) =>
    h(
      "tr",
      {},
      h("td", {}, count),
      h("td", { lang: language }, text),
      h("td.quiet", { lang: other(language) }, translation),
    );
  const headings = ["missed.count", "missed.text", "missed.translation"].map((key) =>
    h("th", { scope: "col" }, t(key)),
  );
  return [
    h("table", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, misses.map(row))),
    h(
      "div.row",
      {},
      button(t("missed.export"), () => tab.download("missed", "missed.csv")),
      twice(t("missed.forget"), t("delete.sure"), () => tab.act("missed", { method: "DELETE" })),
    ),
  ];
}

// What visitors have ordered and booked, in the staff's language, the longest waiting first.

import { button, h, twice } from "../shared/dom.js";

export function results(tab) {
  const { t } = tab;
  const list = (stored) =>
    stored.length ? stored.map((each) => card(tab, each)) : h("p.quiet", {}, t("nothing"));
  return tab.watch(
    () => "results",
    ({ waiting, handled }) => [
      h("h2", {}, t("results.waiting", { count: waiting.length })),
      list(waiting),
      h("h2", {}, t("results.handled")),
      list(handled),
    ],
  );
}

function card(tab, { number, at, handled, result }) {
  const { t } = tab;
  const mark = () => tab.act(`results/${number}`, { body: { handled: !handled } });
  return h(
    "article.card.row",
    {},
    h("span.number", {}, number),
    h(
      "div.grow",
      {},
      h("p.summary", {}, result.summary[tab.language]),
      h("p.quiet", {}, tab.when(at * 1000)),
    ),
    !result.is_search &&
      button(t(handled ? "results.undo" : "results.done"), mark, { look: handled ? "" : "primary" }),
    handled && twice(t("delete"), t("delete.sure"), () => tab.act(`results/${number}`, { method: "DELETE" })),
  );
}

// The examples that the kiosk has learnt from operators.

import { button, field, fill, form, h, twice } from "../shared/dom.js";
import { Query } from "./query.js";

export function examples(tab) {
  const element = h("div.stack");
  tab.load("tasks", (tasks) => {
    const draw = (listed) =>
      listed.length
        ? listed.map((each) => card(tab, tasks[each.task], each))
        : h("p.quiet", {}, tab.t("nothing"));
    fill(
      element,
      h("p.quiet", {}, tab.t("examples.how")),
      tab.watch(() => "examples", draw),
    );
  });
  return element;
}

/** An example outlives its task's file, and can then only be deleted. */
function card(tab, task, example) {
  const { t, language } = tab;
  const path = `examples/${example.id}`;
  const element = h("article.card", { tabindex: -1 });
  const value = ([name, key]) => {
    const slot = task?.slots[name];
    return h(
      "div",
      {},
      h("dt", {}, slot?.name[language] ?? name),
      h("dd", {}, slot?.values[key]?.[language] ?? key),
    );
  };
  const show = () =>
    fill(
      element,
      h(
        "div.row",
        {},
        h("h2.grow", { lang: example.language }, example.text),
        h(
          "span.tag.good",
          {},
          task?.requests[example.request]?.title[language] ?? task?.title[language] ?? example.task,
        ),
      ),
      h("dl.values", {}, Object.entries(example.slots).map(value)),
      example.reply && h("p", { lang: example.language }, `→ ${example.reply}`),
      h(
        "div.row",
        {},
        task && button(t("edit"), edit),
        twice(t("delete"), t("delete.sure"), () => tab.act(path, { method: "DELETE" })),
      ),
    );
  const edit = () => {
    const text = h("input", { value: example.text, lang: example.language, required: "" });
    const query = new Query(tab, task, example);
    const save = async () =>
      (await tab.act(path, { method: "PUT", body: { ...query.value, text: text.value } })) && show();
    const buttons = h("div.row", {}, h("button.primary", {}, t("save")), button(t("cancel"), show));
    fill(element, form(save, field(t("examples.text"), text), query.elements, buttons));
  };
  show();
  return element;
}

// A task: the kiosk's question, its answers as buttons, and the request as it takes shape.

import { button, fill, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { icon } from "../shared/icons.js";
import { aside, prompt } from "./conversation.js";
import { quantityPicker } from "./slots.js";

export function taskInvitations(half, { listed }) {
  const start = (task) => {
    half.sheet.close();
    half.ask("api/task/start", { body: { task, language: half.language } });
  };
  return listed[half.language].map(({ name, title }) => button(title, () => start(name), { glyph: "bell" }));
}

export function taskStage(half, { frame, heard, remarks, receipt }, asked) {
  const { t, language } = half;
  if (!frame) return receipt && [receiptFor(half, receipt), asked && prompt(half, asked)];
  if (frame.language !== language)
    return [receipt && receiptFor(half, receipt), h("p.notice", {}, t("task.other"))];
  const question = { kind: "question", text: frame.question, options: frame.options };
  const shown = frame.slots.filter(({ needed, value }) => needed || value);
  return [
    h(
      "div.doing",
      {},
      icon("bell"),
      h("h3", {}, frame.title),
      button(t("cancel"), () => half.tell("cancel"), { look: "plain" }),
    ),
    heard && aside(half, "heard", heard),
    remarks.map((remark) => h("p.remark", {}, remark)),
    frame.operated ? h("p.notice", {}, t("task.operated")) : frame.question && prompt(half, question),
    shown.length > 0 &&
      h(
        "div.frame",
        {},
        shown.map((slot) => slotButton(half, slot, frame.operated)),
      ),
  ];
}

/** Each side sees it in its own language, so the staff have it at once. */
function receiptFor({ t, language }, { number, result }) {
  return h(
    "article.receipt",
    {},
    h("p.doing", {}, icon("check"), t("task.stored")),
    h("h3", {}, t("task.number", { number })),
    h("p", {}, result.summary[language]),
  );
}

function slotButton(half, slot, disabled) {
  return h(
    "button.slot",
    { type: "button", disabled, onclick: () => openChoices(half, slot) },
    h("span.quiet", {}, slot.label),
    h("b", {}, slot.value ? slot.text : "…"),
  );
}

function openChoices(half, slot) {
  const { t, sheet } = half;
  const problem = h("p.problem", { role: "alert" });
  const fillWith = (value) =>
    request("api/task/fill", { body: { slot: slot.name, value } }).then(
      () => sheet.close(),
      () => fill(problem, t("task.unfit")),
    );
  const choice = ({ value, text }) =>
    button(text, () => fillWith(value), { "aria-pressed": String(value === slot.value) });
  const show = ({ choices, quantity }) =>
    h(
      "div.stack",
      {},
      problem,
      quantity && quantityPicker(half, quantity, fillWith),
      h("div.tiles", {}, choices.map(choice)),
      slot.value && button(t("task.clear"), () => fillWith(null), { glyph: "erase" }),
    );
  sheet.open(slot.label, request(`api/task/choices/${slot.name}`).then(show));
}

// What a stranger sees first: what this is, and what its three marks mean.

import { h } from "../shared/dom.js";
import { invitations } from "./activities.js";
import { badge } from "./conversation.js";

export function welcome(half, { task, blog }) {
  const { t } = half;
  const staff = half.view.staff === half.language;
  return h(
    "div.welcome",
    {},
    h("h3", {}, t(staff ? "welcome.staff" : "welcome")),
    h("p", {}, t("welcome.how")),
    legend(half),
    half.view.keeps_missed && privacy(half),
    h("div.invitations", {}, invitations(half, { task, blog })),
  );
}

/** People are told if the venue keeps any of their sentences. */
export function privacy({ t, view }) {
  return h("p.quiet", {}, t(view.keeps_missed ? "privacy.missed" : "privacy"));
}

export function legend(half) {
  const entry = (trust) => [h("dt", {}, badge(half, trust)), h("dd", {}, half.t(`trust.${trust}.means`))];
  return h("dl.legend", {}, ["phrasebook", "checked", "unchecked"].map(entry));
}

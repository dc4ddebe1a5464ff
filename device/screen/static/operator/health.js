// How the device is doing.

import { h } from "../shared/dom.js";

export function health(tab) {
  const { t, language } = tab;
  const count = (number, unit = "") => (number === null ? "–" : `${number.toLocaleString(language)}${unit}`);
  const figure = (key, value) =>
    h("div.card.figure", {}, h("dt", {}, t(`health.${key}`)), h("dd", {}, value));
  const draw = (now) => {
    const faults = Object.entries(now.faults);
    const minutes = Math.floor(now.uptime / 60);
    return [
      h("h2", {}, t(faults.length ? "health.faults" : "health.well")),
      faults.map(([part, problem]) => h("p.problem", { lang: "en" }, h("b", {}, part), `: ${problem}`)),
      h(
        "dl.figures",
        {},
        figure("state", t(`state.${now.state}`)),
        figure("uptime", t("duration", { hours: count(Math.floor(minutes / 60)), minutes: minutes % 60 })),
        figure("turns", count(now.turns)),
        figure("failures", count(now.failures)),
        figure("reply", count(now.reply_ms, " ms")),
        figure("waiting", count(now.waiting)),
        figure("memory", count(now.memory_mb, " MB")),
        figure("disk", count(now.disk_free_mb, " MB")),
      ),
    ];
  };
  return tab.watch(() => "health", draw);
}

// Browsing the phrasebook: scenes, their sections, and the phrases that this person might say.

import { button, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { openSlots, slotsOf, withBlanks } from "./slots.js";

export function openScenes(half) {
  const tile = (scene) => button(scene[half.language], () => openScene(half, scene));
  half.sheet.open(
    half.t("phrases"),
    request("api/scenes").then((scenes) => h("div.tiles", {}, scenes.map(tile))),
  );
}

function openScene(half, scene) {
  const back = () => openScene(half, scene);
  const tile = (section) => button(section[half.language], () => openSection(half, section, back));
  const sections = request(`api/scenes/${scene.id}/${half.language}`);
  const content = sections.then((found) => h("div.tiles", {}, found.map(tile)));
  half.sheet.open(scene[half.language], content, { back: () => openScenes(half) });
}

function openSection(half, section, back) {
  const here = () => openSection(half, section, back);
  const phrases = section.phrases.map((card) => phraseButton(half, card, here));
  half.sheet.open(section[half.language], h("div.stack", {}, phrases), { back });
}

/** It is said at once, unless it has slots to fill first. */
export function phraseButton(half, card, back = null) {
  const { language } = half;
  const onclick = () => {
    if (slotsOf(card[language]).length) return openSlots(half, card, back);
    half.send("tapped", { phrase: card.id, language });
    half.sheet.close();
  };
  return h("button.phrase", { type: "button", onclick }, h("span", {}, withBlanks(half, card[language])));
}

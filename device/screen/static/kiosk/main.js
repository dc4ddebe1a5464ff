// The desk: two halves, one for each language, both drawn from the view that the device sends.

import { h } from "../shared/dom.js";
import { loadWords, other } from "../shared/words.js";
import { Half } from "./half.js";
import { Link } from "./link.js";
import { Sound } from "./sound.js";

const TOUCH_MS = 2000;

const wordsIn = await loadWords(new URL("words.json", import.meta.url));
const element = document.getElementById("desk");
let view = null;
let layout = null; // As chosen on this page, for this visit.
let touchedAt = -Infinity;

const link = new Link({ message: receive, sound: (block) => sound.play(block), lost });
const sound = new Sound(link);
const desk = { link, sound, wordsIn, turnLayout };
const halves = { en: new Half("en", desk), ja: new Half("ja", desk) };
element.append(halves.en.element, halves.ja.element, h("h1.seal", { lang: "ja" }, "通訳"));
lost();

function receive(message) {
  if (message.type === "view") show(message);
  else if (message.type === "hush") sound.hush(message.number);
  else if (message.type === "refused") Object.values(halves).forEach((half) => half.warn("failed"));
}

function show(next) {
  if (view && next.release !== view.release) return location.reload();
  if (next.visit !== view?.visit) layout = null;
  view = next;
  const visitor = halves[other(view.staff)].element;
  if (element.firstChild !== visitor) element.prepend(visitor);
  element.dataset.layout = layout ?? view.layout;
  sound.follow(view);
  for (const half of Object.values(halves)) half.show(view);
}

/** Nobody's words stay on a screen that the device can no longer clear. */
function lost() {
  sound.hush();
  const blank = { visit: null, state: "offline", lines: [], prompt: null, answers: [], faults: [] };
  for (const half of Object.values(halves)) half.show({ ...blank, staff: view?.staff ?? "ja" });
}

function turnLayout() {
  layout = element.dataset.layout === "face-to-face" ? "side-by-side" : "face-to-face";
  element.dataset.layout = layout;
}

for (const kind of ["pointerdown", "pointerup", "keydown", "input", "wheel"]) {
  addEventListener(kind, ({ timeStamp }) => {
    sound.wake();
    if (timeStamp - touchedAt < TOUCH_MS) return;
    touchedAt = timeStamp;
    link.send("touched");
  });
}

// The second half of a double tap must not answer the next question, which may be in the same place by then.
const secondTap = (event) =>
  event.detail > 1 && event.target.closest(".question, .phrase") && event.stopPropagation();
addEventListener("click", secondTap, { capture: true });

// The operator's page: signing in, and one tab at a time.

import { button, field, fill, form, h } from "../shared/dom.js";
import { request } from "../shared/http.js";
import { loadWords, other } from "../shared/words.js";
import { dialogue } from "./dialogue.js";
import { entries } from "./entries.js";
import { examples } from "./examples.js";
import { health } from "./health.js";
import { phrasebook } from "./phrasebook.js";
import { results } from "./results.js";
import { Session } from "./session.js";
import { Tab } from "./tab.js";

const [wordsIn, about] = await Promise.all([
  loadWords(new URL("words.json", import.meta.url)),
  request("api/operator"),
]);
const tabs = {
  health,
  ...(about.activities.includes("task") && { results, dialogue, examples }),
  phrasebook,
  ...(about.activities.includes("blog") && { entries }),
};
const [header, main] = [document.querySelector("header"), document.querySelector("main")];
const session = new Session(() => show());
let language = about.language;
let current = "health";
let tab = null;
show();

function show(name = current) {
  const t = wordsIn(language);
  current = name;
  document.documentElement.lang = language;
  const link = (each) =>
    button(t(each), () => show(each), { look: "plain", "aria-current": each === name && "page" });
  const translate = () => {
    language = other(language);
    show();
  };
  fill(
    header,
    h("h1", {}, t("title")),
    session.isOpen && h("nav", {}, Object.keys(tabs).map(link)),
    button(wordsIn(other(language))("language"), translate, { look: "plain", lang: other(language) }),
    session.isOpen && button(t("sign out"), () => session.close(), { look: "plain" }),
  );
  tab?.close();
  tab = session.isOpen ? new Tab(session, language, t) : null;
  fill(main, tab ? [tab.messages, tabs[name](tab)] : signIn(t));
  if (tab) main.focus({ preventScroll: true });
}

function signIn(t) {
  if (!about.on) return h("section.card.sign-in", {}, h("h2", {}, t("off")), h("p", {}, t("off.how")));
  const password = h("input", { type: "password", required: "", autocomplete: "off" });
  const stays = h("input", { type: "checkbox" });
  const problem = h("p.problem", { role: "alert" });
  const submit = async () => {
    try {
      await session.open(password.value, stays.checked);
      show();
    } catch (error) {
      password.value = "";
      fill(problem, t({ 401: "wrong", 429: "locked" }[error.status] ?? "unreachable"));
    }
  };
  const fields = [field(t("password"), password), h("label.check", {}, stays, t("stay")), problem];
  return h("section.card.sign-in", {}, form(submit, fields, h("button.primary", {}, t("sign in"))));
}

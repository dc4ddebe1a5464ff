// The pages' own words, which are kept in both languages in a words.json beside each page's scripts.

import { request } from "./http.js";

export const other = (language) => (language === "ja" ? "en" : "ja");

/** `wordsIn("ja")("key", {count: 2})` is that entry in Japanese, with `{count}` filled in. */
export async function loadWords(url) {
  const words = await request(url);
  return (language) =>
    (key, fields = {}) =>
      (words[key]?.[language] ?? key).replace(/\{(\w+)\}/g, (_, name) => fields[name]);
}

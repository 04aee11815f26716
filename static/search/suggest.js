// Suggestions under the search box, as an ARIA combobox.

import { get, latestOnly } from "../shared/api.js";
import { el } from "../shared/dom.js";
import { t, url } from "../shared/page.js";
import { isComposing, onTyped } from "../shared/typing.js";
import { guessTag } from "../shared/words.js";

const SUGGESTIONS = 8;

const field = document.getElementById("q");
const list = el("ul", {
  id: "suggestions",
  class: "suggestions plain",
  role: "listbox",
  "aria-label": t("建議", "Suggestions"),
  // The field keeps the focus, or the list would close before the click arrived.
  onmousedown: (event) => event.preventDefault(),
});
let words = [];
let selected = -1;

function show(found) {
  words = found;
  list.replaceChildren(...words.map(option));
  list.hidden = words.length === 0;
  field.setAttribute("aria-expanded", !list.hidden);
  select(-1);
}

function option(word, index) {
  return el(
    "li",
    { id: `suggestion-${index}`, role: "option", onclick: () => open(word) },
    el("span", { lang: "nan-Hant" }, word.han),
    el("span", { lang: "nan-Latn" }, word.tailo),
    word.guessed && guessTag(),
    el("span", { class: "muted" }, word.gloss),
  );
}

function select(index) {
  selected = index;
  [...list.children].forEach((item, place) => item.setAttribute("aria-selected", place === index));
  if (index < 0) field.removeAttribute("aria-activedescendant");
  else field.setAttribute("aria-activedescendant", `suggestion-${index}`);
}

function open(word) {
  location.assign(url(`/entry/${encodeURIComponent(word.id)}`));
}

const suggest = latestOnly(async (signal, text) => {
  const q = text.trim();
  const found = q ? (await get("/api/complete", { q, limit: SUGGESTIONS }, signal)).results : [];
  if (document.activeElement === field) show(found.filter((word) => !word.near));
});

field.addEventListener("keydown", (event) => {
  if (isComposing(event) || list.hidden) return;
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const places = words.length + 1; // the field itself is one
  if (step) select(((selected + 1 + step + places) % places) - 1);
  else if (event.key === "Enter" && selected >= 0) open(words[selected]);
  else if (event.key === "Escape") show([]);
  else return;
  event.preventDefault();
});
field.addEventListener("blur", () => show([]));
// Suggestions are an extra: if they fail, searching still works and reports the cause.
onTyped(field, (text) => suggest(text).catch(() => show([])));

field.setAttribute("role", "combobox");
field.setAttribute("aria-autocomplete", "list");
field.setAttribute("aria-controls", list.id);
field.form.append(list);
show([]);

// Drawing the lists and the words of one of them.

import { byId, el } from "../shared/dom.js";
import { t, url } from "../shared/page.js";
import { isDue } from "./schedule.js";
import { han, meanings, nameOf, playButton, readings } from "./word.js";

export function drawTabs(lists, current, choose) {
  const tab = (list) =>
    el("button", { "aria-pressed": String(list === current), onclick: () => choose(list) },
      list.name, el("span", { class: "tag" }, String(list.words.length)),
    );
  keepingFocus(byId("tabs"), () => byId("tabs").replaceChildren(...lists.map(tab)));
}

/** `tools` has edit(word) and remove(word), and is null for a list that is someone else's. */
export function drawList(list, soundOf, tools) {
  const isShared = tools === null;
  byId("shared").hidden = !isShared;
  for (const id of ["choices", "own-tools", "add", "backup"]) byId(id).hidden = isShared;
  byId("welcome").hidden = Boolean(list);
  byId("list").hidden = !list;
  if (!list) return;

  const count = list.words.length;
  byId("list-name").textContent = list.name;
  byId("summary").textContent = count ? summary(list.words, isShared) : "";
  byId("no-words").hidden = count > 0;
  byId("study-tools").hidden = byId("export-tools").hidden = count === 0;
  const rows = list.words.map((word) => row(word, soundOf(word), tools));
  keepingFocus(byId("words"), () => byId("words").replaceChildren(...rows));
}

function summary(words, isShared) {
  const count = t(`${words.length} 個詞`, `${words.length} ${words.length === 1 ? "word" : "words"}`);
  if (isShared) return count;
  const due = words.filter(isDue).length;
  return `${count} · ${due ? t(`${due} 個待複習`, `${due} to review`) : t("今天複習完了", "done for today")}`;
}

function row(word, sound, tools) {
  const tool = (label, action) =>
    el("button", { class: "small quiet", "aria-label": `${label} ${nameOf(word)}`, onclick: () => action(word) }, label);
  const headword = han(word);
  return el("li", {},
    playButton(sound, nameOf(word)),
    el("span", { class: "word" },
      headword && el("a", { href: url("/", { q: word.han }) }, headword),
      readings(word, sound),
    ),
    meanings(word),
    tools && el("span", { class: "tools no-print" }, tool(t("修改", "Edit"), tools.edit), tool(t("移除", "Remove"), tools.remove)),
  );
}

/** Redrawing must not drop someone who is using the keyboard back at the top of the page. */
function keepingFocus(container, redraw) {
  const controls = () => [...container.querySelectorAll("a, button")];
  const at = controls().indexOf(document.activeElement);
  redraw();
  if (at >= 0) controls()[at]?.focus();
}

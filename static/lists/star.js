// Makes each <button class="star" hidden data-star="{word}"> put its word in a study list.

import { el, svg, toast } from "../shared/dom.js";
import { t, url } from "../shared/page.js";
import { askForName, reporting, showDialog } from "./dialogs.js";
import { keepQuietly } from "./offline.js";
import { addList, addWords, cleanWord, currentList, keyOf, removeWord, store } from "./store.js";

const STAR = "m12 3 2.7 5.8 6.3.8-4.6 4.4 1.2 6.3L12 17.2l-5.6 3.1 1.2-6.3L3 9.6l6.3-.8z";

const wordOf = (button) => cleanWord(JSON.parse(button.dataset.star));
const holds = (list, word) => list.words.some((held) => keyOf(held) === keyOf(word));

function draw(buttons = document.querySelectorAll("[data-star]")) {
  const starred = starredKeys();
  for (const button of buttons) {
    const word = wordOf(button);
    const isStarred = starred.has(keyOf(word));
    const outline = { d: STAR, fill: isStarred ? "currentColor" : "none", stroke: "currentColor", "stroke-width": 1.6 };
    button.replaceChildren(svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", outline)));
    button.title = t("收藏到詞單", "Keep in a study list");
    button.setAttribute("aria-label", `${t("收藏", "Star")} ${word.han || word.tailo}`);
    button.setAttribute("aria-pressed", isStarred);
    button.hidden = false;
  }
}

function starredKeys() {
  try {
    return new Set(store.load().lists.flatMap((list) => list.words.map(keyOf)));
  } catch {
    return new Set(); // The reason is shown if a star is pressed.
  }
}

/** Put the word into the list that `choose(data)` gives, or take it out if it is there. */
function toggle(word, choose) {
  let message;
  store.update((data) => {
    const list = choose(data);
    data.current = list.id;
    if (holds(list, word)) {
      removeWord(list, word);
      message = t(`已從「${list.name}」移除。`, `Removed from “${list.name}”.`);
    } else {
      addWords(list, [word]);
      keepQuietly([word]);
      message = t(`已加入「${list.name}」。`, `Added to “${list.name}”.`);
    }
  });
  toast(message);
  draw();
}

function chooseLists(word, lists) {
  const choice = ({ id, name, words }) => {
    const find = (data) => data.lists.find((list) => list.id === id) ?? addList(data, name);
    const onchange = reporting(() => toggle(word, find));
    return el("label", {}, el("input", { type: "checkbox", checked: holds({ words }, word), onchange }), name);
  };
  const startList = reporting(async (event) => {
    event.target.closest("dialog").close();
    const name = await askForName(t("新詞單", "New list"));
    if (name) toggle(word, (data) => addList(data, name));
  });
  showDialog(
    t(`把「${word.han}」收藏到`, `Keep ${word.han} in`),
    lists.map(choice),
    el("div", { class: "row" },
      el("button", { class: "primary" }, t("完成", "Done")),
      el("button", { type: "button", onclick: startList }, t("新詞單", "New list")),
      el("a", { href: url("/lists") }, t("看詞單", "See my lists")),
    ),
  );
}

document.addEventListener("click", reporting((event) => {
  const button = event.target.closest("[data-star]");
  if (!button) return;
  const { lists } = store.load();
  if (lists.length > 1) chooseLists(wordOf(button), lists);
  else toggle(wordOf(button), (data) => currentList(data) ?? addList(data));
}));

// Results are replaced as the visitor types, and each new button starts hidden.
new MutationObserver(() => {
  const fresh = document.querySelectorAll("[data-star][hidden]");
  if (fresh.length) draw(fresh);
}).observe(document.body, { childList: true, subtree: true });

store.onChangeElsewhere(draw);
window.addEventListener("pageshow", () => draw());
draw();

// Getting words in: pasted, from a word-list file, or from an example.

import { post, request } from "../shared/api.js";
import { byId, el, onFileChosen, toast } from "../shared/dom.js";
import { t, url } from "../shared/page.js";
import { addList, addWords, cleanWord, currentList } from "./store.js";

const MAX_FILE_BYTES = 5_000_000;

/** `change(edit)` applies an edit to the stored lists and shows the result. */
export function enableAdding(change) {
  const form = byId("add");

  /** Put what `reading` resolves to into a new list called `name`, or else the current one. */
  async function add(reading, name) {
    byId("add-error").textContent = "";
    byId("problems").replaceChildren();
    try {
      const { words, problems } = await reading;
      showProblems(problems);
      if (!words.length) throw new Error(t("沒有讀到任何詞。", "No word could be read."));
      let added;
      change((data) => {
        const list = (!name && currentList(data)) || addList(data, name);
        added = addWords(list, words.map(cleanWord));
      });
      toast(addedMessage(added, words.length - added));
      if (!problems.length) byId("list-name").focus();
      return !problems.length;
    } catch (error) {
      byId("add-error").textContent = error.message;
      return false;
    }
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    // Text with a problem stays in the box, to be put right.
    if (await add(post("/api/lists/read", Object.fromEntries(new FormData(form))))) form.elements.text.value = "";
  });
  byId("open-file").addEventListener("click", () => byId("file").click());
  onFileChosen(byId("file"), (file) => add(readFile(file), file.name.replace(/\.[^.]*$/, "")));
  for (const button of document.querySelectorAll("[data-example]")) {
    button.addEventListener("click", () => add(post("/api/lists/read", { text: button.dataset.example }), button.textContent));
  }
}

async function readFile(file) {
  if (file.size > MAX_FILE_BYTES) throw new Error(t("檔案超過 5 MB 的上限。", "The file is over the limit of 5 MB."));
  const body = new FormData();
  body.append("file", file);
  return (await request(url("/api/lists/read"), { method: "POST", body })).json();
}

function showProblems(problems) {
  if (!problems.length) return;
  const item = ({ sheet, line, reason }) => el("li", {}, sheet && `${sheet} `, t(`第 ${line} 行：`, `Line ${line}: `), reason);
  byId("problems").append(el("ul", { class: "notice plain" }, problems.map(item)));
}

function addedMessage(added, repeated) {
  const message = t(`加入了 ${added} 個詞。`, `Added ${added} ${added === 1 ? "word" : "words"}.`);
  return repeated ? message + t(`另外 ${repeated} 個已經有了。`, ` ${repeated} already there.`) : message;
}

// Entering a word by hand, and the list of the words so entered.

import { get, latestOnly } from "../../shared/api.js";
import { byId, el, toast } from "../../shared/dom.js";
import { settings, t } from "../../shared/page.js";
import { play } from "../../shared/player.js";
import { onTyped } from "../../shared/typing.js";
import { hasHan } from "../common.js";
import { forgetWord, isSameWord, ownWords, rememberWord } from "../keeping/memory.js";
import { respell, spelled } from "../spelling.js";
import { ask } from "./forms.js";

const { han, reading, system, gloss } = byId("word-form").elements;
const check = (signal) => get("/api/transcripts/word", { han: han.value, reading: reading.value, system: system.value }, signal);
const checkLatest = latestOnly(check);

/** Start from a word, or else from typed text. Resolves to the word entered, or to null. */
export async function askForWord(word, typed) {
  system.value = byId("system").value === "auto" ? settings.romanization : byId("system").value;
  if (word) {
    han.value = word.han ?? "";
    reading.value = word.tailo ? await respell(word.tailo, system.value) : "";
  } else {
    [han.value, reading.value] = hasHan(typed) ? [typed, ""] : ["", typed];
  }
  gloss.value = (word && ownWords().find((own) => isSameWord(own, word))?.gloss) || "";
  byId("word-check").replaceChildren();

  const answer = ask(byId("word-dialog"), async () => {
    const checked = await check();
    const isAsItWas = word && isSameWord(word, checked.word) && !gloss.value.trim();
    if (!isAsItWas) remember({ ...checked.word, gloss: gloss.value.trim(), keys: checked.keys });
    const keepsNumber = word?.homograph && word.han === checked.word.han;
    return keepsNumber ? { ...checked.word, homograph: word.homograph } : checked.word;
  });
  reading.select();
  reading.focus();
  return answer;
}

function remember(word) {
  const failure = rememberWord(word);
  if (failure) toast(failure.message);
  listOwnWords();
}

/** Show how the reading is understood while it is typed, since a wrong tone is easy to miss. */
async function showCheck() {
  try {
    const checked = await checkLatest();
    if (checked) byId("word-check").replaceChildren(checked.word.tailo ? `${t("台羅：", "In Tâi-lô: ")}${checked.word.tailo}` : "");
  } catch (error) {
    byId("word-check").replaceChildren(error.message);
  }
}

async function listen() {
  try {
    const { word } = await check();
    if (word.tailo) play((await get("/api/transcripts/entry", { ...word, ...settings })).audio);
  } catch (error) {
    byId("word-check").replaceChildren(error.message);
  }
}

function listOwnWords() {
  const item = (word) => {
    const forget = () => {
      forgetWord(word);
      listOwnWords();
      byId("own-words").closest("details").querySelector("summary").focus();
    };
    const label = `${t("刪除", "Forget")} ${word.han ?? word.tailo}`;
    return el("li", { class: "row" },
      el("span", { class: "han", lang: "nan-Hant" }, word.han),
      word.tailo && spelled(word.tailo),
      el("span", { class: "muted" }, word.gloss),
      el("button", { type: "button", class: "small quiet", "aria-label": label, onclick: forget }, t("刪除", "Forget")),
    );
  };
  byId("own-words").replaceChildren(...ownWords().map(item));
}

export function setUpOwnWords() {
  onTyped(reading, showCheck);
  system.addEventListener("change", showCheck);
  byId("word-listen").addEventListener("click", listen);
  byId("own-words").closest("details").addEventListener("toggle", listOwnWords);
}

// The /lists page: what each control does to the stored lists.

import { byId, onFileChosen, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { enableAdding } from "./adding.js";
import { review } from "./cards.js";
import { askForName, editWord, reporting } from "./dialogs.js";
import { exportAnki, exportBackup, exportCsv, share } from "./exports.js";
import { keepOffline } from "./keeping.js";
import { forgetAllBut, keptSounds } from "./offline.js";
import { stopPlayAll, togglePlayAll } from "./playlist.js";
import { afterAnswer } from "./schedule.js";
import { sharedList } from "./share.js";
import { askForSounds } from "./sounds.js";
import { addList, addWords, currentList, importBackup, keyOf, removeWord, store } from "./store.js";
import { drawList, drawTabs } from "./view.js";

const sounds = new Map();
const soundOf = (word) => sounds.get(keyOf(word));
let shared = null; // someone else's list, from the address
let shown = null; // the list on the page
let undo = null;
let tidying = null;

function show() {
  if (shared) {
    shown = shared;
  } else {
    const data = store.load();
    shown = currentList(data);
    drawTabs(data.lists, shown, reporting(({ id }) => change((stored) => (stored.current = id))));
  }
  drawWords();
  if (shown) loadSounds(shown);
}

function drawWords() {
  drawList(shown, soundOf, shared ? null : { edit: reporting(edit), remove: reporting(remove) });
}

/** Show what was kept at once, then what the server says now. */
async function loadSounds(list) {
  const learn = (found) => {
    const isNew = (word, at) => found[at] && JSON.stringify(found[at]) !== JSON.stringify(soundOf(word));
    if (!list.words.some(isNew)) return;
    list.words.forEach((word, at) => found[at] && sounds.set(keyOf(word), found[at]));
    drawWords();
  };
  if (!list.words.every(soundOf)) learn(await keptSounds(list.words).catch(() => []));
  const fresh = await askForSounds(list.words).catch((error) => void (error.status && toast(error.message)));
  learn(fresh ?? []);
  await tidying; // or it would take a sound that is half kept for one that is unwanted
  if (list === shown) keepOffline(shared ? [] : list.words, fresh);
}

function change(editData) {
  stopPlayAll();
  store.update(editData);
  byId("undo-bar").hidden = true;
  byId("error").textContent = "";
  show();
}

/** Change the stored form of a list. Another tab may have deleted it meanwhile. */
function changeList({ id }, editList) {
  change((data) => data.lists.filter((list) => list.id === id).forEach(editList));
}

function offerUndo(message, action) {
  undo = action;
  byId("undo-message").textContent = message;
  byId("undo-bar").hidden = false;
  byId("undo").focus({ preventScroll: true });
}

function remove(word) {
  const list = shown;
  const at = list.words.indexOf(word);
  changeList(list, (stored) => removeWord(stored, word));
  offerUndo(t(`已移除「${word.han || word.tailo}」。`, `Removed ${word.han || word.tailo}.`), () =>
    changeList(list, (stored) => stored.words.splice(at, 0, word)),
  );
}

async function edit(word) {
  const list = shown;
  const edited = await editWord(word, async (typed) => {
    const [sound] = await askForSounds([typed]);
    if (sound.error) throw new Error(sound.error);
    return sound.tailo;
  });
  if (!edited) return;
  changeList(list, (stored) => {
    const words = stored.words.map((held) => (keyOf(held) === keyOf(word) ? edited : held));
    stored.words = [];
    addWords(stored, words);
  });
}

function deleteList() {
  const list = shown;
  const restore = (data) => (addList(data, list.name).words = list.words);
  change((data) => (data.lists = data.lists.filter(({ id }) => id !== list.id)));
  offerUndo(t(`已刪除「${list.name}」。`, `Deleted “${list.name}”.`), () => change(restore));
}

async function renameList() {
  const list = shown;
  const name = await askForName(t("改名", "Rename"), list.name);
  if (name) changeList(list, (stored) => (stored.name = name));
}

async function newList() {
  const name = await askForName(t("新詞單", "New list"));
  if (name) change((data) => addList(data, name));
}

function keepShared() {
  const { name, words } = shared;
  // Opening the same link again brings the list up to date, and keeps its progress.
  store.update((data) => {
    const list = data.lists.find((held) => held.name === name) ?? addList(data, name);
    addWords(list, words);
    data.current = list.id;
  });
  shared = null;
  history.replaceState(null, "", location.pathname + location.search);
  show();
  byId("list-name").focus();
}

async function startReview() {
  const { id, words } = shown;
  const record = (word, knew) => {
    Object.assign(word, afterAnswer(word, knew));
    if (!id) return;
    store.update((data) => {
      const held = data.lists.find((list) => list.id === id)?.words.find((other) => keyOf(other) === keyOf(word));
      if (held) Object.assign(held, { streak: word.streak, due: word.due });
    });
  };
  const reveal = (isReviewing) => {
    byId("cards").hidden = !isReviewing;
    byId("overview").hidden = byId("introduction").hidden = isReviewing;
  };
  stopPlayAll();
  reveal(true);
  await review(words, soundOf, reporting(record));
  reveal(false);
  show();
  byId("review").focus();
}

async function readBackup(file) {
  const count = importBackup(await file.text());
  show();
  toast(t(`匯入了 ${count} 份詞單。`, `Imported ${count} ${count === 1 ? "list" : "lists"}.`));
}

async function open() {
  const explain = (error) => void (byId("error").textContent = error.message);
  byId("error").textContent = "";
  byId("no-connection").hidden = location.hash !== "#offline";
  if (location.hash === "#offline") history.replaceState(null, "", location.pathname);
  shared = await sharedList().catch(explain);
  try {
    // Failing to tidy the cache harms nothing.
    if (!shared) tidying = forgetAllBut(store.load().lists.flatMap((list) => list.words)).catch(() => {});
    show();
  } catch (error) {
    explain(error);
  }
  byId("overview").hidden = !byId("cards").hidden;
}

const actions = {
  "new-list": newList,
  rename: renameList,
  delete: deleteList,
  undo: () => {
    undo();
    byId("list-name").focus();
  },
  "keep-shared": keepShared,
  review: startReview,
  "play-all": () => togglePlayAll(shown.words.map(soundOf)),
  share: () => share(shown),
  print: () => window.print(),
  "export-csv": () => exportCsv(shown),
  "export-anki": () => exportAnki(shown),
  "export-all": exportBackup,
  "import-all": () => byId("backup-file").click(),
};
for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", reporting(action));
onFileChosen(byId("backup-file"), reporting(readBackup));
enableAdding(change);
store.onChangeElsewhere(reporting(show));
window.addEventListener("online", reporting(show));
window.addEventListener("hashchange", open);
open();

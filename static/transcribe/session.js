// Which transcript is open, whether it is saved, and going on where the work stopped.

import { byId, onFileChosen } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { toMilliseconds } from "./common.js";
import { importFile } from "./files.js";
import { Keeper } from "./keeping/keeper.js";
import { savedRecords, showLibrary } from "./keeping/library.js";
import { forgetPlace, places, savePlace } from "./keeping/memory.js";

const STATUS = { new: "", saved: t("已儲存", "Saved"), spare: t("已暫存", "Kept for now"), unsaved: t("尚未儲存", "Not saved") };
const WARNINGS = {
  spare: t(
    "瀏覽器的儲存空間已滿。最新的內容暫存在備用空間，沒有遺失。請下載備份，並刪除不用的逐字稿。",
    "The browser's storage is full. Your latest work is in a spare store, and nothing is lost. Download a copy, and delete transcripts that you no longer need.",
  ),
  unsaved: t(
    "瀏覽器的儲存空間已滿或被停用，最新的內容只在這個分頁裡。關閉前請下載備份。",
    "The browser's storage is full or turned off, so your latest work is only in this tab. Download a copy before you close it.",
  ),
};

export class Session {
  #keeper;
  #editor;
  #deck;
  #box;
  #seconds = 0;

  constructor({ editor, deck, box }) {
    this.#editor = editor;
    this.#deck = deck;
    this.#box = box;
    this.#keeper = new Keeper(editor);
    this.#keeper.addEventListener("status", () => this.#showStatus());
    const note = () => this.#notePlace();
    editor.addEventListener("show", () => document.hidden || note());
    editor.addEventListener("edit", () => byId("note").replaceChildren());
    deck.transport.addEventListener("state", note);
    for (const name of ["input", "draft"]) box.field.addEventListener(name, note);
    window.addEventListener("pagehide", note);
    document.addEventListener("visibilitychange", note);

    byId("new-transcript").addEventListener("click", () => this.#switchTo({}));
    byId("import").addEventListener("click", () => byId("import-file").click());
    onFileChosen(byId("import-file"), (file) => this.import(file));
  }

  /** Open the transcript that the address names, or else the one last worked on. */
  async resume() {
    const records = await savedRecords();
    const wanted = [location.hash.slice(1), places()[0]?.id];
    const record = wanted.map((id) => records.find((saved) => saved.id === id)).find(Boolean) ?? records[0];
    this.#open(record && !record.problem ? record : {});
    byId("note").textContent = record?.problem ?? "";
  }

  async import(file) {
    if (/^(audio|video)\//.test(file.type)) {
      byId("library").close();
      return this.#deck.open(file);
    }
    const imported = await importFile(file);
    if (imported && this.#switchTo(imported.transcript)) byId("note").textContent = imported.note;
  }

  /** Note the recording in the transcript, and return where its playing stopped last time. */
  attach({ file, duration }) {
    const isAgain = file.name === this.#editor.details.recording;
    const details = { recording: file.name, duration: toMilliseconds(duration) };
    const position = isAgain ? (this.#deck.transport.recording ? this.#deck.transport.position : this.#seconds) : 0;
    // A transcript with no words is not worth a place in the list yet.
    if (this.#keeper.status === "new") Object.assign(this.#editor.details, details);
    else if (!isAgain) this.#editor.describe(details);
    return position;
  }

  #switchTo(record) {
    const question = t("這份逐字稿還沒存到，換一份就會遺失。確定嗎？", "This transcript is not saved, and will be lost if you open another. Go on?");
    if (this.#keeper.status === "unsaved" && !confirm(question)) return false;
    this.#notePlace();
    byId("library").close();
    // Someone who opens the sound and then imports its subtitles wants to keep the sound.
    this.#open(record, Boolean(record.utterances) && !record.id && this.#editor.isBlank);
    return true;
  }

  #open(record, keepsSound = false) {
    const place = places().find(({ id }) => id === (record.utterances ? record.id : "")) ?? {};
    const { recording } = this.#deck.transport;
    if (!keepsSound || !recording) this.#deck.expect(record.recording);
    this.#seconds = Number(place.seconds) || 0;
    this.#keeper.open(record, place);
    if (keepsSound && recording) this.attach(recording);
    this.#box.set(place.draft ?? "");
    byId("note").textContent = "";
  }

  showLibrary() {
    return showLibrary(this.#keeper.id, {
      onOpen: (record) => {
        const isOpenAlready = record.id === this.#keeper.id && !record.isSpare;
        if (!isOpenAlready) this.#switchTo(record);
      },
      onDelete: ({ id }) => {
        if (id === this.#keeper.id) this.#open({});
        else this.#keeper.retry();
        forgetPlace(id);
      },
    });
  }

  /** Text in the box of a transcript that is not saved yet is kept under the id "". */
  #notePlace() {
    const { transport } = this.#deck;
    const { line, at } = this.#editor.state;
    if (transport.recording) this.#seconds = transport.position;
    const id = this.#keeper.status === "new" ? "" : this.#keeper.id;
    savePlace({ id, line, at, seconds: this.#seconds, draft: this.#box.field.value });
  }

  #showStatus() {
    const { id, status } = this.#keeper;
    byId("saved").textContent = STATUS[status];
    byId("storage-warning").hidden = !WARNINGS[status];
    if (byId("storage-problem").textContent !== (WARNINGS[status] ?? "")) byId("storage-problem").textContent = WARNINGS[status] ?? "";
    const hash = status === "new" ? "" : `#${id}`;
    if (location.hash !== hash) history.replaceState(null, "", location.pathname + location.search + hash);
  }
}

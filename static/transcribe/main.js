// The transcription desk: its parts, joined up.

import { byId, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { announce, clock } from "./common.js";
import { Editor } from "./editor.js";
import { moveTo, split, stamp, startOf } from "./edits.js";
import { setUpExport } from "./files.js";
import { Finder } from "./finder.js";
import { clearRecent, saveSetting, setting } from "./keeping/memory.js";
import { bindKeys } from "./keys.js";
import { Lines } from "./lines.js";
import { Session } from "./session.js";
import { Deck } from "./sound/deck.js";
import { WordBox } from "./typing/box.js";
import { editLine } from "./typing/line-form.js";
import { setUpOwnWords } from "./typing/word-form.js";

const LONGEST_REWIND = 30;

const editor = new Editor();
const deck = new Deck({
  onOpen(recording) {
    backToBox();
    return session.attach(recording);
  },
  onPick(seconds) {
    // An utterance with no words yet starts wherever the listening does.
    if (!editor.utterance.words.length) editor.apply(stamp, "start", seconds);
    backToBox();
  },
});
const { transport } = deck;
const box = new WordBox(editor, transport);
const session = new Session({ editor, deck, box });

const inTurn = (task) => () => box.inTurn(task);
const commands = {
  undo: inTurn(() => editor.undo()),
  redo: inTurn(() => editor.redo()),
  editLine: inTurn(() => editLine(editor)),
  playLine: inTurn(() => playLine(editor.state.line)),
  exportFile: inTurn(setUpExport(editor)),
  showLibrary: inTurn(() => session.showLibrary()),
  find: () => finder.focus(),
  newLine() {
    const playhead = transport.recording ? transport.position : null;
    box.inTurn(() => editor.utterance.words.length && editor.apply(split, playhead));
  },
  stamp(edge) {
    if (!transport.recording) return deck.toggle();
    const { position } = transport;
    box.inTurn(() => editor.apply(stamp, edge, position));
    announce(clock(position));
  },
};

const lines = new Lines({
  onPlace(line, at) {
    editor.apply(moveTo, line, at);
    backToBox();
  },
  onEdit(line, afterWord) {
    editor.apply(moveTo, line, afterWord ?? Infinity);
    if (afterWord && box.isEmpty) box.enterOwn();
    else commands.editLine();
  },
  onPlay(line) {
    playLine(line);
    backToBox();
  },
});

const finder = new Finder(editor, lines, (place) => {
  if (place) {
    editor.apply(moveTo, place.utterance, place.end);
    if (transport.recording) transport.seek(startOf(editor.state.utterances, place.utterance));
  }
  backToBox();
});

function playLine(line) {
  const { utterances } = editor.state;
  const start = startOf(utterances, line);
  const end = utterances[line].end ?? utterances[line + 1]?.start;
  if (transport.recording) transport.play(start, end > start ? end : Infinity);
  else deck.toggle();
}

/** On a touch screen the focus would bring up the keyboard, over what was just tapped. */
function backToBox() {
  if (!matchMedia("(pointer: coarse)").matches) box.field.focus();
}

let drawn = editor.state;
editor.addEventListener("show", () => {
  const { state, utterance, wordBefore, details } = editor;
  if (state.utterances !== drawn.utterances) finder.forget();
  const place = state.line === drawn.line ? "" : t(`第 ${state.line + 1} 句`, `Utterance ${state.line + 1}`);
  announce(`${place} ${wordBefore?.han ?? wordBefore?.tailo ?? ""}`);
  drawn = state;
  lines.draw(state);
  deck.highlight(utterance);
  if (byId("title").value !== details.title) byId("title").value = details.title;
  byId("undo").disabled = !editor.canUndo;
  byId("redo").disabled = !editor.canRedo;
});

function bindButtons() {
  const buttons = {
    undo: commands.undo,
    redo: commands.redo,
    "new-line": commands.newLine,
    "edit-line": commands.editLine,
    "own-word": () => box.enterOwn(),
    "show-library": commands.showLibrary,
    "show-export": commands.exportFile,
    "clear-recent"() {
      const failure = clearRecent();
      if (failure) toast(failure.message);
      box.refresh();
      box.field.focus();
    },
  };
  for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener("click", action);
  // A click leaves the focus where it is, so that typing goes straight on.
  for (const button of document.querySelectorAll(".tools button, .transport button, #near-play")) {
    button.addEventListener("mousedown", (event) => event.preventDefault());
  }
  for (const example of byId("examples").querySelectorAll("button")) {
    example.addEventListener("click", () => {
      box.field.focus();
      box.set(example.value);
    });
  }
  for (const dialog of document.querySelectorAll("dialog")) {
    dialog.querySelector("[data-close]").addEventListener("click", () => dialog.close());
    dialog.addEventListener("close", () => document.querySelector("dialog[open]") || backToBox());
  }
  byId("title").addEventListener("input", ({ target }) => editor.describe({ title: target.value }));
}

function bindSettings() {
  const effects = {
    speed: (value) => (transport.speed = Number(value)),
    rewind: (value) => (byId("rewind").value = transport.rewindSeconds = Math.min(Math.max(Number(value) || 0, 0), LONGEST_REWIND)),
    system: () => box.refresh(),
  };
  for (const [name, apply] of Object.entries(effects)) {
    const control = byId(name);
    const usual = control.value;
    control.value = setting(name) ?? usual;
    control.value ||= usual;
    apply(control.value);
    control.addEventListener("change", () => {
      apply(control.value);
      saveSetting(name, control.value);
    });
  }
}

function bindDrop() {
  document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", (event) => {
    const [file] = event.dataTransfer.files;
    if (!file) return;
    event.preventDefault();
    // Only what is named like a transcript is sent: a recording must never leave the browser.
    if (/\.(json|txt|srt|vtt|textgrid)$/i.test(file.name)) session.import(file);
    else deck.open(file);
  });
}

bindKeys({ editor, deck, box, commands });
bindButtons();
bindSettings();
bindDrop();
setUpOwnWords();
await session.resume();
byId("desk").inert = false;
if (!matchMedia("(pointer: coarse)").matches) box.field.focus({ preventScroll: true });

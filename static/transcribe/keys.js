// Every key of the desk. None is taken from an input method: not while it composes, and none of
// those that switch it (Shift, Ctrl+Space, Shift+Space, Ctrl+Shift, Ctrl and a punctuation mark).

import { UNFINISHED_ZHUYIN, isComposing } from "../shared/typing.js";
import { deleteBack, deleteOn, moveTo, step } from "./edits.js";
import { SKIP_SECONDS } from "./sound/deck.js";
import { PAGE } from "./typing/offers.js";

const LINES_A_PAGE = 10;

/** Such as "Ctrl+Shift+z". The Command key counts as Ctrl. */
function nameOf(event) {
  const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
  return [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift", key].filter(Boolean).join("+");
}

function run(event, action) {
  if (!action) return;
  event.preventDefault();
  action();
}

/** `commands` are the functions that the buttons call too. */
export function bindKeys({ editor, deck, box, commands }) {
  const edit = (change, ...rest) => () => box.inTurn(() => editor.apply(change, ...rest));
  const byLines = (count) => edit((state) => moveTo(state, state.line + count));
  const anywhere = {
    Escape: () => deck.toggle(),
    F2: commands.editLine,
    "Ctrl+o": () => deck.chooseFile(),
    "Ctrl+i": commands.showLibrary,
    "Ctrl+s": commands.exportFile,
  };
  const inBox = {
    "Shift+Enter": () => box.enterOwn(),
    "Ctrl+Enter": commands.playLine,
    "Shift+ArrowUp": () => deck.changeSpeed(1),
    "Shift+ArrowDown": () => deck.changeSpeed(-1),
  };
  const whileTyping = {
    Enter: () => (box.field.value.trim() ? box.choose() : box.set("")),
    ArrowDown: () => box.move(1),
    ArrowUp: () => box.move(-1),
    PageDown: () => box.move(PAGE),
    PageUp: () => box.move(-PAGE),
  };
  const whileEmpty = {
    Enter: commands.newLine,
    Backspace: edit(deleteBack),
    Delete: edit(deleteOn),
    ArrowLeft: edit(step, -1),
    ArrowRight: edit(step, 1),
    ArrowUp: byLines(-1),
    ArrowDown: byLines(1),
    PageUp: byLines(-LINES_A_PAGE),
    PageDown: byLines(LINES_A_PAGE),
    Home: edit((state) => moveTo(state, state.line, 0)),
    End: byLines(0),
    "Ctrl+Home": edit(moveTo, 0, 0),
    "Ctrl+End": byLines(Infinity),
    "Shift+ArrowLeft": () => deck.skip(-SKIP_SECONDS),
    "Shift+ArrowRight": () => deck.skip(SKIP_SECONDS),
    "Ctrl+z": commands.undo,
    "Ctrl+y": commands.redo,
    "Ctrl+Shift+z": commands.redo,
  };
  const signs = { "/": commands.find, "<": () => commands.stamp("start"), ">": () => commands.stamp("end"), " ": () => {} };
  // After unfinished Zhuyin, Space and the digits are its tones.
  const isTheInputMethods = (event) => isComposing(event) || UNFINISHED_ZHUYIN.test(event.target.value ?? "");

  document.addEventListener("keydown", (event) => {
    const dialog = document.querySelector("dialog[open]");
    const isTheDialogs = dialog && !(dialog.dataset.changed && event.key === "Escape");
    const action = anywhere[nameOf(event)];
    if (action && !isTheDialogs && !isTheInputMethods(event)) run(event, () => event.repeat || action());
  });

  box.field.addEventListener("keydown", (event) => {
    // A key that is held down to clear the box, or to insert, must not run on into the transcript.
    const runsOn = event.repeat && ["Backspace", "Delete", "Enter"].includes(event.key);
    if (isTheInputMethods(event) || runsOn) return;
    run(event, inBox[nameOf(event)] ?? (box.isEmpty ? whileEmpty : whileTyping)[nameOf(event)]);
  });

  // Characters are taken as they are typed, not by key: a phone's keyboard names no keys.
  box.field.addEventListener("beforeinput", (event) => {
    if (event.inputType !== "insertText" || event.data?.length !== 1 || isTheInputMethods(event)) return;
    const character = event.data.normalize("NFKC");
    const digit = /[1-9]/.test(character) ? Number(character) : 0;
    if (box.isEmpty && character in signs) run(event, signs[character]);
    else if (digit && !box.takesText(digit)) run(event, () => box.choose(digit));
    else if (character === " " && !box.takesText()) run(event, () => box.preview());
  });
}

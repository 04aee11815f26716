// The interlinear text: drawing it, marking the word being said, and moving about it by key.

import { el, icon } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { LINE_BREAK } from "./lines.js";
import { isTappable, punctuationElement, wordElement } from "./words.js";

const WORDS_AT_ONCE = 400;
// The browser lays out only the blocks in view, so a very long line is made of several.
const UNITS_PER_BLOCK = 150;
const MOST_IN_A_UNIT = 5;
const OPENING_MARK = /^[\p{Ps}\p{Pi}]+$/u;

const box = document.getElementById("passage");
let shown = null;
let elements = new Map(); // by the word's index
let nextBatch;
let finishDrawing = () => {};
let speaking = null;

/** Show a passage. After an edit only the changed words are redrawn, so nothing jumps. */
export function showPassage(passage, zhuyin) {
  const before = shown;
  shown = { passage, zhuyin };
  const isRetyped = (word) => isTappable(word) && word.syllables.length && word.han !== word.source;
  box.classList.toggle("no-source", !zhuyin && !passage.words.some(isRetyped));
  box.classList.toggle("with-zhuyin", Boolean(zhuyin));
  if (before?.zhuyin === zhuyin && outline(before.passage) === outline(passage)) {
    redrawChanged(before.passage);
  } else {
    drawAll();
  }
}

export function markSpeaking(index) {
  if (index != null && !elements.has(index)) finishDrawing();
  const word = elements.get(index);
  if (word === speaking) return;
  speaking?.classList.remove("speaking");
  speaking = word;
  word?.classList.add("speaking");
  word?.scrollIntoView({ block: "nearest" });
}

export function focusWord(index) {
  elements.get(index)?.focus();
}

/** Call `onWord(index)` or `onSentence(index, button)` when one is tapped. */
export function onTap({ onWord, onSentence }) {
  box.addEventListener("click", ({ target }) => {
    const button = target.closest("button");
    if (button?.dataset.word) onWord(Number(button.dataset.word));
    if (button?.dataset.sentence) onSentence(Number(button.dataset.sentence), button);
  });
}

function outline({ from, words, sentences }) {
  const starts = sentences.map((sentence) => sentence.first_word);
  return JSON.stringify([from, starts, words.map((word) => [word.source, isTappable(word)])]);
}

function redrawChanged(old) {
  for (const [index, element] of elements) {
    if (JSON.stringify(old.words[index]) === JSON.stringify(shown.passage.words[index])) continue;
    const fresh = drawWord(index);
    fresh.tabIndex = element.tabIndex;
    element.replaceWith(fresh);
  }
}

/** Draw the first screens at once, and the rest between frames. */
function drawAll() {
  clearTimeout(nextBatch);
  elements = new Map();
  const batches = drawInBatches();
  const drawNext = () => {
    if (!batches.next().done) nextBatch = setTimeout(drawNext);
  };
  finishDrawing = () => [...batches];
  drawNext();
  box.querySelector("button")?.setAttribute("tabindex", 0);
}

function* drawInBatches() {
  const { words, sentences } = shown.passage;
  const sentenceAt = new Map(sentences.map((sentence, index) => [sentence.first_word, index]));
  let line = el("div", { class: "line" });
  let waitingSentence = null;
  box.replaceChildren(line);
  for (const [index, word] of words.entries()) {
    if (sentenceAt.has(index) && line.childElementCount > UNITS_PER_BLOCK) {
      line = box.appendChild(el("div", { class: "line continued" }));
    }
    waitingSentence = sentenceAt.get(index) ?? waitingSentence;
    if (isTappable(word)) {
      const button = waitingSentence !== null && sentenceButton(waitingSentence);
      const unit = line.lastElementChild?.matches(".opening") ? line.lastElementChild : newUnit(line);
      unit.classList.remove("opening");
      unit.append(drawWord(index));
      if (button) unit.prepend(button);
      waitingSentence = null;
    } else {
      line = drawPunctuation(word.source, line);
    }
    if (index % WORDS_AT_ONCE === WORDS_AT_ONCE - 1) yield;
  }
}

function drawWord(index) {
  const { passage, zhuyin } = shown;
  const element = wordElement(passage.words[index], zhuyin, passage.from === "mandarin" ? "zh-Hant" : "nan");
  element.dataset.word = index;
  elements.set(index, element);
  return element;
}

/** Opening marks cling to the word after, and others to the word before. Returns the current line. */
function drawPunctuation(text, line) {
  for (const [index, piece] of text.split(LINE_BREAK).entries()) {
    if (index > 0) line = box.appendChild(el("div", { class: "line" }));
    if (!piece.trim()) continue;
    const last = line.lastElementChild;
    const opens = OPENING_MARK.test(piece);
    const clings = last && last.childElementCount < MOST_IN_A_UNIT && (!opens || last.matches(".opening"));
    const unit = clings ? last : newUnit(line);
    if (opens) unit.classList.add("opening");
    unit.append(punctuationElement(piece.trim()));
  }
  return line;
}

/** What is in one unit stays on one row. */
function newUnit(line) {
  return line.appendChild(el("span", { class: "unit" }));
}

function sentenceButton(index) {
  const label = t(`播放第 ${index + 1} 句`, `Play sentence ${index + 1}`);
  const attributes = { type: "button", class: "sentence small quiet", tabindex: -1, "data-sentence": index };
  return el("button", { ...attributes, "aria-label": label }, icon("play"));
}

// The whole passage is one stop for the Tab key, however many words it has.
box.addEventListener("focusin", ({ target }) => {
  box.querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
  target.tabIndex = 0;
});

box.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const buttons = [...box.querySelectorAll("button")];
  const here = buttons.indexOf(event.target);
  const startsSentence = (button) => button.dataset.sentence;
  const moves = {
    ArrowRight: () => buttons[here + 1],
    ArrowLeft: () => buttons[here - 1],
    ArrowDown: () => buttons.slice(here + 1).find(startsSentence),
    ArrowUp: () => buttons.slice(0, here).findLast(startsSentence),
    Home: () => buttons[0],
    End: () => buttons.at(-1),
  };
  if (!Object.hasOwn(moves, event.key)) return;
  event.preventDefault();
  moves[event.key]()?.focus();
});

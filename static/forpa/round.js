// A round: ten questions, then a second go at each one that was missed.

import { byId, el, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { preload, stop } from "../shared/player.js";
import { isComposing } from "../shared/typing.js";
import { showResult, showVerdict } from "./feedback.js";
import { overview, withProgress } from "./progress.js";
import { QuestionView } from "./question.js";

const stepId = byId("lesson").dataset.step;
const asked = new URLSearchParams(location.search);
const kind = Object.fromEntries(["step", "drill", "skills", "origin", "seed"].map((name) => [name, asked.get(name)]));

let coming = prepare();
let round = null;
let view = null;
let isBusy = false;

byId("start").addEventListener("click", start);
byId("start").disabled = false; // on a slow connection, an earlier tap would have been lost
byId("next").addEventListener("click", advance);
document.addEventListener("keydown", onKey);

/** Fetch a round and its first sound while the learner reads, so that a tap can start it. */
async function prepare() {
  try {
    await overview();
    const { questions } = await withProgress("round", kind);
    preload(questions[0].audio);
    return questions;
  } catch {
    return null; // Start asks again, and reports what is wrong.
  }
}

/** Run one request at a time. If it fails, nothing has changed and the learner can try again. */
async function exclusively(task, report = toast) {
  if (isBusy) return;
  isBusy = true;
  try {
    await task();
  } catch (error) {
    report(error.message);
  } finally {
    isBusy = false;
  }
}

function start() {
  return exclusively(async () => {
    const questions = (await coming) ?? (await withProgress("round", kind)).questions;
    coming = null;
    round = { queue: [...questions], total: questions.length, place: 0, marks: [], missed: [] };
    showOnly("asking");
    ask();
  });
}

function ask() {
  const { queue, place, total } = round;
  const label = place < total ? `${place + 1} / ${total}` : t("再試一次", "Once more");
  round.hinted = false;
  view = new QuestionView(queue[place], label, submit);
  byId("question").replaceChildren(...view.nodes);
  byId("feedback").replaceChildren();
  byId("onward").hidden = true;
  drawPips();
  window.scrollTo(0, 0);
  view.begin();
  if (queue[place + 1]) preload(queue[place + 1].audio);
}

function submit(answer) {
  return exclusively(async () => {
    const { question } = view;
    const counts = round.place < round.total;
    const reply = await withProgress("answer", { ticket: question.ticket, hinted: round.hinted, ...answer }, { keep: counts });
    if (reply.hint) {
      round.hinted ||= reply.helps;
      view.showHint(reply.hint);
      return;
    }
    if (counts) score(question, reply.verdict.right && !round.hinted);
    view.settle(reply.verdict);
    showVerdict(byId("feedback"), question, reply.verdict, round.hinted);
    byId("onward").hidden = false;
    byId("next").focus({ preventScroll: true });
    byId("feedback").scrollIntoView({ block: "nearest" });
  }, (message) => view.showHint(message));
}

function score(question, isRight) {
  round.marks.push(isRight);
  if (!isRight) {
    round.missed.push(question);
    round.queue.push(question);
  }
  drawPips();
}

function advance() {
  if (round.place + 1 < round.queue.length) {
    round.place += 1;
    ask();
  } else {
    exclusively(finish);
  }
}

async function finish() {
  const { total, missed } = round;
  const right = total - missed.length;
  const { overview: standing } = await withProgress("progress", { step: stepId, score: right / total });
  stop();
  view = null;
  showOnly("result");
  showResult(byId("result"), { right, total, missed, stepId, standing, again: start });
  coming = prepare();
}

function drawPips() {
  const pips = Array.from({ length: round.total }, (_, place) => {
    if (place >= round.marks.length) return el("li", { class: place === round.place ? "current" : null });
    return round.marks[place] ? el("li", { class: "right" }, "✓") : el("li", { class: "wrong" }, "✗");
  });
  byId("pips").replaceChildren(...pips);
}

function showOnly(id) {
  for (const section of ["lesson", "asking", "result"]) byId(section).hidden = section !== id;
}

function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || isComposing(event) || event.target.matches("input")) return;
  // A held Enter would run through the feedback unread.
  if (event.repeat && event.key === "Enter") return event.preventDefault();
  const isOnControl = event.target.closest("a, button");
  const key = event.key.toLowerCase();
  if (key === "enter" && !isOnControl) {
    if (view?.isAnswered) advance();
    else if (!round) start();
  } else if (key === "r" || key === "s") {
    view?.replay(key === "s");
  } else {
    view?.press(key);
  }
}

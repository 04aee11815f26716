// What the learner is told after an answer, and after a round.

import { el, icon } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play, preload } from "../shared/player.js";
import { han, roman } from "../shared/words.js";
import { playButton, playLink, streakText, whenDue, wordButton } from "./parts.js";
import { pageAddress } from "./server.js";

/** Show the verdict in `box`. A wrong answer is played, and then the right one. */
export function showVerdict(box, question, verdict, hinted) {
  const { right, answer, given, notes } = verdict;
  const praise = hinted ? t("✓ 靠提示答對了", "✓ Right, with a hint") : t("✓ 答對了", "✓ Right");
  const title = right ? praise : given ? t("✗ 不對", "✗ Not quite") : t("答案是這個", "Here is the answer");
  const yours = !right && given && take(t("你的答案", "You gave"), given, "yours");
  const theirs = take(question.is_heard ? t("唸的是", "It was") : t("正確答案", "The answer"), answer, "theirs");
  const compare = async () => {
    if (yours) preload(answer.audio);
    if (!yours || (await play(given.audio, { element: yours }))) play(answer.audio, { element: theirs });
  };
  box.replaceChildren(el("div", { class: `verdict stack ${right ? "right" : "wrong"}` },
    el("p", { class: "title" }, el("b", {}, title), " ", about(question)),
    (!right || !question.choices.length) && el("div", { class: "takes" }, yours, theirs,
      yours && playButton(t("比一比", "Both"), compare, { class: "quiet" })),
    notes.length > 0 && el("ul", { class: "plain" }, notes.map((note) => el("li", {}, note)))));
  if (!right || !question.is_heard) compare();
}

function take(label, { audio, text, parts }, className) {
  const pieces = parts.map((syllable, place) => [
    place > 0 && "-",
    syllable.map((part) => (part.wrong && part.text ? el("mark", {}, part.text) : part.text)),
  ]);
  const numbered = roman(pieces, "letters");
  return playLink(audio, { class: `button take ${className}` },
    el("small", {}, icon("play"), label), " ", numbered, numbered.textContent !== text && [" ", roman(text)]);
}

function about({ word, made_up: madeUp }) {
  if (madeUp) return el("span", { class: "tag" }, t("編造的：辭典裡沒有", "made up: not in the dictionary"));
  return word.han && el("span", {}, han(word.han), " ", roman(word.written), " ", word.meaning !== word.han && word.meaning);
}

/** The end of a round, with one clear thing to do next. */
export function showResult(box, { right, total, missed, stepId, standing, again }) {
  const step = standing.steps.find(({ id }) => id === stepId);
  const next = standing.steps.find(({ id }) => id === standing.next);
  const repeat = el("button", { onclick: again }, t("再練一回", "Another round"));
  const onward = (step ? step.passed : !standing.due) && next
    && el("a", { class: "button", href: next.link }, `${t("下一課：", "Next: ")}${next.title}`);
  const actions = [onward, repeat].filter(Boolean);
  actions[0].classList.add("primary");
  const wait = standing.days_to_next_review;
  const plan = standing.due
    ? t(`還有 ${standing.due} 個音要複習`, `${standing.due} more to review`)
    : wait !== null && t(`${whenDue(wait)}回來複習`, `come back ${whenDue(wait)} to review`);
  const heading = el("h2", { tabindex: "-1" }, el("span", { class: "score" }, `${right} / ${total}`), " ", summary(step, right, total));
  box.replaceChildren(...[
    heading,
    el("p", { class: "muted" }, [standing.streak > 0 && streakText(standing.streak), plan].filter(Boolean).join(" · ")),
    missed.length > 0 && el("p", {}, t("再聽一次答錯的：", "Hear again what you missed:")),
    missed.length > 0 && el("div", { class: "row" }, missed.map(({ word }) => wordButton(word))),
    el("div", { class: "actions" }, actions),
    el("p", {}, el("a", { href: pageAddress("/progress") }, t("看進度", "See your progress"))),
  ].filter(Boolean));
  heading.focus();
}

function summary(step, right, total) {
  if (right === total) return t("全對！", "Perfect!");
  if (!step) return t("完成一回", "Round done");
  return step.passed ? t("這一課過關了", "Step passed") : t("再練一回就更熟了", "One more round will help");
}

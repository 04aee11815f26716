// The trainer's first page: what to do today, and how far the course has come.

import { el, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { streakText, whenDue } from "./parts.js";
import { onChangeElsewhere, overview } from "./progress.js";
import { pageAddress } from "./server.js";
import { startTypewriter } from "./typewriter.js";

startTypewriter();
onChangeElsewhere(refresh);
// Also on coming back through the browser's history, which may not load the page again.
window.addEventListener("pageshow", (event) => event.persisted && refresh());
refresh();

async function refresh() {
  try {
    const standing = await overview();
    standing.steps.forEach((step) => markStep(step, step.id === standing.next));
    if (standing.days_to_next_review !== null || standing.next !== standing.steps[0].id) showToday(standing);
  } catch (error) {
    toast(error.message);
  }
}

function markStep(step, isNext) {
  const link = document.getElementById(`step-${step.id}`);
  link.classList.toggle("passed", step.passed);
  link.classList.toggle("next", isNext);
  link.querySelector(".badge").textContent = step.passed ? "✓" : step.number;
  const score = step.score === null ? "" : `${Math.round(100 * step.score)}%`;
  const word = step.passed ? t("過關", "passed") : isNext ? t("下一課", "next") : "";
  link.querySelector(".standing").textContent = `${word} ${score}`.trim();
}

function showToday({ steps, next, due, streak, days_to_next_review: wait }) {
  const step = steps.find(({ id }) => id === next);
  const review = [t("複習", "Review"), pageAddress("/round")];
  let title, actions;
  if (due) {
    title = t(`有 ${due} 個音該複習了`, due === 1 ? "1 sound to review" : `${due} sounds to review`);
    actions = [review, step && [t(`第 ${step.number} 課`, `Step ${step.number}`), step.link]];
  } else if (step) {
    title = `${step.number}. ${step.title}`;
    actions = [[step.score === null ? t("開始", "Start") : t("再試一次", "Try again"), step.link]];
  } else {
    title = t("課程都完成了", "You have finished the course");
    actions = [[t("再練一回", "One more round"), review[1]], [t("跟著唸", "Say it"), pageAddress("/say")]];
  }
  const notes = [
    streak ? streakText(streak) : t("歡迎回來", "Welcome back"),
    wait > 0 && t(`${whenDue(wait)}複習`, `next review ${whenDue(wait)}`),
  ];
  document.getElementById("today-title").textContent = title;
  document.getElementById("today-note").textContent = notes.filter(Boolean).join(" · ");
  const links = actions.filter(Boolean).map(([label, href], place) =>
    el("a", { class: place ? "button" : "button primary", href }, label));
  document.getElementById("today-actions").replaceChildren(...links);
}

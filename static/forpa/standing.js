// The picture of progress, with export and import.

import { byId, el, onFileChosen } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { download } from "../shared/saving.js";
import { playLink } from "./parts.js";
import { erase, exported, isSaving, onChangeElsewhere, overview, withProgress } from "./progress.js";

const STRENGTHS = [t("還沒學", "not met"), t("學習中", "learning"), t("記得", "known"), t("很牢", "firm")];
const LARGEST_FILE = 2_000_000;

byId("strength-key").append(...STRENGTHS.map((name, strength) => chip(name, strength, false)));
byId("export").addEventListener("click", () =>
  download(new Blob([exported()], { type: "application/json" }), "usiann-trainer.json"));
byId("import").addEventListener("click", () => byId("import-file").click());
onFileChosen(byId("import-file"), (file) => act(() => importFile(file)));
byId("reset").addEventListener("click", () => act(reset));
onChangeElsewhere(act);
act();

/** Do something, say how it went, and draw the progress as it now is. */
async function act(action) {
  const outcome = byId("outcome");
  try {
    const message = await action?.();
    draw(await overview());
    outcome.classList.remove("error");
    outcome.textContent = message ?? "";
  } catch (error) {
    outcome.classList.add("error");
    outcome.textContent = error.message;
  }
}

async function importFile(file) {
  const imported = file.size <= LARGEST_FILE ? await file.text().then(JSON.parse).catch(() => null) : null;
  if (!imported) {
    throw new Error(t("這不是拼音練習的進度檔，未做任何更動。", "That is not a file of the trainer's progress. Nothing was changed."));
  }
  await withProgress("progress", { imported });
  if (isSaving()) return t("已匯入，並和原有的進度合併。", "Imported, and merged with what was here.");
  throw new Error(t("匯入的進度存不起來。若這裡的資料已損壞，請先匯出，按「全部重來」，再匯入一次。",
    "The import could not be saved. If what is here is damaged, export it, start again, and import once more."));
}

function reset() {
  if (!confirm(t("要清除所有拼音的進度嗎？清除後無法復原。", "Erase your progress in every system? This cannot be undone."))) return "";
  erase();
  return t("進度已清除。", "Your progress was erased.");
}

function draw({ streak, due, days, steps, confusions }) {
  const figures = [
    [t("連續天數", "day streak"), streak],
    [t("過關的課", "steps passed"), `${steps.filter((step) => step.passed).length} / ${steps.length}`],
    [t("待複習", "due today"), due],
  ];
  byId("figures").replaceChildren(...figures.map(([name, value]) => el("div", {}, el("dt", {}, name), el("dd", {}, value))));
  const busiest = Math.max(10, ...days.map((day) => day.answered));
  byId("days").replaceChildren(...days.map((day) => dayBar(day, busiest)));
  const none = el("li", { class: "muted" }, t("目前沒有。聽錯的音會列在這裡，也會多考幾次。", "Nothing for now. Sounds that you mishear are listed here, and asked more often."));
  byId("confusions").replaceChildren(...(confusions.length ? confusions.map(confusionRow) : [none]));
  byId("strengths").replaceChildren(...steps.map((step) => el("section", {},
    el("h3", {}, el("a", { href: step.link }, `${step.number}. ${step.title}`), step.passed && " ✓"),
    el("p", { class: "row" }, step.skills.map(({ label, strength }) => chip(label, strength))))));
}

function dayBar({ date, answered }, busiest) {
  const bar = el("span", { class: "bar" });
  bar.style.height = `${(3 * answered) / busiest}rem`;
  return el("li", {},
    el("span", { class: "visually-hidden" }, `${date}: ${answered}`),
    el("small", { "aria-hidden": "true" }, answered || ""), bar,
    el("small", { "aria-hidden": "true" }, Number(date.slice(8))));
}

function confusionRow({ said, heard, link }) {
  const sound = ({ label, audio }) => playLink(audio, {}, label);
  return el("li", {}, sound(said), el("small", {}, t("聽成", "heard as")), sound(heard),
    el("a", { class: "button quiet", href: link, "aria-label": `${t("練習", "Practise")} ${said.label}, ${heard.label}` }, t("練習", "Practise")));
}

function chip(label, strength, isNamed = true) {
  const dots = "●".repeat(strength) + "○".repeat(STRENGTHS.length - 1 - strength);
  return el("span", { class: `chip strength-${strength}` }, label, " ",
    el("span", isNamed ? { class: "dots", role: "img", "aria-label": STRENGTHS[strength] } : { class: "dots", "aria-hidden": "true" }, dots));
}

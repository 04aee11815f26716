// One question on the screen: its sound or text, and its choices or its field.

import { el } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play } from "../shared/player.js";
import { isComposing } from "../shared/typing.js";
import { han, roman } from "../shared/words.js";
import { playButton, shape, toneKeys } from "./parts.js";

export class QuestionView {
  /** `submit` is given { chosen }, { typed }, or {} for "I don't know". */
  constructor(question, place, submit) {
    this.question = question;
    this.submit = submit;
    this.isAnswered = false;
    this.hint = el("p", { id: "hint", class: "notice hint", role: "alert" });
    this.heading = el("h2", { tabindex: "-1" }, el("small", {}, place), " ", question.prompt);
    this.giveUp = el("button", { type: "button", class: "quiet", onclick: () => submit({}) }, t("我不知道", "I don't know"));
    this.buttons = question.choices.map((choice, index) => this.choiceButton(choice, index));
    const answering = this.buttons.length
      ? el("div", { class: "choices", "data-count": this.buttons.length }, this.buttons)
      : this.form();
    this.nodes = [this.heading, this.stage(), answering, this.hint, this.giveUp];
  }

  begin() {
    (this.field ?? this.heading).focus({ preventScroll: true });
    this.replay();
  }

  replay(slow = false) {
    const { question } = this;
    if (!question.is_heard && !this.isAnswered) return; // the sound would give the answer away
    play(slow ? question.slow_audio : question.audio, { element: slow ? this.slowButton : this.playButton });
  }

  press(key) {
    this.buttons.find((button) => button.dataset.key === key)?.click();
  }

  showHint(text) {
    this.hint.textContent = text;
    this.field?.focus();
  }

  /** From now on, tapping a choice plays it. */
  settle({ answer, given }) {
    this.isAnswered = true;
    this.hint.replaceChildren();
    this.giveUp.hidden = true;
    if (this.field) this.field.form.hidden = true;
    for (const button of this.buttons) {
      const [state, sign, said] = button.value === answer.value
        ? ["right", "✓", t("正確答案", "the right answer")]
        : button.value === given?.value ? ["wrong", "✗", t("你的答案", "your answer")] : [];
      if (!state) continue;
      button.classList.add(state);
      button.append(el("span", { class: "sign", role: "img", "aria-label": said }, sign));
    }
  }

  stage() {
    const { is_heard: isHeard, shown, word } = this.question;
    const stage = el("div", { class: "stage" });
    if (shown) {
      const about = !isHeard && word.han && el("p", {}, han(word.han), " ", word.meaning !== word.han && el("small", {}, word.meaning));
      stage.append(el("div", { class: "shown" }, about, roman(shown.text, "letters"), el("small", {}, shown.caption)));
    }
    if (isHeard) {
      this.playButton = playButton("", () => this.replay(), { class: "listen", "aria-label": t("再聽一次", "Play again") });
      this.slowButton = playButton("", () => this.replay(true), { "aria-label": t("慢速", "Play slowly") }, "slow");
      stage.append(this.playButton, this.slowButton);
    }
    return stage;
  }

  /** A tone's key is its own number, which is what a learner reaches for. */
  choiceButton(choice, index) {
    const key = String(choice.tone?.number ?? index + 1);
    const onclick = ({ currentTarget }) =>
      this.isAnswered ? play(choice.audio, { element: currentTarget }) : this.submit({ chosen: choice.value });
    return el("button", { type: "button", class: "choice", value: choice.value, "data-key": key, "aria-keyshortcuts": key, onclick },
      el("kbd", { "aria-hidden": "true" }, key),
      han(choice.han), " ", roman(choice.text, choice.han ? null : "letters"), " ",
      choice.tone && el("small", {}, shape(choice.tone), `${choice.tone.number} ${choice.tone.name}`));
  }

  form() {
    this.field = el("input", {
      id: "answer", lang: "nan-Latn", maxlength: "60", required: true, "aria-label": this.question.prompt, "aria-describedby": "hint",
      autocomplete: "off", autocapitalize: "none", autocorrect: "off", spellcheck: "false", enterkeyhint: "done",
      onkeydown: (event) => this.onFieldKey(event),
    });
    const onsubmit = (event) => {
      event.preventDefault();
      this.submit({ typed: this.field.value });
    };
    return el("form", { class: "stack", onsubmit },
      el("div", { class: "entry-line" }, this.field, el("button", { class: "primary" }, t("確定", "Check"))),
      el("div", { class: "tone-keys" }, toneKeys(this.question.tone_keys, this.field)));
  }

  /** R and S are letters here, so Enter in the empty field replays instead. */
  onFieldKey(event) {
    if (event.key !== "Enter" || isComposing(event) || this.field.value.trim()) return;
    event.preventDefault();
    this.replay();
  }
}

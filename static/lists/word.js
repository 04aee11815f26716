// The parts of a word that the list and the flash cards share. `sound` is missing when offline.

import { el, icon } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play } from "../shared/player.js";
import { guessedReadingTag, roman, spokenTones } from "../shared/words.js";

export const nameOf = (word) => word.han || word.tailo;

export function han(word) {
  return word.han && word.han !== word.tailo ? el("span", { class: "han", lang: "nan-Hant" }, word.han) : null;
}

export function readings(word, sound) {
  return el("span", { class: "readings" },
    roman(sound?.written ?? word.tailo, "written"),
    sound?.spoken && el("span", { class: "spoken" },
      el("span", { class: "muted" }, t("唸作 ", "spoken ")),
      spokenTones(sound.spoken),
    ),
    word.guessed && guessedReadingTag(),
    sound?.error && el("span", { class: "notice error" }, sound.error),
  );
}

export function meanings(word) {
  const line = (text, attributes) => (text ? el("span", attributes, text) : null);
  return el("span", { class: "meanings" },
    line(word.mandarin, { lang: "zh-Hant" }),
    line(word.english, { lang: "en", class: "muted" }),
    line(word.notes, { class: "muted" }),
  );
}

/** `what` tells a screen reader what it says; a card that hides its word leaves it out. */
export function playButton(sound, what = "") {
  const onclick = (event) => play(sound.audio, { element: event.currentTarget });
  const label = `${t("播放", "Play")} ${what}`.trim();
  return el("button", { class: "play no-print", "aria-label": label, disabled: !sound?.audio, onclick }, icon("play"));
}

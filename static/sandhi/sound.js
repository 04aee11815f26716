// Playing the board, with each syllable and its arrow lit as it sounds.

import { play, preload } from "../shared/player.js";

export function lightArrows(names) {
  for (const arrow of document.querySelectorAll("[data-arrow]")) {
    arrow.classList.toggle("lit", names.includes(arrow.dataset.arrow));
  }
}

function lightSyllable(place) {
  for (const list of document.querySelectorAll(".columns, .reasons")) {
    [...list.children].forEach((item, index) => item.classList.toggle("sounding", index === place));
  }
}

export function clipsOf(button) {
  return JSON.parse(button.dataset.clips);
}

let turn = 0;

/** Play the clips of one of the board's buttons, one after another. */
export async function playClips(button) {
  const clips = clipsOf(button);
  const myTurn = ++turn;
  clips.slice(1).forEach((clip) => preload(clip.audio));
  for (const { audio, steps } of clips) {
    const onTime = (seconds) => {
      const place = steps.findLastIndex((step) => step.start <= seconds);
      const isCovered = document.querySelectorAll(".column")[place]?.matches(".covered");
      lightSyllable(place);
      lightArrows(isCovered ? [] : (steps[place]?.arrows ?? []));
    };
    if (!(await play(audio, { onTime, element: button }))) break;
  }
  lightSyllable(-1);
  if (turn === myTurn) lightArrows([]);
}

export async function playArrow(arrow) {
  const myTurn = ++turn;
  document.getElementById("arrow-examples").textContent = arrow.getAttribute("aria-label");
  const playing = play(arrow.getAttribute("href"));
  lightArrows([arrow.dataset.arrow]);
  await playing;
  if (turn === myTurn) lightArrows([]);
}

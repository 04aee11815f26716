// The page's one voice: starting a clip stops the one before.

import { request } from "./api.js";
import { toast } from "./dom.js";
import { t } from "./page.js";

// One element for every clip, since iOS lets only an element that a tap started play again.
const audio = document.getElementById("player");
let finish = null;

/**
 * Play a clip. Resolves to true when it has ended, or false if it was stopped or failed.
 * `onTime(seconds)` is called for each frame while it plays; `element` is marked as playing.
 */
export function play(address, { onTime, element } = {}) {
  stop();
  return new Promise((resolve) => {
    let frame;
    const tick = () => {
      if (audio.currentTime > 0) onTime(audio.currentTime);
      if (finish === end) frame = requestAnimationFrame(tick);
    };
    const end = (completed) => {
      if (finish !== end) return;
      finish = audio.onended = audio.onerror = null;
      cancelAnimationFrame(frame);
      element?.classList.remove("playing");
      resolve(completed);
    };
    finish = end;
    audio.onended = () => end(true);
    audio.onerror = () => {
      end(false);
      explainFailure(address);
    };
    element?.classList.add("playing");
    audio.src = address;
    audio.play().catch((error) => error.name === "NotAllowedError" && end(false));
    if (onTime) frame = requestAnimationFrame(tick);
  });
}

export function stop() {
  audio.pause();
  finish?.(false);
}

/** Fetch a clip into the browser's cache, so that it starts at once when it is played. */
export function preload(address) {
  // A failure here is reported if the clip is ever played.
  return request(address).then((response) => response.blob()).catch(() => null);
}

async function explainFailure(address) {
  try {
    await request(address);
    toast(t("瀏覽器無法播放這段聲音。", "The browser could not play this sound."));
  } catch (error) {
    toast(error.message);
  }
}

// The line under a list that says whether it can be played offline, and makes it so.

import { t } from "../shared/page.js";
import { canKeep, keep, notYetKept } from "./offline.js";

// More sounds than this are downloaded only when asked for: the visitor may pay for data.
const KEPT_UNASKED = 100;

const status = document.getElementById("offline-status");
const button = document.getElementById("keep-offline");
let latest = null;

/** Start keeping these words, and stop work on any others. `sounds` is null with no connection. */
export async function keepOffline(words, sounds) {
  const job = (latest = Symbol());
  const say = (message) => job === latest && (status.textContent = message);
  button.hidden = true;
  if (!words.length) return say("");
  if (!sounds) return say(t("連不上伺服器，只能播放已下載的聲音。", "No connection: only downloaded sounds will play."));
  if (!canKeep) return say("");

  const download = async (missing) => {
    button.hidden = true;
    try {
      await keep(missing, (done) => say(t(`下載聲音 ${done} / ${missing.length}…`, `Downloading sounds, ${done} of ${missing.length}…`)));
      say("");
      await navigator.serviceWorker.ready;
      say(t("✓ 離線也能看、能聽", "✓ Ready to use offline"));
    } catch {
      say(t("有些聲音還沒下載。", "Some sounds are not downloaded yet."));
      offer(missing);
    }
  };
  const offer = (missing) => {
    if (job !== latest) return;
    button.hidden = false;
    button.onclick = () => download(missing);
  };

  say("");
  const missing = await notYetKept(words, sounds).catch(() => null);
  if (!missing) return; // The browser's settings forbid storage.
  if (missing.length > KEPT_UNASKED) offer(missing);
  else await download(missing);
}

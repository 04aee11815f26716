// Getting lists out: by link, as CSV, as an Anki deck, or all of them as a backup.

import { send } from "../shared/api.js";
import { toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { copy, download } from "../shared/saving.js";
import { linkTo } from "./share.js";
import { askForSounds, fetchClip } from "./sounds.js";
import { backupText } from "./store.js";

export async function share(list) {
  await copy(await linkTo(list));
}

export async function exportCsv({ name, words }) {
  download(await (await send("/api/lists/csv", { name, words })).blob(), `${name}.csv`);
}

export async function exportAnki({ name, words }) {
  // Asking for the clips one by one shows progress, and leaves the deck itself little to do.
  const sounds = await askForSounds(words);
  for (const [done, { audio }] of sounds.entries()) {
    toast(t(`準備聲音 ${done} / ${words.length}…`, `Preparing sounds, ${done} of ${words.length}…`));
    if (audio) await (await fetchClip(audio)).blob();
  }
  download(await (await send("/api/lists/anki", { name, words })).blob(), `${name}.apkg`);
  toast(t("牌組好了，請用 Anki 開啟。", "The deck is ready. Open it with Anki."));
}

export function exportBackup() {
  const day = new Date().toISOString().slice(0, 10);
  download(new Blob([backupText()], { type: "application/json" }), `usiann-lists-${day}.json`);
}

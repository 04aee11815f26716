// The singing page: keeps the karaoke in step with the score, and plays it.

import { latestOnly, post, send } from "../shared/api.js";
import { byId, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { play, stop } from "../shared/player.js";
import { download } from "../shared/saving.js";
import { goToMistake, showMistake, source, startEditor } from "./editor.js";
import { Karaoke } from "./karaoke.js";

const TYPING_PAUSE_MILLISECONDS = 600;
const BREATH_SECONDS = 0.15; // a line's first consonant comes before its beat
const USUAL_TEMPOS = [40, 200];

const [button, tempo, key, status] = ["sing", "tempo", "key", "status"].map(byId);
const karaoke = new Karaoke(byId("karaoke"), (seconds) => sing(seconds / song.duration));

let song = null; // the times of what the karaoke shows
let chosenTempo = null; // null follows the score
let recording = null; // the last sound that was fetched
let singing = null; // stands for the playing that is under way or being prepared
let position = 0; // how much of the song has been sung, from 0 to 1
let typingTimer;

function songRequest() {
  return source() && { ...source(), tempo: chosenTempo, key: Number(key.value) };
}

/** Read the score again. Resolves to true if it can be sung, and undefined if overtaken. */
const refresh = latestOnly(async (signal) => {
  clearTimeout(typingTimer);
  const request = songRequest();
  try {
    song = request && (await post("/api/sing/timing", request, signal));
  } catch (error) {
    if (error.name === "AbortError") throw error;
    showMistake(error);
    karaoke.box.classList.add("stale");
    status.textContent = t("有問題，請看下面的說明。", "Something is wrong: see below.");
    return false;
  }
  showMistake(null);
  showSong();
  return Boolean(song);
});

function showSong() {
  const lines = song?.lines ?? [];
  // Redrawing the same words would take the keyboard's focus from a line.
  if (JSON.stringify(lines) !== JSON.stringify(karaoke.lines)) karaoke.show(lines);
  karaoke.box.classList.remove("stale");
  byId("guesses").hidden = !lines.flat().some((sung) => sung.guessed);
  status.textContent = song ? "" : t("請先在下面寫一首歌。", "Write a song below first.");
  if (song && chosenTempo === null) {
    tempo.min = Math.min(USUAL_TEMPOS[0], Math.floor(song.tempo));
    tempo.max = Math.max(USUAL_TEMPOS[1], Math.ceil(song.tempo));
    tempo.value = song.tempo;
  }
  showSliders(song?.key);
}

function showSliders(keyName) {
  const shift = key.value > 0 ? `+${key.value}` : key.value.replace("-", "−");
  const name = keyName ? `1=${keyName.replace("#", "♯").replace("b", "♭")}` : "";
  const shown = key.value === "0" ? name : `${name} (${shift})`;
  byId("tempo-shown").textContent = `♩=${tempo.value}`;
  byId("key-shown").textContent = shown;
  key.setAttribute("aria-valuetext", shown || "0");
}

async function fetchRecording() {
  const request = { ...songRequest(), accompaniment: byId("accompaniment").checked, voice: byId("voice").value };
  const name = JSON.stringify(request);
  if (recording?.name === name) return recording;
  status.textContent = t("練唱中…", "Warming up…");
  try {
    const blob = await (await send("/api/sing", request)).blob();
    recording = { name, blob };
    return recording;
  } catch (error) {
    toast(error.message);
    return null;
  } finally {
    status.textContent = "";
  }
}

/** Sing from a share of the way through, which stays true when the tempo changes. */
async function sing(from) {
  halt();
  const mine = (singing = {});
  position = from;
  button.classList.add("active");
  const ready = await refresh();
  if (ready === false) goToMistake();
  const sound = ready && singing === mine && (await fetchRecording());
  if (sound && singing === mine) {
    const address = URL.createObjectURL(sound.blob);
    const start = Math.max(0, from * song.duration - BREATH_SECONDS);
    await play(`${address}#t=${start.toFixed(2)}`, { onTime: follow });
    URL.revokeObjectURL(address);
  }
  if (singing === mine) halt();
}

function follow(seconds) {
  position = seconds / song.duration;
  karaoke.follow(seconds);
}

function halt() {
  singing = null;
  stop();
  button.classList.remove("active");
  karaoke.follow(-1);
}

function applySettings() {
  return singing ? sing(position) : refresh();
}

button.addEventListener("click", () => (singing ? halt() : sing(0)));
tempo.addEventListener("input", () => {
  chosenTempo = Number(tempo.value);
  showSliders(song?.key);
});
key.addEventListener("input", () => showSliders(null));
for (const id of ["tempo", "key", "accompaniment", "voice"]) byId(id).addEventListener("change", applySettings);
byId("download").addEventListener("click", async () => {
  const ready = await refresh();
  if (ready === false) goToMistake();
  const sound = ready && (await fetchRecording());
  if (sound) download(sound.blob, "usiann-song.mp3");
});

startEditor({
  onChosen() {
    halt();
    karaoke.show([]);
    chosenTempo = null;
    key.value = 0;
    refresh();
  },
  onEdited() {
    halt();
    clearTimeout(typingTimer);
    typingTimer = setTimeout(refresh, TYPING_PAUSE_MILLISECONDS);
  },
});

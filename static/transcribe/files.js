// Transcripts as files: the export dialog, and import.

import { request, send } from "../shared/api.js";
import { byId, toast } from "../shared/dom.js";
import { settings, t, url } from "../shared/page.js";
import { copy, download } from "../shared/saving.js";
import { submitOnEnter } from "./typing/forms.js";

const ENDINGS = {
  json: ".json", paper: ".tlpa.txt", han: ".han.txt", tailo: ".tailo.txt", poj: ".poj.txt", forpa: ".forpa.txt",
  srt: ".srt", vtt: ".vtt", textgrid: ".TextGrid",
};
const TIMED = ["srt", "vtt", "textgrid"];
const SYSTEM_NAMES = { tailo: t("台羅或白話字", "Tâi-lô or POJ"), poj: t("白話字", "POJ"), forpa: "ForPA", tlpa: "TLPA" };

export function setUpExport(editor) {
  const form = byId("export-form");
  const { format, subtitles } = form.elements;
  const showOptions = () => {
    const isUntimed = ({ words, start, end }) => words.length && (start === null || end === null);
    const untimed = TIMED.includes(format.value) ? editor.state.utterances.filter(isUntimed).length : 0;
    subtitles.closest("label").hidden = !["srt", "vtt"].includes(format.value);
    byId("export-note").textContent = untimed
      ? t(`有 ${untimed} 句缺少開始或結束時間，會依長度估計。`, `Missing times are estimated from the length, for ${untimed} of the utterances.`)
      : "";
  };
  format.addEventListener("change", showOptions);
  submitOnEnter(form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      const blob = await exported(editor.transcript, format.value, subtitles.value);
      byId("export").close();
      if (event.submitter?.value === "copy") copy(await blob.text());
      else download(blob, fileName(editor.details, format.value));
    } catch (error) {
      byId("export-note").textContent = error.message;
    }
  });
  byId("download-copy").addEventListener("click", async () =>
    download(await exported(editor.transcript, "json"), fileName(editor.details, "json")),
  );
  return () => {
    showOptions();
    byId("export").showModal();
  };
}

/** JSON is made here, so that a copy can be had even when the server cannot. */
async function exported(transcript, format, subtitles) {
  if (format === "json") return new Blob([JSON.stringify(transcript, null, 1)], { type: "application/json" });
  return (await send("/api/transcripts/export", { transcript, format, subtitles, system: settings.romanization })).blob();
}

function fileName({ title, recording }, format) {
  const name = (title || recording.replace(/\.[^.]*$/, "")).replace(/[\p{C}\\/:*?"<>|]+/gu, " ").replace(/^[. ]+/, "");
  return ([...name].slice(0, 60).join("").trim() || "transcript") + ENDINGS[format];
}

/** Resolves to the file's transcript, or to null once the user has been told why not. */
export async function importFile(file) {
  const options = { encoding: byId("import-encoding").value, system: byId("import-system").value };
  const headers = { "Content-Type": "application/octet-stream" };
  try {
    const response = await request(url("/api/transcripts/import", options), { method: "POST", headers, body: file });
    const { transcript, ...report } = await response.json();
    byId("import-problem").textContent = "";
    toast(t(`已匯入「${file.name}」，成為一份新的逐字稿。`, `Imported “${file.name}” as a new transcript.`));
    return { transcript: { ...transcript, title: transcript.title || file.name.replace(/\..*$/, "") }, note: noteOn(report) };
  } catch (error) {
    byId("import-problem").textContent = `${file.name}: ${error.message}`;
    if (!byId("library").open) toast(byId("import-problem").textContent);
    return null;
  }
}

function noteOn({ format, system, unread, faults }) {
  const notes = [];
  if (format !== "json") notes.push(t(`檔案的拼音：${SYSTEM_NAMES[system]}。`, `Romanization was read as ${SYSTEM_NAMES[system]}.`));
  if (!["json", "paper"].includes(format)) {
    notes.push(t("檔案沒有標讀音的詞，由程式補上；有 ? 的是推測。", "Words that had no reading were given one; a ? marks a guess."));
  }
  if (unread) {
    const reasons = faults.map((fault) => t(fault.error_zh, fault.error)).join("; ");
    notes.push(t(`有 ${unread} 個讀音無法辨認，照原樣留著：${reasons}`, `Readings that could not be read were kept as text (${unread}): ${reasons}`));
  }
  return notes.join(" ");
}

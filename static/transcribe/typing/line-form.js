// Editing a whole utterance as text, with its speaker and times.

import { post } from "../../shared/api.js";
import { byId, el } from "../../shared/dom.js";
import { settings, t } from "../../shared/page.js";
import { clock, parseClock } from "../common.js";
import { amend, deleteUtterance, moveTo, split } from "../edits.js";
import { ask } from "./forms.js";

const { text, speaker, start, end } = byId("line-form").elements;
const DELETE = Symbol("delete");

export async function editLine(editor) {
  const old = editor.utterance;
  const system = settings.romanization;
  text.value = (await post("/api/transcripts/text", { words: old.words, system })).text;
  speaker.value = old.speaker;
  start.value = shown(old.start);
  end.value = shown(old.end);
  byId("speakers").replaceChildren(...editor.speakers.map((value) => el("option", { value })));

  const fields = await ask(byId("line-dialog"), async (submitter) => {
    if (submitter?.value === "delete") return DELETE;
    const times = { start: parseClock(start.value), end: parseClock(end.value) };
    if (times.start !== null && times.end !== null && times.end < times.start) {
      throw new Error(t("結束時間早於開始時間。", "It ends before it starts."));
    }
    const { words } = await post("/api/transcripts/words", { text: text.value, words: old.words, system });
    return { speaker: speaker.value.trim(), ...times, words };
  });
  if (fields) editor.apply(applyTo, old, fields);
}

function shown(seconds) {
  return seconds === null ? "" : clock(seconds, 3).replace(/0{1,2}$/, "");
}

/** If another tab has changed the utterance meanwhile, the edited one goes after it. */
function applyTo(state, old, fields) {
  const line = state.utterances.indexOf(old);
  if (fields === DELETE) return line < 0 ? state : deleteUtterance(moveTo(state, line));
  const placed = line < 0 ? split(moveTo(state, state.line), null) : moveTo(state, line);
  return moveTo(amend(placed, fields), placed.line);
}

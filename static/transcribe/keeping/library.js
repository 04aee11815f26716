// Every transcript that this browser has, and the dialog that lists them.

import { byId, el } from "../../shared/dom.js";
import { t } from "../../shared/page.js";
import { download } from "../../shared/saving.js";
import * as shelf from "./shelf.js";
import { dropSpares, spares } from "./spare.js";

/** The latest first. A record that cannot be read is { id, text, problem }. */
export async function savedRecords() {
  const stored = shelf.ids().map((id) => recordOf(id, shelf.textOf(id)));
  const spare = (await spares()).map(({ id, text, tab }) => ({ ...recordOf(id, text), isSpare: true, tab }));
  const all = [...stored, ...spare];
  const isOutdated = (record, at) =>
    all.some((other, otherAt) => {
      if (other.id !== record.id || other.problem || record.problem || otherAt === at) return false;
      return shelf.covers(other.clock, record.clock) && (otherAt < at || !shelf.covers(record.clock, other.clock));
    });
  return all.filter((record, at) => !isOutdated(record, at)).sort((one, other) => other.saved - one.saved);
}

function recordOf(id, text) {
  try {
    return { saved: 0, ...shelf.parse(text), id };
  } catch (error) {
    return { id, text, saved: 0, problem: error.message };
  }
}

/** `onOpen(record)` and `onDelete(record)` follow the user's choice. */
export async function showLibrary(currentId, { onOpen, onDelete }) {
  const dialog = byId("library");
  const open = (record) => {
    dialog.close();
    onOpen(record);
  };
  const remove = async (record) => {
    const name = nameOf(record);
    if (!confirm(t(`要刪除「${name}」嗎？刪除後無法復原。`, `Delete “${name}”? This cannot be undone.`))) return;
    await forget(record);
    onDelete(record);
    await showLibrary(currentId, { onOpen, onDelete });
    byId("new-transcript").focus();
  };
  const items = (await savedRecords()).map((record) => item(record, record.id === currentId, open, remove));
  byId("saved-transcripts").replaceChildren(...items);
  if (!dialog.open) dialog.showModal();
}

/** Delete a record and its earlier states, but not one that another tab took another way. */
async function forget({ id, clock, isSpare, tab }) {
  const isEarlier = (other) => Boolean(clock && other.clock) && shelf.covers(clock, other.clock);
  if (!isSpare || isEarlier(recordOf(id, shelf.textOf(id)))) shelf.remove(id);
  await dropSpares((spare) => spare.tab === tab || (spare.id === id && isEarlier(spare)));
}

function nameOf({ title, recording, utterances = [] }) {
  const opening = utterances.flatMap(({ words }) => words).slice(0, 6).map(({ han, tailo }) => han ?? tailo);
  return title || recording || opening.join(" ") || t("未命名", "Untitled");
}

function item(record, isCurrent, open, remove) {
  const name = nameOf(record);
  const button = (label, onclick, more = {}) => el("button", { type: "button", class: "small quiet", onclick, ...more }, label);
  const rescue = () => download(new Blob([record.text], { type: "application/json" }), `${record.id}.json`);
  return el("li", { "aria-current": isCurrent && "true" },
    record.problem ? button(t("下載原始資料", "Download as it is"), rescue) : button(name, () => open(record)),
    el("span", { class: "muted" }, record.problem ?? summaryOf(record)),
    button(t("刪除", "Delete"), () => remove(record), { "aria-label": `${t("刪除", "Delete")} ${name}` }),
  );
}

function summaryOf({ utterances, saved }) {
  const count = utterances.filter(({ words }) => words.length).length;
  const when = new Date(saved).toLocaleString(t("zh-TW", "en-GB"), { dateStyle: "medium", timeStyle: "short" });
  return t(`${count} 句 · ${when}`, `${count} ${count === 1 ? "utterance" : "utterances"} · ${when}`);
}

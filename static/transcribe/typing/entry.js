// A candidate's entry, shown beside the list and said aloud.

import { get, latestOnly } from "../../shared/api.js";
import { byId, el, icon } from "../../shared/dom.js";
import { settings, t } from "../../shared/page.js";
import { play } from "../../shared/player.js";
import { guessedReadingTag, guessTag, roman, spokenTones } from "../../shared/words.js";
import { spelled } from "../spelling.js";

const fetchEntry = latestOnly(async (signal, offer) =>
  offer && get("/api/transcripts/entry", { ...offer.word, id: offer.id, ...settings }, signal),
);

export function hideEntry() {
  fetchEntry(null);
  byId("entry").replaceChildren();
}

/** `onChoose(word)` is called if the user takes another of its pronunciations. */
export async function showEntry(offer, onChoose) {
  const entry = await fetchEntry(offer);
  if (!entry) return;
  const { han, guessed } = offer.word;
  const listen = el("a", { class: "button small quiet", role: "button", "data-play": true, href: entry.audio, "aria-label": t("播放", "Play") }, icon("play"));
  const other = (tailo) => el("button", { type: "button", class: "small", onclick: () => onChoose({ ...offer.word, tailo }) }, spelled(tailo));
  byId("entry").replaceChildren(el("div", { class: "card" },
    el("p", { class: "row" },
      han && el("span", { class: "headword", lang: "nan-Hant" }, han),
      listen,
      guessed && guessedReadingTag(),
      entry.page && el("a", { href: entry.page, target: "_blank" }, t("完整詞條", "Full entry")),
    ),
    el("dl", {},
      entry.spellings.map(spellingRow),
      row(t("華語", "Mandarin"), entry.mandarin?.map(mandarinWord) ?? (offer.gloss ? [offer.gloss] : []), "zh-Hant"),
      row(t("英文", "English"), entry.english?.length ? [entry.english.join("; ")] : [], "en"),
      row(t("釋義", "Senses"), entry.senses?.map(sense), "zh-Hant"),
      row(t("又唸作", "Also said"), entry.other_readings?.map(other)),
    ),
  ));
  play(entry.audio, { element: listen });
}

function row(name, items, lang) {
  return items?.length > 0 && [el("dt", {}, name), el("dd", { lang }, items)];
}

function spellingRow({ name, written, spoken }) {
  const label = (text) => el("small", { class: "muted" }, text);
  return row(name, [
    el("span", { class: "pair" }, label(t("本調 ", "written ")), roman(written)),
    " ",
    el("span", { class: "pair" }, label(t("唸作 ", "spoken ")), spokenTones(spoken)),
  ]);
}

function mandarinWord({ text, guessed }, at) {
  return [at > 0 && "、", text, guessed && guessTag()];
}

function sense({ definition, example }) {
  return el("div", {}, definition, example && el("span", { class: "muted", lang: "nan-Hant" }, ` ${example}`));
}

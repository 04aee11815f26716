// What the desk remembers besides transcripts: recent words, the user's own words, its settings,
// and where the work on each transcript stopped.

import { versionedStore } from "../../shared/storage.js";
import { listOf } from "../common.js";

const MOST_RECENT = 9;
const MOST_PLACES = 50;

/** A store whose changes hold for this visit even if they cannot be saved, and are saved later. */
function patientStore(key, empty) {
  const store = versionedStore(key, 1, empty);
  const unsaved = new Map();
  const applyUnsaved = (data) => unsaved.forEach((change) => change(data));
  return {
    read() {
      let data;
      try {
        data = { ...empty(), ...store.load() };
      } catch {
        data = empty();
      }
      applyUnsaved(data);
      return data;
    },
    /** Returns the Error that kept it from being saved, if any. It replaces a namesake. */
    update(change, name = Symbol()) {
      unsaved.delete(name);
      unsaved.set(name, change);
      try {
        store.update(applyUnsaved);
        unsaved.clear();
      } catch (error) {
        return error;
      }
    },
  };
}

const words = patientStore("usiann-desk-words", () => ({ recent: [], own: [] }));
const desk = patientStore("usiann-desk", () => ({ settings: {}, places: [] }));

export const isSameWord = (one, other) => (one.han ?? "") === (other.han ?? "") && (one.tailo ?? "") === (other.tailo ?? "");
const without = (list, word) => listOf(list).filter((other) => !isSameWord(other, word));

export const recentWords = () => listOf(words.read().recent);
export const noteRecent = (word) => words.update((data) => (data.recent = [word, ...without(data.recent, word)].slice(0, MOST_RECENT)));
export const clearRecent = () => words.update((data) => (data.recent = []));

/** Each is { han, tailo, gloss, keys }, where the keys are its letters in each romanization. */
export const ownWords = () => listOf(words.read().own);
export const rememberWord = (word) => words.update((data) => (data.own = [word, ...without(data.own, word)]));
export const forgetWord = (word) => words.update((data) => (data.own = without(data.own, word)));

export const setting = (name) => desk.read().settings?.[name];
export const saveSetting = (name, value) => desk.update((data) => (data.settings = { ...data.settings, [name]: value }));

/** Each is { id, line, at, seconds, draft }, the latest first. */
export const places = () => listOf(desk.read().places);
export function savePlace(place) {
  const others = (data) => listOf(data.places).filter(({ id }) => id !== place.id);
  desk.update((data) => (data.places = [place, ...others(data)].slice(0, MOST_PLACES)), place.id);
}
export const forgetPlace = (id) => desk.update((data) => (data.places = listOf(data.places).filter((place) => place.id !== id)));

// What a visitor keeps in the browser: one JSON object under a key, with a format version.

import { t } from "./page.js";

/**
 * `empty()` gives a new object's fields. Both methods throw an Error that can be shown, and
 * never overwrite what they cannot read.
 */
export function versionedStore(key, version, empty) {
  function load() {
    const text = attempt(() => localStorage.getItem(key));
    return text === null ? { version, ...empty() } : parseVersioned(text, version);
  }

  /** Read, change and write in one step, so that another tab's changes are kept. */
  function update(change) {
    const data = load();
    change(data);
    attempt(() => localStorage.setItem(key, JSON.stringify(data)));
    return data;
  }

  function onChangeElsewhere(handle) {
    window.addEventListener("storage", (event) => [key, null].includes(event.key) && handle());
  }

  return { load, update, onChangeElsewhere };
}

export function parseVersioned(text, version) {
  let data = null;
  try {
    data = JSON.parse(text);
  } catch {
    // Reported below, with everything else that has no version.
  }
  checkVersion(data, version);
  return data;
}

export function checkVersion(data, version) {
  if (!Number.isInteger(data?.version)) {
    throw new Error(t("資料已損壞或不是 Ū-siann 的格式，未做任何更動。", "The data is damaged or is not Ū-siann's. Nothing was changed."));
  }
  if (data.version > version) {
    throw new Error(t("資料來自較新的 Ū-siann，請先升級。未做任何更動。", "The data is from a newer Ū-siann: upgrade first. Nothing was changed."));
  }
}

function attempt(action) {
  try {
    return action();
  } catch (cause) {
    const message = t(
      "瀏覽器的儲存空間已滿或被停用，這項更動沒有存到。請先匯出備份。",
      "The browser's storage is full or turned off, so this change was not saved. Export a copy.",
    );
    throw new Error(message, { cause });
  }
}

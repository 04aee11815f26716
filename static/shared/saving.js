// Getting things out of the page: as a file, or through the clipboard.

import { el, toast } from "./dom.js";
import { t } from "./page.js";

export function download(blob, filename) {
  const href = URL.createObjectURL(blob);
  el("a", { href, download: filename }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    toast(t("已複製。", "Copied."));
  } catch {
    // A school's server is often plain HTTP, where the clipboard is closed to pages.
    window.prompt(t("請複製：", "Copy this:"), text);
  }
}

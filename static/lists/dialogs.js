// Asking the visitor for something, and saying what went wrong.

import { el, toast } from "../shared/dom.js";
import { t } from "../shared/page.js";
import { LONGEST_NAME, cleanWord } from "./store.js";

/** Wrap an action so that its failure is shown. */
export function reporting(action) {
  return async (...given) => {
    try {
      await action(...given);
    } catch (error) {
      toast(error.message);
    }
  };
}

/** Show a form until it is submitted or dismissed. It is removed when it closes. */
export function showDialog(title, ...children) {
  const form = el("form", { method: "dialog", class: "stack" }, el("h2", {}, title), children);
  const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/**
 * Ask for some text fields, each {name, label, ...attributes}. Resolves to what `accept(values)`
 * gives, or to null if the visitor cancels. If `accept` throws, the form stays open and says why.
 */
function ask(title, fields, accept) {
  const inputs = fields.map(({ label, ...attributes }) =>
    el("label", { class: "field" }, label, el("input", { autocomplete: "off", ...attributes })),
  );
  const problem = el("p", { class: "notice error", role: "alert" });
  const buttons = el("div", { class: "row" },
    el("button", { class: "primary" }, t("儲存", "Save")),
    el("button", { type: "button", onclick: () => dialog.close() }, t("取消", "Cancel")),
  );
  const dialog = showDialog(title, inputs, problem, buttons);
  let answer = null;
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      answer = await accept(Object.fromEntries(new FormData(event.target)));
      dialog.close();
    } catch (error) {
      problem.textContent = error.message;
    }
  });
  dialog.querySelector("input").select();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(answer)));
}

export function askForName(title, value = "") {
  const field = { name: "name", label: t("名稱", "Name"), value, required: true, maxlength: LONGEST_NAME };
  return ask(title, [field], ({ name }) => name.trim());
}

/** `spell(word)` resolves to the word's reading in standard Tâi-lô, or rejects with what is wrong. */
export function editWord(word, spell) {
  const fields = [
    { name: "han", label: t("漢字", "Han"), lang: "nan-Hant" },
    { name: "tailo", label: t("台羅或白話字（可用數字標調）", "Tâi-lô or POJ (tone digits will do)"), required: true, autocapitalize: "off", spellcheck: "false" },
    { name: "mandarin", label: t("華語", "Mandarin") },
    { name: "english", label: t("英文", "English") },
    { name: "notes", label: t("備註", "Notes") },
  ];
  const filled = fields.map((field) => ({ ...field, value: word[field.name] }));
  return ask(t("修改", "Edit"), filled, async (values) => {
    const isSameReading = values.tailo === word.tailo;
    return cleanWord({
      ...word,
      ...values,
      tailo: isSameReading ? word.tailo : await spell(values),
      guessed: word.guessed && isSameReading,
      id: isSameReading && values.han === word.han ? word.id : "",
    });
  });
}

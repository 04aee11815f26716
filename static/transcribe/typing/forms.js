// What the dialogs' forms have in common.

import { isComposing } from "../../shared/typing.js";

/**
 * Show a dialog's form. Resolves to what `read(submitter)` gives, or to null if it is cancelled.
 * If `read` throws, its message is shown and the dialog stays, with all that was typed.
 */
export function ask(dialog, read) {
  const form = dialog.querySelector("form");
  const problem = dialog.querySelector(".error");
  problem.textContent = "";
  // Once something is changed, Esc plays the recording as it does everywhere else, and closes nothing.
  delete dialog.dataset.changed;
  form.oninput = () => (dialog.dataset.changed = "true");
  submitOnEnter(form);
  dialog.showModal();
  return new Promise((resolve) => {
    form.onsubmit = async (event) => {
      event.preventDefault();
      try {
        resolve(await read(event.submitter));
        dialog.close();
      } catch (error) {
        problem.textContent = error.message;
      }
    };
    dialog.onclose = () => dialog.open || resolve(null);
  });
}

/** Enter sends the form from any of its fields, unless it belongs to an input method. */
export function submitOnEnter(form) {
  form.onkeydown = (event) => {
    if (event.key !== "Enter") return;
    if (isComposing(event)) {
      if (!event.isComposing) event.preventDefault(); // Safari's Enter that ended a composition
    } else if (event.target.matches("textarea, select")) {
      event.preventDefault();
      form.requestSubmit();
    }
  };
}

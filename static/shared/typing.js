// Staying out of an input method's way.

/** Whether a key belongs to the input method. Safari reports the last one only by code 229. */
export function isComposing(event) {
  return event.isComposing || event.keyCode === 229;
}

// Some keyboards put unfinished Zhuyin in the field without saying that they are composing.
export const UNFINISHED_ZHUYIN = /[\u3105-\u312f][ˊˇˋ˙]?$/u;

/** Call `handle(value)` after each change to a field, but never for half-typed characters. */
export function onTyped(field, handle) {
  let composing = false;
  let last = field.value;
  const report = (event) => {
    if (composing || event.isComposing || UNFINISHED_ZHUYIN.test(field.value)) return;
    // Browsers differ on whether an input event follows the end of a composition.
    const isEcho = field.value === last && event.inputType?.includes("Composition");
    last = field.value;
    if (!isEcho) handle(field.value);
  };
  field.addEventListener("compositionstart", () => (composing = true));
  field.addEventListener("compositionend", (event) => {
    composing = false;
    report(event);
  });
  field.addEventListener("input", report);
}

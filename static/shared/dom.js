// Finding and building elements. Text always goes in as text, never as markup.

import { url } from "./page.js";

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return node;
}

/** el("button", { class: "primary", onclick: start }, "Start") */
export function el(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function icon(name) {
  const use = svg("use", { href: `${url("/static/shared/icons.svg")}#${name}` });
  return svg("svg", { class: "icon", "aria-hidden": "true" }, use);
}

/** Call `handle(file)` for each choice in a file input, even of the same file again. */
export function onFileChosen(input, handle) {
  input.addEventListener("change", () => {
    const [file] = input.files;
    input.value = "";
    if (file) handle(file);
  });
}

const TOAST_MILLISECONDS = 6000;
let toastTimer;

/** Show a short message, which screen readers also announce. */
export function toast(message) {
  const box = byId("toast");
  box.textContent = message;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => box.replaceChildren(), TOAST_MILLISECONDS);
}

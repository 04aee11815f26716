// The sandhi board. The server draws every state; this swaps them in and plays them.

import { copy } from "../shared/saving.js";
import { back, forward } from "./presenting.js";
import { visit } from "./room.js";
import { playArrow, playClips } from "./sound.js";

async function follow(address, thenPlay) {
  const button = (await visit(address)) && document.getElementById("play");
  if (!button || !thenPlay) return;
  document.querySelector(".columns").scrollIntoView({ block: "nearest" });
  playClips(button);
}

const ACTIONS = {
  "a[data-swap]": (link) => follow(link.href, link.dataset.swap === "play"),
  "[data-clips]": playClips,
  "[data-arrow]": playArrow,
  "#forward": forward,
  "#back": back,
  "#share": () => copy(location.href),
};

document.addEventListener("click", (event) => {
  if (event.ctrlKey || event.metaKey) return;
  for (const [selector, action] of Object.entries(ACTIONS)) {
    const target = event.target.closest(selector);
    if (!target) continue;
    event.preventDefault();
    action(target);
  }
});

document.addEventListener("submit", (event) => {
  if (!event.target.matches("[data-swap]")) return;
  event.preventDefault();
  follow(`${event.target.action}?${new URLSearchParams(new FormData(event.target))}`, true);
});

window.addEventListener("popstate", () => visit(location.href, { remember: false }));

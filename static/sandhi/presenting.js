// Presentation mode: answers are revealed one at a time, by the keyboard or a clicker.

import { byId } from "../shared/dom.js";
import { isComposing } from "../shared/typing.js";
import { room, visit } from "./room.js";
import { clipsOf, lightArrows, playClips } from "./sound.js";

const isPresenting = () => room().matches(".presenting");
const columns = () => [...document.querySelectorAll(".column")];
const shown = () => Math.min(Number(room().dataset.shown), columns().length);

function reveal(count) {
  room().dataset.shown = count;
  columns().forEach((column, index) => column.classList.toggle("covered", index >= count));
  const reason = document.querySelectorAll(".reason")[count - 1];
  document.querySelector(".caption").textContent = reason?.textContent ?? "";
  lightArrows(clipsOf(byId("play"))[0].steps[count - 1]?.arrows ?? []);
  columns()[Math.max(count - 1, 0)].scrollIntoView({ block: "nearest" });

  // The address, and the links that move a boundary, keep what has been revealed.
  const withCount = (address) => {
    const changed = new URL(address);
    changed.searchParams.set("shown", count);
    return changed;
  };
  history.replaceState(null, "", withCount(location.href));
  for (const link of document.querySelectorAll(".phrase a[data-swap]")) link.href = withCount(link.href);
}

/** Reveal each syllable in turn, saying the whole at the last; then go on to the next example. */
export function forward() {
  if (shown() < columns().length) {
    reveal(shown() + 1);
    if (shown() === columns().length) playClips(byId("play"));
  } else if (room().dataset.next) visit(room().dataset.next);
  else playClips(byId("play"));
}

export function back() {
  if (shown() > 0) reveal(shown() - 1);
  else if (room().dataset.previous) visit(room().dataset.previous);
}

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

const press = (id) => () => byId(id)?.click();

// A clicker sends Page Down and Page Up or the arrows, and b or a full stop for its third button.
const KEYS = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward,
  ArrowLeft: back, ArrowUp: back, PageUp: back,
  p: press("play"), b: press("play"), ".": press("play"), s: press("play-slow"), w: press("play-written"),
  "+": press("build"), "-": press("unbuild"),
  a: () => reveal(columns().length),
  f: toggleFullScreen,
  Escape: press("leave"),
};

document.addEventListener("keydown", (event) => {
  if (!isPresenting() || isComposing(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  const pressesControl = event.key === " " && event.target.matches("button, [role=button]");
  const action = KEYS[event.key] ?? KEYS[event.key.toLowerCase()];
  if (!action || pressesControl) return;
  event.preventDefault();
  action();
});

function begin() {
  if (isPresenting()) reveal(shown());
  else if (document.fullscreenElement) document.exitFullscreen();
}

document.addEventListener("roomchange", begin);
begin();

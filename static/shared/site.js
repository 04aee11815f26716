// On every page: links to sounds play in place. Without JavaScript they open the sound.

import { play } from "./player.js";

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-play]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  play(link.href, { element: link });
});

// Such links look like buttons, so the space bar works as it does on one.
document.addEventListener("keydown", (event) => {
  if (event.key !== " " || !event.target.matches("a[role=button]")) return;
  event.preventDefault();
  event.target.click();
});

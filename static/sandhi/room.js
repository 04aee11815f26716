// Moving between the board's states without a page load. Each state has its own address.

import { latestOnly, request } from "../shared/api.js";
import { toast } from "../shared/dom.js";
import { stop } from "../shared/player.js";

export const room = () => document.getElementById("room");

const fetchRoom = latestOnly(async (signal, address) => {
  const html = await (await request(address, { signal })).text();
  return new DOMParser().parseFromString(html, "text/html").getElementById("room");
});

/** Show the state at `address`. Resolves to whether it is now shown. */
export async function visit(address, { remember = true } = {}) {
  let next;
  try {
    next = await fetchRoom(address);
  } catch (error) {
    if (error.status) location.assign(address); // the server's own page names the cause
    else toast(error.message);
  }
  if (!next) return false;
  stop();
  const focused = document.activeElement.id;
  room().replaceWith(next);
  if (remember) history.pushState(null, "", address);
  document.getElementById(focused)?.focus({ preventScroll: true });
  document.dispatchEvent(new Event("roomchange"));
  return true;
}

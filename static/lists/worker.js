// The service worker. It answers only for the lists page, its files and its kept sounds.
// `self.shell` comes from /service-worker.js. Addresses are relative to the scope, so any URL
// prefix works.

const { scope } = self.registration;
const LISTS_PAGE = `${scope}lists`;
const SHELL_PREFIX = `usiann-shell ${scope} `;
const SHELL = SHELL_PREFIX + self.shell.version;
const KEPT = `usiann-kept-1 ${scope}`; // filled by offline.js
const FILES = new Set(self.shell.files.map((file) => new URL(file, scope).href));
// A phone with a weak signal neither connects nor fails.
const PATIENCE_MILLISECONDS = 4000;

self.addEventListener("install", (event) => {
  const keepShell = caches.open(SHELL).then((cache) => cache.addAll([LISTS_PAGE, ...FILES]));
  event.waitUntil(keepShell.then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => event.waitUntil(takeOver()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  const { origin, pathname, searchParams } = new URL(request.url);
  const address = origin + pathname;
  if (address === LISTS_PAGE || FILES.has(address)) event.respondWith(freshOrKept(event, address));
  else if (address === `${scope}audio` && searchParams.has("kept")) event.respondWith(keptOrFresh(request));
  else if (address.startsWith(`${scope}static/fonts/`)) event.respondWith(keptOrFresh(request));
  else if (request.mode === "navigate") event.respondWith(pageOrLists(request));
});

async function takeOver() {
  const old = (await caches.keys()).filter((name) => name.startsWith(SHELL_PREFIX) && name !== SHELL);
  await Promise.all(old.map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function freshOrKept(event, address) {
  const cache = await caches.open(SHELL);
  const kept = await cache.match(address, { ignoreVary: true });
  const fresh = fetch(event.request).then((response) => {
    if (response.status === 200) event.waitUntil(cache.put(address, response.clone()));
    return response;
  });
  if (!kept) return fresh;
  const usable = fresh.then((response) => (response.status < 500 ? response : kept)).catch(() => kept);
  event.waitUntil(usable);
  return Promise.race([usable, new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept))]);
}

async function keptOrFresh(request) {
  const kept = await caches.match(request.url, { cacheName: KEPT, ignoreVary: true });
  return kept ? withRange(kept, request.headers.get("Range")) : fetch(request);
}

/** Offline, every other page leads to the one that works. */
function pageOrLists(request) {
  return fetch(request).catch(() => Response.redirect(`${LISTS_PAGE}#offline`));
}

/** Safari plays a sound only if it is given the very bytes that it asks for. */
async function withRange(response, range) {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(range) ?? [];
  if (!from && !to) return response;
  const whole = await response.blob();
  const first = from ? Number(from) : Math.max(0, whole.size - Number(to));
  const last = from && to ? Math.min(Number(to), whole.size - 1) : whole.size - 1;
  if (first > last) return new Response(null, { status: 416, headers: { "Content-Range": `bytes */${whole.size}` } });
  const headers = {
    "Accept-Ranges": "bytes",
    "Content-Length": last - first + 1,
    "Content-Range": `bytes ${first}-${last}/${whole.size}`,
    "Content-Type": whole.type,
  };
  return new Response(whole.slice(first, last + 1), { status: 206, headers });
}

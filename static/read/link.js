// A reading as a link. It all goes after the #, which has room for a long text and never
// reaches a server's log.

import { url } from "../shared/page.js";

export function linkTo({ edits, ...fields }) {
  const given = Object.entries({ ...fields, edits: edits.length ? JSON.stringify(edits) : "" });
  const fragment = new URLSearchParams(given.filter(([, value]) => value));
  return `${location.origin}${url("/read")}#${fragment}`;
}

/** What this page's address asks for, or null. Other pages link here with a plain query. */
export function linkedReading() {
  const candidates = [location.hash, location.search].map((part) => new URLSearchParams(part.slice(1)));
  const fields = candidates.find((parameters) => parameters.get("text"));
  return fields ? { ...Object.fromEntries(fields), edits: parseEdits(fields.get("edits")) } : null;
}

function parseEdits(text) {
  try {
    const edits = JSON.parse(text);
    return Array.isArray(edits) ? edits.filter(Boolean) : [];
  } catch {
    // A link that a messenger cut short still shows its text.
    return [];
  }
}

/** Keep the reading in the address, so that a reload or the Back button returns to it. */
export function remember(reading) {
  try {
    history.replaceState(null, "", location.pathname + location.search + new URL(linkTo(reading)).hash);
  } catch {
    // Safari refuses very long addresses. The page works without one.
  }
}

// The trainer's routes, asked in the page's own language, accent and romanization.

import { request } from "../shared/api.js";
import { settings, t, url } from "../shared/page.js";

export const system = document.querySelector("meta[name=trainer-system]").content;

function address(route, parameters) {
  return url(`/api/forpa/${route}`, { lang: t("zh", "en"), accent: settings.accent, system, ...parameters });
}

export async function fetchJson(route, parameters, signal) {
  return (await request(address(route, parameters), { signal })).json();
}

export async function postJson(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await request(address(route), { method: "POST", headers, body: JSON.stringify(body), signal })).json();
}

/** Returns the Response, which may be sound. */
export function postRecording(route, recording, parameters) {
  return request(address(route, parameters), { method: "POST", body: recording });
}

export function pageAddress(path, parameters) {
  return url(`/forpa${path}`, { ...parameters, system });
}

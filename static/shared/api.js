// Calling the server. A failure is an Error whose message can be shown as it is.

import { t, url } from "./page.js";

export async function request(address, options = {}) {
  let response;
  try {
    response = await fetch(address, options);
  } catch (error) {
    if (error.name === "AbortError") throw error;
    throw new Error(t("連不上伺服器，請檢查網路。", "The server cannot be reached. Check the connection."));
  }
  if (response.ok) return response;
  const body = await response.json().catch(() => ({}));
  const fallback = t(`伺服器回報錯誤 ${response.status}`, `The server answered with error ${response.status}`);
  throw Object.assign(new Error(t(body.error_zh, body.error) ?? fallback), { status: response.status, body });
}

export async function get(path, parameters, signal) {
  return (await request(url(path, parameters), { signal })).json();
}

/** POST a JSON object and return the Response, for answers that are files. */
export function send(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return request(url(path), { method: "POST", headers, body: JSON.stringify(body), signal });
}

export async function post(path, body, signal) {
  return (await send(path, body, signal)).json();
}

/** Wrap `task(signal, ...rest)` so that each call cancels the one before, which gives undefined. */
export function latestOnly(task) {
  let controller;
  return async (...rest) => {
    controller?.abort();
    controller = new AbortController();
    try {
      return await task(controller.signal, ...rest);
    } catch (error) {
      if (error.name !== "AbortError") throw error;
    }
  };
}

// What the server told this page: its language, its settings and where the site is mounted.

const { dataset, lang } = document.documentElement;

export const settings = { accent: dataset.accent, romanization: dataset.romanization };

/** The text in the page's language. */
export function t(chinese, english) {
  return lang === "en" ? english : chinese;
}

/** The address of one of our routes, under any URL prefix. Empty parameters are left out. */
export function url(path, parameters = {}) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== "");
  const query = new URLSearchParams(given).toString();
  return dataset.root + path + (query ? `?${query}` : "");
}

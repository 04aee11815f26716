// The passage by lines, as the text was typed.

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const SPACE_IN_HAN = /(\p{Script=Han}) (?=\p{Script=Han})/gu;

/** The words of each line that is not blank. What holds a line break is cut in two at it. */
export function linesOf(passage) {
  const lines = [[]];
  for (const word of passage.words) {
    const [first, ...rest] = word.source.split(LINE_BREAK);
    lines.at(-1).push({ ...word, source: first });
    lines.push(...rest.map((source) => [{ ...word, source, syllables: [] }]));
  }
  return lines.filter((words) => words.some((word) => word.source.trim()));
}

/** Each line's rows as plain text, with the tone groups in brackets. */
export function asText(passage, rows) {
  const paragraphs = linesOf(passage).map((words) => {
    const source = words.map((word) => word.source).join("");
    const han = words.map((word) => (word.syllables.length && word.han) || word.source).join("").replace(SPACE_IN_HAN, "$1");
    const written = rows.written && spaced(words, (word) => word.written);
    const spoken = rows.spoken && spaced(words, (word) => word.syllables.map(bracketed).join("-"));
    return [...new Set([source, han, written, spoken].filter(Boolean))].join("\n");
  });
  return paragraphs.join("\n\n");
}

function spaced(words, spell) {
  const pieces = words.map((word) => (word.syllables.length ? spell(word) : word.source.trim()));
  return pieces.filter(Boolean).join(" ").replace(/ (?=--|[，。！？、；：」』）,.!?;:)])/g, "");
}

function bracketed({ spoken, opens_group: opens, ends_group: ends }) {
  return `${opens ? "[" : ""}${spoken}${ends ? "]" : ""}`;
}

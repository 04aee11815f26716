// A text longer than one request allows is read a part at a time.

const GOOD_ENDS = ["\n", "。", "！", "？", ". ", "，", " "];

/** Cut `text` into parts of at most `limit` UTF-16 units that join to give it back. */
export function splitIntoParts(text, limit) {
  const parts = [];
  let start = 0;
  while (text.length - start > limit) {
    const length = goodLength(text.slice(start, start + limit));
    parts.push(text.slice(start, start + length));
    start += length;
  }
  return [...parts, text.slice(start)];
}

function goodLength(stretch) {
  for (const end of GOOD_ENDS) {
    const at = stretch.lastIndexOf(end);
    if (at > stretch.length / 2) return at + end.length;
  }
  const endsInHalfACharacter = /[\ud800-\udbff]$/.test(stretch);
  return stretch.length - (endsInHalfACharacter ? 1 : 0);
}

// When a card comes back. Each success in a row puts it further off, and a miss starts it again.
// This runs in the browser so that reviewing works offline.

const DAYS_UNTIL_NEXT = [1, 3, 7, 14, 30, 60];

export function isDue(word) {
  return word.due <= Date.now();
}

/** The word's new progress. Practice ahead of time cannot put a word further off. */
export function afterAnswer(word, knew) {
  if (!knew) return { streak: 0, due: Date.now() };
  if (!isDue(word)) return { streak: word.streak, due: word.due };
  const due = new Date();
  due.setHours(0, 0, 0, 0);
  due.setDate(due.getDate() + (DAYS_UNTIL_NEXT[word.streak] ?? DAYS_UNTIL_NEXT.at(-1)));
  return { streak: word.streak + 1, due: due.getTime() };
}

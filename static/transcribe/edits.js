// Changes to a transcript. Each takes a state, { utterances, line, at }, and returns a new one.
// The caret is before word `at` of utterance `line`. Nothing is changed in place, so undo keeps
// old states cheaply, and the page redraws only the utterances that are new.

import { toMilliseconds } from "./common.js";

export const emptyUtterance = (speaker = "", start = null) => ({ speaker, start, end: null, words: [] });

const spliced = (list, start, count, ...items) => [...list.slice(0, start), ...items, ...list.slice(start + count)];

export function moveTo(state, line, at = Infinity) {
  const kept = Math.min(Math.max(line, 0), state.utterances.length - 1);
  return { ...state, line: kept, at: Math.min(Math.max(at, 0), state.utterances[kept].words.length) };
}

/** One word back or on, into the next utterance if need be. */
export function step(state, direction) {
  const { utterances, line, at } = state;
  const staysInLine = at + direction >= 0 && at + direction <= utterances[line].words.length;
  if (staysInLine || !utterances[line + direction]) return moveTo(state, line, at + direction);
  return moveTo(state, line + direction, direction < 0 ? Infinity : 0);
}

export function amend(state, fields) {
  const { utterances, line, at } = state;
  return moveTo({ utterances: spliced(utterances, line, 1, { ...utterances[line], ...fields }) }, line, at);
}

/** Put words at the caret, in place of the `replaced` words before it. */
export function insert(state, words, replaced = 0) {
  const first = state.at - replaced;
  const all = spliced(state.utterances[state.line].words, first, replaced, ...words);
  return moveTo(amend(state, { words: all }), state.line, first + words.length);
}

export function deleteBack(state) {
  if (state.at > 0) return insert(state, [], 1);
  return state.line > 0 ? join(state, state.line - 1) : state;
}

export function deleteOn(state) {
  const { utterances, line, at } = state;
  if (at < utterances[line].words.length) return insert(step(state, 1), [], 1);
  return line + 1 < utterances.length ? join(state, line) : state;
}

export function deleteUtterance({ utterances, line }) {
  const rest = spliced(utterances, line, 1);
  return moveTo({ utterances: rest.length ? rest : [emptyUtterance()] }, line, 0);
}

function join({ utterances }, line) {
  const [first, second] = utterances.slice(line, line + 2);
  let joined = second.words.length ? second : first;
  if (first.words.length && second.words.length) {
    const start = first.start ?? second.start;
    const end = second.end !== null && second.end >= (start ?? 0) ? second.end : null;
    joined = { speaker: first.speaker, start, end, words: [...first.words, ...second.words] };
  }
  return { utterances: spliced(utterances, line, 2, joined), line, at: first.words.length };
}

/** End the utterance at the caret. `playhead` is null when there is no recording. */
export function split(state, playhead) {
  const { utterances, line, at } = state;
  const whole = utterances[line];
  const { speaker, words } = whole;
  const limit = whole.end ?? utterances[line + 1]?.start ?? Infinity;
  const isWithin = playhead !== null && playhead > (whole.start ?? 0) && playhead <= limit;
  let parts;
  if (at === 0 && words.length) {
    parts = [emptyUtterance(speaker), whole];
  } else if (at === words.length) {
    const end = whole.end ?? (isWithin ? toMilliseconds(playhead) : null);
    parts = [{ ...whole, end }, emptyUtterance(speaker, end)];
  } else {
    const cut = isWithin ? toMilliseconds(playhead) : shareOfTime(whole, at / words.length);
    parts = [{ ...whole, end: cut, words: words.slice(0, at) }, { ...whole, start: cut, words: words.slice(at) }];
  }
  return { utterances: spliced(utterances, line, 1, ...parts), line: line + 1, at: 0 };
}

function shareOfTime({ start, end }, share) {
  return start === null || end === null ? null : toMilliseconds(start + share * (end - start));
}

/** Set "start" or "end". The other is forgotten if it would be on the wrong side. */
export function stamp(state, edge, seconds) {
  const { start, end } = { ...state.utterances[state.line], [edge]: toMilliseconds(seconds) };
  const isCrossed = start !== null && end !== null && end < start;
  if (!isCrossed) return amend(state, { start, end });
  return amend(state, edge === "start" ? { start, end: null } : { start: null, end });
}

/** Where an utterance begins: its own start, or else the last time known before it. */
export function startOf(utterances, line) {
  const before = utterances.slice(0, line).findLast(({ start, end }) => (end ?? start) !== null);
  return utterances[line].start ?? before?.end ?? before?.start ?? 0;
}

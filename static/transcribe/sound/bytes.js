// Reading a sound file a part at a time.

/** How much sound is decoded at once. Half a minute of CD sound is 10 MB of samples. */
export const PIECE_SECONDS = 30;
const WINDOW_BYTES = 1 << 22;

export async function readBytes(file, start, length) {
  return new DataView(await file.slice(start, start + length).arrayBuffer());
}

export function ascii(view, start, length) {
  if (start + length > view.byteLength) return "";
  return String.fromCharCode(...new Uint8Array(view.buffer, view.byteOffset + start, length));
}

/**
 * Walk through a file. `step(view, at, position)` looks at `view` from `at`, where it can see
 * `lookahead` bytes unless the file ends first, and returns how many bytes to move on.
 */
export async function walk(file, start, lookahead, step) {
  let position = start;
  while (position < file.size) {
    const first = position;
    const view = await readBytes(file, first, WINDOW_BYTES + lookahead);
    const last = Math.min(file.size, first + WINDOW_BYTES);
    while (position < last) position += step(view, position - first, position);
  }
}

/** Have the browser decode a short file. At the file's own rate, nothing is resampled. */
export async function decode(parts, rate) {
  const context = new OfflineAudioContext(1, 1, Math.min(Math.max(rate, 8000), 96000));
  const sound = await context.decodeAudioData(await new Blob(parts).arrayBuffer());
  const channels = Array.from({ length: sound.numberOfChannels }, (_, at) => sound.getChannelData(at));
  return { channels, rate: sound.sampleRate };
}

/** Cut `count` frames of equal length into pieces. `load(first, end)` decodes some frames. */
export function evenPieces(count, frameSeconds, load) {
  const step = Math.ceil(PIECE_SECONDS / frameSeconds);
  return Array.from({ length: Math.ceil(count / step) }, (_, number) => {
    const first = number * step;
    const end = Math.min(count, first + step);
    return { start: first * frameSeconds, end: end * frameSeconds, load: () => load(first, end) };
  });
}

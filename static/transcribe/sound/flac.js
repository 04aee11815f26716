// FLAC: the stream's description and any run of frames make a file. A frame's header has its number.

import { ascii, decode, PIECE_SECONDS, readBytes } from "./bytes.js";

const DESCRIPTION_END = 42;
const LONGEST_HEADER = 16;
const SEARCH_BYTES = 1 << 17;
const LAST_BLOCK = 0x80;

export async function readFlac(file, head) {
  if (ascii(head, 0, 4) !== "fLaC") return null;
  const rate = head.getUint32(18) >>> 12;
  const duration = ((head.getUint8(21) & 15) * 2 ** 32 + head.getUint32(22)) / rate;
  const frameSeconds = head.getUint16(8) / rate;
  const hasEvenFrames = head.getUint16(8) === head.getUint16(10);
  if (!duration || !Number.isFinite(duration) || !hasEvenFrames) return null;

  const description = new Uint8Array(head.buffer.slice(0, DESCRIPTION_END));
  description[4] |= LAST_BLOCK;
  description[21] &= 0xf0; // the length and the checksum become unknown
  description.fill(0, 22);

  const first = await soundStart(file);
  const model = (await readBytes(file, first, 4)).getUint32(0);
  const cuts = [{ offset: first, seconds: 0 }];
  const step = Math.max(SEARCH_BYTES, Math.ceil((file.size * PIECE_SECONDS) / duration));
  for (let position = first + step; position < file.size; position += step) {
    const frame = findFrame(await readBytes(file, position, SEARCH_BYTES), model);
    const seconds = frame && frame.number * frameSeconds;
    if (seconds > cuts.at(-1).seconds && seconds < duration) cuts.push({ offset: position + frame.at, seconds });
  }
  const pieceAt = ({ offset, seconds }, number) => ({
    start: seconds,
    end: cuts[number + 1]?.seconds ?? duration,
    load: () => decode([description, file.slice(offset, cuts[number + 1]?.offset)], rate),
  });
  return { pieces: cuts.map(pieceAt) };
}

async function soundStart(file) {
  let position = 4;
  let block;
  do {
    block = await readBytes(file, position, 4);
    position += 4 + (block.getUint32(0) & 0xffffff);
  } while (!(block.getUint8(0) & LAST_BLOCK));
  return position;
}

/** The first header that is like `model` in all but its channels, and whose checksum is right. */
function findFrame(view, model) {
  for (let at = 0; at + LONGEST_HEADER <= view.byteLength; at++) {
    if ((view.getUint32(at) ^ model) & 0xffffff0f) continue;
    // The number is written as UTF-8 writes a code point.
    const lead = view.getUint8(at + 4);
    const length = Math.max(1, Math.clz32(~(lead << 24)));
    let number = length === 1 ? lead : lead & (0x7f >> length);
    for (let next = 1; next < length; next++) number = number * 64 + (view.getUint8(at + 4 + next) & 0x3f);
    const sizeBytes = { 6: 1, 7: 2 }[(model >> 12) & 15] ?? 0;
    const rateBytes = { 12: 1, 13: 2, 14: 2 }[(model >> 8) & 15] ?? 0;
    if (crc8(view, at, 5 + length + sizeBytes + rateBytes) === 0) return { at, number };
  }
  return null;
}

function crc8(view, start, length) {
  let crc = 0;
  for (let at = start; at < start + length && at < view.byteLength; at++) {
    crc ^= view.getUint8(at);
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 7 : 0)) & 0xff;
  }
  return crc;
}

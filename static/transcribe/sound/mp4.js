// AAC in M4A or MP4, which is what phones record. Its frames are found in the file's tables, and
// given ADTS headers so that a few can be decoded alone.

import { ascii, decode, evenPieces, readBytes } from "./bytes.js";

const RATES = [96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350];
const FRAME_SAMPLES = 1024;
// Low complexity, and the two high-efficiency types, which have it as their core.
const AAC_TYPES = [2, 5, 29];
const CONTAINERS = ["trak", "mdia", "minf", "stbl"];

export async function readMp4(file, head) {
  if (ascii(head, 4, 4) !== "ftyp") return null;
  const movie = await findMovie(file);
  const track = movie && tracksOf(movie).find((boxes) => boxes.stsd && ascii(boxes.stsd, 12, 4) === "mp4a");
  const config = track && configOf(track.stsd);
  const frames = config ? framesOf(track) : [];
  if (!frames.length) return null;
  const rate = RATES[config.rateIndex];
  return {
    pieces: evenPieces(frames.length, FRAME_SAMPLES / rate, async (first, end) =>
      decode([await asAdts(file, frames.slice(Math.max(0, first - 1), end), config)], rate),
    ),
  };
}

async function findMovie(file) {
  for (let position = 0; position + 16 <= file.size; ) {
    const box = await readBytes(file, position, 16);
    const size = box.getUint32(0) === 1 ? Number(box.getBigUint64(8)) : box.getUint32(0);
    if (size < 8) return null;
    if (ascii(box, 4, 4) === "moov") return readBytes(file, position + 8, size - 8);
    position += size;
  }
  return null;
}

function* boxesIn(view) {
  for (let at = 0; at + 8 <= view.byteLength && view.getUint32(at) >= 8; at += view.getUint32(at)) {
    yield [ascii(view, at + 4, 4), new DataView(view.buffer, view.byteOffset + at + 8, view.getUint32(at) - 8)];
  }
}

/** Each track as its innermost boxes, by name. */
function tracksOf(movie) {
  const leaves = (view) => [...boxesIn(view)].flatMap((box) => (CONTAINERS.includes(box[0]) ? leaves(box[1]) : [box]));
  return [...boxesIn(movie)].filter(([name]) => name === "trak").map(([, track]) => Object.fromEntries(leaves(track)));
}

/** The AudioSpecificConfig, which lies inside three nested descriptors. */
function configOf(description) {
  let at = ascii(description, 0, description.byteLength).indexOf("esds");
  if (at < 0) return null;
  at += 8;
  for (const fieldBytes of [3, 13, 0]) {
    at += 1; // the descriptor's tag, then a length of one to four bytes
    while (description.getUint8(at++) & 0x80);
    at += fieldBytes;
  }
  const bits = description.getUint16(at);
  const config = { rateIndex: (bits >> 7) & 15, channels: (bits >> 3) & 15 };
  return AAC_TYPES.includes(bits >> 11) && RATES[config.rateIndex] ? config : null;
}

function framesOf({ stsz: sizes, stsc: runs, stco, co64 }) {
  const frames = [];
  let run = 0;
  for (let chunk = 0; chunk < (stco ?? co64).getUint32(4); chunk++) {
    const startsRun = run + 1 < runs.getUint32(4) && runs.getUint32(8 + 12 * (run + 1)) === chunk + 1;
    if (startsRun) run++;
    let offset = stco ? stco.getUint32(8 + 4 * chunk) : Number(co64.getBigUint64(8 + 8 * chunk));
    for (let left = runs.getUint32(12 + 12 * run); left > 0 && frames.length < sizes.getUint32(8); left--) {
      const size = sizes.getUint32(4) || sizes.getUint32(12 + 4 * frames.length);
      frames.push({ offset, size });
      offset += size;
    }
  }
  return frames;
}

async function asAdts(file, frames, { rateIndex, channels }) {
  const HEADER_BYTES = 7;
  const body = new Uint8Array(await new Blob(slicesOf(file, frames)).arrayBuffer());
  const stream = new Uint8Array(body.length + HEADER_BYTES * frames.length);
  let read = 0;
  frames.forEach(({ size }, number) => {
    const length = size + HEADER_BYTES;
    const format = [0x40 | (rateIndex << 2) | (channels >> 2), (channels << 6) | (length >> 11)];
    const at = read + HEADER_BYTES * number;
    stream.set([0xff, 0xf1, ...format, length >> 3, (length << 5) | 0x1f, 0xfc], at);
    stream.set(body.subarray(read, (read += size)), at + HEADER_BYTES);
  });
  return stream;
}

/** The frames' bytes, without the pictures that lie between them in a video. */
function slicesOf(file, frames) {
  const ranges = [];
  for (const { offset, size } of frames) {
    if (ranges.at(-1)?.end === offset) ranges.at(-1).end += size;
    else ranges.push({ start: offset, end: offset + size });
  }
  return ranges.map(({ start, end }) => file.slice(start, end));
}

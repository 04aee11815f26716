// Ogg Vorbis and Opus: the header pages and any run of the others make a file.

import { ascii, decode, PIECE_SECONDS, walk } from "./bytes.js";

const HEADER_BYTES = 27;
const OPUS_RATE = 48000;

export async function readOgg(file, head) {
  const rate = ascii(head, 0, 4) === "OggS" && rateOf(head);
  if (!rate) return null;
  const pages = await findPages(file);
  const firstSound = pages.findIndex((page) => page.samples > 0);
  if (firstSound < 1) return null;
  const headers = file.slice(0, pages[firstSound].offset);

  const pieces = [];
  let first = firstSound;
  for (let last = first; last < pages.length; last++) {
    const next = pages[last + 1];
    const start = pieces.at(-1)?.end ?? 0;
    const end = pages[last].samples / rate;
    if (end <= start || (next && (end < start + PIECE_SECONDS || next.continues))) continue;
    const body = file.slice(pages[first].offset, next?.offset);
    pieces.push({ start, end, load: () => decode([headers, body], rate) });
    first = last + 1;
  }
  return { pieces };
}

function rateOf(head) {
  const packet = HEADER_BYTES + head.getUint8(26);
  if (ascii(head, packet, 8) === "OpusHead") return OPUS_RATE;
  return ascii(head, packet + 1, 6) === "vorbis" ? head.getUint32(packet + 12, true) : 0;
}

async function findPages(file) {
  const pages = [];
  await walk(file, 0, HEADER_BYTES + 255, (view, at, offset) => {
    if (ascii(view, at, 4) !== "OggS" || at + HEADER_BYTES > view.byteLength) return 1;
    const segments = view.getUint8(at + 26);
    const lengths = new Uint8Array(view.buffer.slice(at + HEADER_BYTES, at + HEADER_BYTES + segments));
    pages.push({ offset, samples: Number(view.getBigInt64(at + 6, true)), continues: view.getUint8(at + 5) & 1 });
    return lengths.reduce((sum, length) => sum + length, HEADER_BYTES + segments);
  });
  return pages;
}

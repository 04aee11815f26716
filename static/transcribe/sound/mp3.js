// MP3: a run of frames, any stretch of which is an MP3 too.

import { ascii, decode, evenPieces, walk } from "./bytes.js";

const KILOBITS = {
  mpeg1: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0],
  later: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0],
};
const RATES = [44100, 48000, 32000, 0];
const RATE_DIVISORS = [4, 0, 2, 1]; // MPEG 2.5, none, MPEG 2, MPEG 1
const LONGEST_FRAME = 1441;
// The sync bits, version, layer and sample rate, which are the same in every frame of a file.
const STEADY_BITS = 0xfffe0c00;
// A frame may keep some of its bits in those before it.
const LEAD_FRAMES = 4;

export async function readMp3(file, head) {
  const start = ascii(head, 0, 3) === "ID3" ? tagLength(head) : 0;
  const hasSigns = start > 0 || frameOf(head.getUint32(0)) || /\.mp3$/i.test(file.name);
  if (!hasSigns) return null;
  const { offsets, header } = await findFrames(file, start);
  if (offsets.length < 2) return null;

  const { rate, samples } = frameOf(header);
  const frameSeconds = samples / rate;
  const stretch = (first, end) => {
    const frames = file.slice(offsets[first], offsets[end]);
    return [countingFrame(header, end - first, frames.size), frames];
  };
  return {
    pieces: evenPieces(offsets.length, frameSeconds, (first, end) =>
      decode(stretch(Math.max(0, first - LEAD_FRAMES), end), rate),
    ),
    // Browsers seek in a long MP3 by estimate, and land seconds away. A file that begins at the
    // right frame needs no seeking.
    from(seconds) {
      const first = Math.min(Math.floor(seconds / frameSeconds), offsets.length - 1);
      const blob = new Blob(stretch(first, offsets.length), { type: "audio/mpeg" });
      return { blob, start: first * frameSeconds };
    },
  };
}

function tagLength(head) {
  return 10 + [6, 7, 8, 9].reduce((size, at) => size * 128 + head.getUint8(at), 0);
}

/** What a Layer III header says, or null if these four bytes are not one. */
function frameOf(header) {
  const version = (header >>> 19) & 3;
  const isMpeg1 = version === 3;
  const kilobits = KILOBITS[isMpeg1 ? "mpeg1" : "later"][(header >>> 12) & 15];
  const isLayer3 = header >>> 21 === 0x7ff && ((header >>> 17) & 3) === 1;
  const rate = RATE_DIVISORS[version] && RATES[(header >>> 10) & 3] / RATE_DIVISORS[version];
  if (!isLayer3 || !kilobits || !rate) return null;
  const samples = isMpeg1 ? 1152 : 576;
  const isMono = ((header >>> 6) & 3) === 3;
  const sideBytes = isMpeg1 ? (isMono ? 17 : 32) : isMono ? 9 : 17;
  const length = Math.floor((samples * kilobits * 125) / rate) + ((header >>> 9) & 1);
  return { rate, samples, length, tagAt: 4 + sideBytes };
}

async function findFrames(file, start) {
  const offsets = [];
  let header = 0;
  let expected = -1;
  await walk(file, start, LONGEST_FRAME + 4, (view, at, position) => {
    const word = (offset) => (offset + 4 <= view.byteLength ? view.getUint32(offset) : 0);
    const isLike = (one, other) => ((one ^ other) & STEADY_BITS) === 0;
    const frame = view.getUint8(at) === 0xff && frameOf(word(at));
    if (!frame || (header && !isLike(word(at), header))) return 1;
    // Out of step, as after a tag or damage, a frame counts only if another follows it.
    if (position !== expected && !isLike(word(at), word(at + frame.length))) return 1;
    const isSound = header || !["Xing", "Info"].includes(ascii(view, at + frame.tagAt, 4));
    if (isSound) offsets.push(position);
    header ||= word(at);
    expected = position + frame.length;
    return frame.length;
  });
  return { offsets, header };
}

/** A silent Xing frame, which tells the browser how long the frames after it are. */
function countingFrame(like, frames, bytes) {
  const NO_CHECKSUM = 1 << 16;
  const BITRATE_AND_PADDING = 0xf200;
  const ROOMY_BITRATE = 9 << 12;
  const HAS_FRAMES_AND_BYTES = 3;
  const header = ((like & ~BITRATE_AND_PADDING) | ROOMY_BITRATE | NO_CHECKSUM) >>> 0;
  const { length, tagAt } = frameOf(header);
  const frame = new Uint8Array(length);
  const view = new DataView(frame.buffer);
  view.setUint32(0, header);
  frame.set(new TextEncoder().encode("Xing"), tagAt);
  [HAS_FRAMES_AND_BYTES, frames, bytes + length].forEach((value, at) => view.setUint32(tagAt + 4 + 4 * at, value));
  return frame;
}

// WAV: the samples lie in the file as they are, so no decoder is needed.

import { ascii, evenPieces, readBytes } from "./bytes.js";

const PCM = 1;
const FLOAT = 3;
const EXTENSIBLE = 0xfffe;

// For a waveform, the top 16 bits of a longer sample are enough.
const SAMPLE_READERS = {
  [`${PCM} 8`]: (view, at) => (view.getUint8(at) - 128) / 128,
  [`${PCM} 16`]: (view, at) => view.getInt16(at, true) / 32768,
  [`${PCM} 24`]: (view, at) => view.getInt16(at + 1, true) / 32768,
  [`${PCM} 32`]: (view, at) => view.getInt16(at + 2, true) / 32768,
  [`${FLOAT} 32`]: (view, at) => view.getFloat32(at, true),
  [`${FLOAT} 64`]: (view, at) => view.getFloat64(at, true),
};

export async function readWav(file, head) {
  if (!["RIFF", "RF64"].includes(ascii(head, 0, 4)) || ascii(head, 8, 4) !== "WAVE") return null;
  let format = null;
  for (let position = 12; position + 8 <= file.size; ) {
    const chunk = await readBytes(file, position, 48);
    const name = ascii(chunk, 0, 4);
    const size = chunk.getUint32(4, true);
    if (!/^[ -~]{4}$/.test(name)) return null;
    if (name === "fmt ") format = formatOf(chunk);
    if (name === "data") {
      // A recorder that lost power leaves the size at 0, or at the most that it can be.
      const rest = file.size - position - 8;
      const bytes = size === 0 || size === 0xffffffff ? rest : Math.min(size, rest);
      return format && piecesOf(file, position + 8, bytes, format);
    }
    position += 8 + size + (size % 2);
  }
  return null;
}

function formatOf(chunk) {
  const tag = chunk.getUint16(8, true);
  const bits = chunk.getUint16(22, true);
  const sampleAt = SAMPLE_READERS[`${tag === EXTENSIBLE ? chunk.getUint16(32, true) : tag} ${bits}`];
  const channels = chunk.getUint16(10, true);
  const rate = chunk.getUint32(12, true);
  return sampleAt && channels && rate ? { sampleAt, channels, rate, sampleBytes: bits / 8 } : null;
}

function piecesOf(file, start, bytes, { sampleAt, channels, rate, sampleBytes }) {
  const frameBytes = channels * sampleBytes;
  return {
    pieces: evenPieces(Math.floor(bytes / frameBytes), 1 / rate, async (first, end) => {
      const view = await readBytes(file, start + first * frameBytes, (end - first) * frameBytes);
      const channelAt = (_, channel) => {
        const samples = new Float32Array(end - first);
        for (let frame = 0; frame < samples.length; frame++) {
          samples[frame] = sampleAt(view, frame * frameBytes + channel * sampleBytes);
        }
        return samples;
      };
      return { channels: Array.from({ length: channels }, channelAt), rate };
    }),
  };
}

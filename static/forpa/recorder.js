// The microphone, as a 16 kHz WAV file that exists only in memory.

import { t } from "../shared/page.js";

const SAMPLE_RATE = 16_000;
// Sound counts as speech once it has been this loud for this long: a tap on the screen has not.
const SPEECH_LEVEL = 0.01;
const SPEECH_SECONDS = 0.1;
const SILENT_SHARE = 0.1; // of the loudest level so far

// Noise suppression takes a held vowel for a hum, and removes it.
const PLAIN_SOUND = { audio: { noiseSuppression: false, echoCancellation: false, channelCount: 1 } };

/**
 * Record until `pause` seconds of silence follow speech, `longest` seconds pass or `signal` aborts.
 * `onLevel(0..1)` is first called when the microphone is really open.
 */
export async function record({ longest, pause, signal, onLevel }) {
  if (!navigator.mediaDevices?.getUserMedia || !window.AudioWorkletNode) {
    throw new Error(t("瀏覽器只在 HTTPS 或 localhost 的網頁開放麥克風。請改用 HTTPS，或在伺服器本機開啟。",
      "Browsers open the microphone only to pages on HTTPS or localhost. Use HTTPS, or the server's own computer."));
  }
  const context = new AudioContext(); // made within the tap, or Safari keeps it suspended
  let stream;
  try {
    stream = await navigator.mediaDevices.getUserMedia(PLAIN_SOUND).catch(explain);
    await context.audioWorklet.addModule(new URL("capture.js", import.meta.url));
    const capture = new AudioWorkletNode(context, "capture");
    context.createMediaStreamSource(stream).connect(capture).connect(context.destination);
    const blocks = await listen(capture.port, context.sampleRate, { longest, pause, signal, onLevel });
    return wav(await resample(blocks, context.sampleRate));
  } finally {
    stream?.getTracks().forEach((track) => track.stop());
    context.close();
  }
}

function explain(error) {
  if (["NotAllowedError", "SecurityError"].includes(error.name)) {
    throw new Error(t("麥克風被拒絕了。請在網址列旁的網站設定裡允許麥克風，再按一次。",
      "The microphone was refused. Allow it in the site's settings, beside the address bar, and try again."));
  }
  if (error.name === "NotFoundError") {
    throw new Error(t("找不到麥克風。請接上後再試。", "No microphone was found. Plug one in and try again."));
  }
  throw new Error(t("麥克風打不開，可能有別的程式正在使用。", "The microphone would not open. Another program may be using it."));
}

function listen(port, rate, { longest, pause, signal, onLevel }) {
  return new Promise((resolve) => {
    const blocks = [];
    let [elapsed, spoken, silent, level, loudest] = [0, 0, 0, 0, 0];
    const finish = () => {
      port.onmessage = null;
      clearTimeout(timer);
      resolve(blocks);
    };
    const timer = setTimeout(finish, (longest + 2) * 1000); // an unplugged microphone sends nothing
    signal.addEventListener("abort", finish);
    if (signal.aborted) return finish();
    port.onmessage = ({ data }) => {
      blocks.push(data);
      const seconds = data.length / rate;
      level += (Math.hypot(...data) / Math.sqrt(data.length) - level) * 0.1;
      loudest = Math.max(loudest, level);
      const isSpeech = level > Math.max(SPEECH_LEVEL, SILENT_SHARE * loudest);
      elapsed += seconds;
      spoken += isSpeech ? seconds : 0;
      silent = isSpeech ? 0 : silent + seconds;
      onLevel(Math.min(1, 3 * Math.sqrt(level)));
      if (elapsed >= longest || (spoken > SPEECH_SECONDS && silent > pause)) finish();
    };
  });
}

async function resample(blocks, rate) {
  if (!blocks.length) return new Float32Array();
  const buffer = new AudioBuffer({ length: blocks.length * blocks[0].length, sampleRate: rate });
  blocks.forEach((block, index) => buffer.copyToChannel(block, 0, index * block.length));
  const context = new OfflineAudioContext(1, Math.ceil(buffer.duration * SAMPLE_RATE), SAMPLE_RATE);
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start();
  return (await context.startRendering()).getChannelData(0);
}

function wav(samples) {
  const pcm = Int16Array.from(samples, (sample) => 32767 * Math.max(-1, Math.min(1, sample)));
  const [long, short] = [(...values) => new Uint32Array(values), (...values) => new Uint16Array(values)];
  const format = [long(16), short(1, 1), long(SAMPLE_RATE, 2 * SAMPLE_RATE), short(2, 16)]; // mono, 16-bit PCM
  const parts = ["RIFF", long(36 + pcm.byteLength), "WAVEfmt ", ...format, "data", long(pcm.byteLength), pcm];
  return new Blob(parts, { type: "audio/wav" });
}

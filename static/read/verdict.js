// What the page says about how a text was read.

import { t } from "../shared/page.js";

const LANGUAGES = { mandarin: t("華語", "Mandarin"), taiwanese: t("台語", "Taiwanese"), forpa: "ForPA" };

export function verdict(passage, wasDetected, partCount) {
  const language = LANGUAGES[passage.from];
  const count = (certainty) => passage.words.filter((word) => word.certainty === certainty).length;
  const [doubtful, unknown] = [count("doubtful"), count("unknown")];
  const sentences = [
    wasDetected
      ? t(`判斷原文是${language}（可在選項更改）。`, `Detected ${language} (change it in the options).`)
      : t(`原文當作${language}。`, `Read as ${language}.`),
    passage.from === "mandarin" &&
      t("台語是逐詞翻譯的，不一定是道地的說法。", "The translation is word by word, so it may not be idiomatic."),
    doubtful && t(`${doubtful} 個詞不確定。`, `Doubtful words: ${doubtful}.`),
    unknown && t(`${unknown} 個詞不認得，沒有唸。`, `Unknown words, not spoken: ${unknown}.`),
    !passage.sentences.length && t("沒有可以唸的內容。", "There is nothing to say."),
    partCount > 1 &&
      t(
        `文字很長，分成 ${partCount} 段；播放、列印和下載都只含選到的那一段。`,
        `The text is long, so it is in ${partCount} parts: playing, printing and downloading cover the chosen one.`,
      ),
  ];
  return sentences.filter(Boolean).join(t("", " "));
}

"""A large model that labels unlabelled text for the small one to learn from.

Multilingual BERT knows from Mandarin which words are nouns and where phrases end,
which the labelled essays are too few to teach. It is far too slow to ship.
"""

import random
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch.nn.functional import cross_entropy
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoModel, AutoTokenizer

from lexicon.training.corpora import SandhiParagraph
from lexicon.training.groups.labelled import LABELS

PRETRAINED = "google-bert/bert-base-multilingual-cased"
UNLABELLED = -1
LAYERS, FROZEN_LAYERS = 8, 3
EPOCHS = 3
LEARNING_RATE, HEAD_LEARNING_RATE = 1.5e-4, 2e-3
LONGEST_TEXT = 500
CHARACTERS_PER_BATCH = 700

# Taiwanese characters that Mandarin lacks or uses otherwise, each with its nearest Mandarin one.
MANDARIN_COUNTERPARTS = str.maketrans(
    dict(
        zip(
            "佇毋欲伊佮攏嘛矣閣阮咱恁𪜶彼遮遐个袂共予誠足咧媠濟厝跤喙囡囝食啉蹛揣𤆬甲按呢逐寡爿懸",
            "在不要他和都也了又我我你他那這那個不把給很很在美多屋腳嘴孩兒吃喝住找帶得這樣每些邊高",
            strict=True,
        )
    )
    | dict(
        zip(
            "䆀爾佗啥偌頷挽掠徛睏驚芳烏箍兜講煞捌枵擲攑踅覕𨑨迌𫝛𬦰",
            "壞麼哪什多頸摘抓站睡怕香黑圈家說卻曾餓丟舉逛躲遊玩同爬",
            strict=True,
        )
    )
)


class Teacher(torch.nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.tokenizer = AutoTokenizer.from_pretrained(PRETRAINED)
        self.vocabulary = self.tokenizer.get_vocab()
        self.bert = AutoModel.from_pretrained(
            PRETRAINED,
            num_hidden_layers=LAYERS,
            add_pooling_layer=False,
            attention_probs_dropout_prob=0.0,
        )
        for part in (self.bert.embeddings, *self.bert.encoder.layer[:FROZEN_LAYERS]):
            part.requires_grad_(False)
        width = self.bert.config.hidden_size
        # Where two characters share a Mandarin counterpart, this tells them apart again.
        self.original = torch.nn.Embedding(len(MANDARIN_COUNTERPARTS) + 1, width, padding_idx=0)
        torch.nn.init.zeros_(self.original.weight)
        self.originals = {chr(code): n + 1 for n, code in enumerate(MANDARIN_COUNTERPARTS)}
        self.head = torch.nn.Conv1d(width, len(LABELS), kernel_size=3, padding=1)

    def forward(self, texts: Sequence[str]) -> Any:
        """Score each label for each character."""
        tokens = pad_sequence([self._tokens(text) for text in texts], batch_first=True)
        originals = [torch.tensor([self.originals.get(c, 0) for c in f" {t} "]) for t in texts]
        attended = (tokens != self.tokenizer.pad_token_id)[:, None, None, :]
        with torch.autocast("cpu", torch.bfloat16):
            hidden = self.bert.embeddings(tokens)
            for depth, layer in enumerate(self.bert.encoder.layer):
                if depth == FROZEN_LAYERS:
                    hidden = hidden + self.original(pad_sequence(originals, batch_first=True))
                hidden = layer(hidden, attended)
        return self.head(hidden.float().transpose(1, 2))[:, :, 1:-1]

    def label(self, texts: Sequence[str]) -> list[NDArray[np.float32]]:
        """Give the probability of each label for each character of each text."""
        self.eval()
        labelled = {}
        with torch.inference_mode():
            for batch in _batches(texts, 3 * CHARACTERS_PER_BATCH):
                scores = self([texts[index] for index in batch]).softmax(1).transpose(1, 2)
                for index, rows in zip(batch, scores.numpy(), strict=True):
                    labelled[index] = rows[: len(texts[index])]
        return [labelled[index] for index in range(len(texts))]

    def _tokens(self, text: str) -> Any:
        unknown = self.tokenizer.unk_token_id
        inner = [self.vocabulary.get(c, unknown) for c in text.translate(MANDARIN_COUNTERPARTS)]
        return torch.tensor([self.tokenizer.cls_token_id, *inner, self.tokenizer.sep_token_id])


def train_teacher(paragraphs: Sequence[SandhiParagraph]) -> Teacher:
    torch.manual_seed(0)
    teacher = Teacher().train()
    texts = [paragraph.text[:LONGEST_TEXT] for paragraph in paragraphs]
    labels = [torch.tensor([LABELS.find(x) for x in p.labels[:LONGEST_TEXT]]) for p in paragraphs]
    batches = list(_batches(texts, CHARACTERS_PER_BATCH))
    pretrained = [weights for weights in teacher.bert.parameters() if weights.requires_grad]
    fresh = [*teacher.head.parameters(), *teacher.original.parameters()]
    optimizer = torch.optim.AdamW([{"params": pretrained}, {"params": fresh}], fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimizer,
        [LEARNING_RATE, HEAD_LEARNING_RATE],
        total_steps=EPOCHS * len(batches),
        pct_start=0.1,
        anneal_strategy="linear",
    )
    for epoch in range(EPOCHS):
        for batch in random.Random(epoch).sample(batches, len(batches)):
            wanted = pad_sequence([labels[index] for index in batch], True, UNLABELLED)
            scores = teacher([texts[index] for index in batch])
            cross_entropy(scores, wanted, ignore_index=UNLABELLED).backward()
            torch.nn.utils.clip_grad_norm_(pretrained + fresh, 1.0, foreach=True)
            optimizer.step()
            optimizer.zero_grad()
            schedule.step()
    return teacher


def _batches(texts: Sequence[str], characters: int) -> Iterator[list[int]]:
    """Group the indexes of texts of like length, so that little is padding."""
    batch: list[int] = []
    for index in sorted(range(len(texts)), key=lambda index: len(texts[index])):
        batch.append(index)
        if len(batch) * len(texts[index]) >= characters:
            yield batch
            batch = []
    if batch:
        yield batch

"""A second opinion on names, from BERT fine-tuned on news."""

import json
from pathlib import Path

import torch
from transformers import AutoModelForTokenClassification, AutoTokenizer

from syntax.corpora import Sentence, Span, spans_of
from syntax.precision import HAS_BFLOAT16

TEACHER = "dslim/bert-base-NER"
BATCH_SENTENCES = 32


def teacher_names(sentences: list[Sentence], cache: Path) -> list[list[Span]]:
    """Give each sentence's PER, ORG, LOC and MISC spans, computing them only once."""
    if not cache.exists():
        cache.write_text(json.dumps(_label(sentences)))
    return [spans_of(labels) for labels in json.loads(cache.read_text())]


@torch.inference_mode()
def _label(sentences: list[Sentence]) -> list[list[str]]:
    tokeniser = AutoTokenizer.from_pretrained(TEACHER)
    precision = torch.bfloat16 if HAS_BFLOAT16 else torch.float32
    model = AutoModelForTokenClassification.from_pretrained(TEACHER, dtype=precision)
    labels = [["O"] * len(sentence.words) for sentence in sentences]
    capitalised = [i for i, s in enumerate(sentences) if not " ".join(s.words)[1:].islower()]
    order = sorted(capitalised, key=lambda i: len(" ".join(sentences[i].words)))
    for start in range(0, len(order), BATCH_SENTENCES):
        batch = order[start : start + BATCH_SENTENCES]
        pieces = tokeniser(
            [sentences[i].words for i in batch],
            is_split_into_words=True,
            padding=True,
            truncation=True,
            return_tensors="pt",
        )
        best = model(**pieces).logits.argmax(-1).tolist()
        for row, i in enumerate(batch):
            # Backwards, so that a word keeps the label of its first piece.
            for at, word in reversed(list(enumerate(pieces.word_ids(row)))):
                if word is not None:
                    labels[i][word] = model.config.id2label[best[row][at]]
    return labels

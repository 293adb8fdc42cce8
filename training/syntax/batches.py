"""Sentences as tensors, grouped by length."""

from dataclasses import dataclass
from random import Random

import torch
from torch import Tensor

from syntax.corpora import Sentence
from syntax.features import FEATURES, Featuriser
from syntax.name_labels import ANYTHING

BATCH_WORDS = 1000
IGNORED = -100


@dataclass
class Encoding:
    """What turns a sentence into numbers."""

    featurise: Featuriser
    tags: list[str]
    relations: list[str]


@dataclass
class Batch:
    """Features are (words, sentences, features); the rest are (sentences, words)."""

    features: Tensor
    present: Tensor
    tags: Tensor
    heads: Tensor
    relations: Tensor
    names: Tensor


def group(sentences: list[Sentence], random: Random) -> list[list[Sentence]]:
    """Group sentences of nearly one length, so that there is next to no padding.

    Sentences without a tree are kept apart, since they can skip the parser.
    """
    groups: list[list[Sentence]] = []
    for parsed in (True, False):
        chosen = [sentence for sentence in sentences if bool(sentence.heads) == parsed]
        words = BATCH_WORDS
        for sentence in sorted(chosen, key=lambda s: (len(s.words), random.random())):
            if words >= BATCH_WORDS:
                groups.append([])
                words = 0
            groups[-1].append(sentence)
            words += len(sentence.words)
    random.shuffle(groups)
    return groups


def encode(sentences: list[Sentence], encoding: Encoding) -> Batch:
    """Pad what is missing with values that the losses ignore."""
    length = max(len(sentence.words) for sentence in sentences)
    tags = {tag: i for i, tag in enumerate(encoding.tags)}
    relations = {relation: i for i, relation in enumerate(encoding.relations)}

    def padded(rows: list[list[int]], filler: int = IGNORED) -> Tensor:
        return torch.tensor([row + [filler] * (length - len(row)) for row in rows])

    features = [
        [*map(encoding.featurise, s.words), *[[0] * FEATURES] * (length - len(s.words))]
        for s in sentences
    ]
    return Batch(
        features=torch.tensor(features).transpose(0, 1).contiguous(),
        present=padded([[1] * len(s.words) for s in sentences], 0).bool(),
        tags=padded([[tags.get(tag, IGNORED) for tag in s.tags] for s in sentences]),
        heads=padded([s.heads for s in sentences]),
        relations=padded([[relations.get(r, IGNORED) for r in s.relations] for s in sentences]),
        names=padded([s.names for s in sentences], ANYTHING),
    )

"""Three BiLSTM layers: tags and names are read from the second, the tree from the third."""

import torch
from torch import Tensor, nn

from syntax.features import FEATURES, HASHED_ROWS
from syntax.lexicon import STEPS_PER_DEVIATION, Lexicon

WIDTH = 256
NAME_WIDTH = 128
HASHED_WIDTH = 64
ARC_WIDTH = 160
RELATION_WIDTH = 96
REACH = 12
"""Heads farther away than this share one distance score."""
DROPOUT = 0.2
FEATURE_DROPOUT = [0.12, 0.12, 0.12, 0.3, 0.0, 0.0, 0.1, 0.05, 0.05, 0.1]


def drop(states: Tensor, training: bool) -> Tensor:
    """Drop the same units all through a sentence. States are (words, sentences, width)."""
    if not training:
        return states
    keep = torch.rand(states.shape[1:]) >= DROPOUT
    return states * (keep / (1 - DROPOUT)).to(states.dtype)


class Embedding(nn.Module):
    """From a word's features to its first state."""

    words: Tensor
    pieces: Tensor

    def __init__(self, lexicon: Lexicon) -> None:
        super().__init__()
        self.register_buffer("words", lexicon.word_vectors, persistent=False)
        self.register_buffer("pieces", lexicon.piece_vectors, persistent=False)
        self.hashed = nn.Embedding(HASHED_ROWS, HASHED_WIDTH)
        nn.init.normal_(self.hashed.weight, std=0.02)
        width = self.words.shape[1] + 2 * self.pieces.shape[1] + 3 * HASHED_WIDTH
        self.mix = nn.Linear(width, WIDTH)
        self.norm = nn.LayerNorm(WIDTH)

    def forward(self, features: Tensor) -> Tensor:
        return self.combine(self.look_up(features))

    def combine(self, vectors: Tensor) -> Tensor:
        states: Tensor = self.norm(self.mix(vectors))
        return states

    def look_up(self, features: Tensor) -> Tensor:
        hashed = self.hashed(features[..., 3:]) * 4
        if self.training:
            keep = torch.rand(*features.shape[:2], FEATURES) >= torch.tensor(FEATURE_DROPOUT)
            features = features * keep
            hashed = hashed * keep[..., 3:, None]
        parts = [
            self.words[features[..., 0]].float() / STEPS_PER_DEVIATION,
            self.pieces[features[..., 1:3]].flatten(2).float() / (2 * STEPS_PER_DEVIATION),
            hashed[:, :, 0],
            hashed[:, :, 1:3].sum(2),
            hashed[:, :, 3:].sum(2),
        ]
        return torch.cat(parts, -1)


class Layer(nn.Module):
    """A BiLSTM with a residual connection."""

    def __init__(self, width: int = WIDTH) -> None:
        super().__init__()
        self.lstm = nn.LSTM(width, width // 2, bidirectional=True)
        self.norm = nn.LayerNorm(width)
        self.carry = nn.Parameter(torch.full((width,), 0.5))

    def forward(self, states: Tensor) -> Tensor:
        read: Tensor = self.norm(self.lstm(drop(states, self.training))[0])
        return read + states * self.carry.to(states.dtype)


class Relations(nn.Module):
    """Scores each relation between a dependent and its chosen head."""

    def __init__(self, relations: int) -> None:
        super().__init__()
        self.out = nn.Linear(2 * RELATION_WIDTH, relations)

    def forward(self, dependents: Tensor, heads: Tensor) -> Tensor:
        scores: Tensor = self.out(torch.cat([(dependents + heads).relu(), dependents * heads], -1))
        return scores


class NameBranch(nn.Module):
    """Corrects the scores of names. It sees the words' own vectors as well as their states."""

    def __init__(self, vector_width: int, names: int) -> None:
        super().__init__()
        self.vectors = nn.Linear(vector_width, NAME_WIDTH)
        self.states = nn.Linear(WIDTH, NAME_WIDTH)
        self.norm = nn.LayerNorm(NAME_WIDTH)
        self.layer = Layer(NAME_WIDTH)
        self.out = nn.Linear(NAME_WIDTH, names)
        nn.init.zeros_(self.out.weight)

    def forward(self, vectors: Tensor, states: Tensor) -> Tensor:
        mixed = self.vectors(vectors) + self.states(drop(states, self.training))
        read = self.layer(self.norm(mixed))
        scores: Tensor = self.out(drop(read, self.training))
        return scores


class Network(nn.Module):
    """The shared encoder and its three heads."""

    def __init__(self, lexicon: Lexicon, tags: int, relations: int, names: int) -> None:
        super().__init__()
        embedding = Embedding(lexicon)
        self.vector_width = embedding.mix.in_features
        self.shared = nn.Sequential(embedding, Layer(), Layer())
        self.tags = nn.Linear(WIDTH, tags)
        self.names = nn.Sequential(nn.Linear(WIDTH, 192), nn.ReLU(), nn.Linear(192, names))
        self.parser = Layer()
        self.roles = nn.Linear(WIDTH, 2 * ARC_WIDTH + 2 * RELATION_WIDTH)
        self.seek = nn.Linear(ARC_WIDTH, ARC_WIDTH + 2 * REACH + 1)
        nn.init.zeros_(self.seek.weight)
        self.relations = Relations(relations)

    def read(self, features: Tensor) -> tuple[Tensor, Tensor]:
        """Give the words' vectors, and the states that `shared` makes of them."""
        embedding, *layers = self.shared
        assert isinstance(embedding, Embedding)
        vectors = embedding.look_up(features)
        states = embedding.combine(vectors)
        for layer in layers:
            states = layer(states)
        return vectors, states

    def label(self, states: Tensor) -> tuple[Tensor, Tensor]:
        """Score each word's tags and name labels."""
        states = drop(states, self.training)
        return self.tags(states), self.names(states)

    def parse(self, states: Tensor) -> tuple[Tensor, Tensor, Tensor]:
        """Give arc scores (sentences, dependents, heads), and both inputs of `relations`.

        A word's score as its own head is its score as the root.
        """
        roles = self.roles(drop(self.parser(states), self.training))
        roles = drop(nn.functional.leaky_relu(roles, 0.1), self.training).transpose(0, 1)
        seeker, head, as_dependent, as_head = roles.split(
            [ARC_WIDTH, ARC_WIDTH, RELATION_WIDTH, RELATION_WIDTH], -1
        )
        sought, distances = self.seek(seeker).split([ARC_WIDTH, 2 * REACH + 1], -1)
        positions = torch.arange(states.shape[0])
        offsets = (positions[None] - positions[:, None]).clamp(-REACH, REACH) + REACH
        by_distance = distances.gather(2, offsets[None].expand(states.shape[1], -1, -1))
        arcs = (sought @ head.transpose(1, 2)).float() / 4 + by_distance.float()
        return arcs, as_dependent, as_head

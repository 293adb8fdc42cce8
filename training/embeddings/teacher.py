"""The sentence encoder that the static vectors imitate."""

from pathlib import Path

import torch
from transformers import AutoModel, AutoTokenizer

NAME = "sentence-transformers/all-MiniLM-L6-v2"
BATCH = 128
MAX_PIECES = 40


class Teacher:
    """Encodes texts, and remembers them in a file so that a second run is quick."""

    def __init__(self, cache: Path | None) -> None:
        self.tokenizer = AutoTokenizer.from_pretrained(NAME)
        self.model = AutoModel.from_pretrained(NAME).eval().to(torch.bfloat16)
        self.cache = cache
        self.known: dict[str, torch.Tensor] = {}
        if cache and cache.exists():
            texts, vectors = torch.load(cache)
            self.known = dict(zip(texts, vectors, strict=True))

    def whole_words(self) -> set[str]:
        return {word for word in self.tokenizer.get_vocab() if word.isascii() and word.isalnum()}

    def count_pieces(self, words: list[str]) -> torch.Tensor:
        pieces = self.tokenizer(words, add_special_tokens=False)["input_ids"]
        return torch.tensor([len(ids) for ids in pieces])

    def encode(self, texts: list[str]) -> torch.Tensor:
        """One unit vector for each text."""
        new = sorted(set(texts) - self.known.keys())
        if new:
            self._learn(new)
        vectors = torch.stack([self.known[text] for text in texts])
        return torch.nn.functional.normalize(vectors.float())

    @torch.no_grad()
    def _learn(self, texts: list[str]) -> None:
        pieces = self.tokenizer(texts, truncation=True, max_length=MAX_PIECES)["input_ids"]
        # A batch holds texts of one length, so nothing is spent on padding.
        for length in sorted({len(ids) for ids in pieces}):
            group = [index for index, ids in enumerate(pieces) if len(ids) == length]
            for start in range(0, len(group), BATCH):
                batch = group[start : start + BATCH]
                states = self.model(torch.tensor([pieces[index] for index in batch]))
                for index, vector in zip(batch, states.last_hidden_state.mean(1), strict=True):
                    self.known[texts[index]] = vector
        if self.cache:
            torch.save((list(self.known), torch.stack(list(self.known.values()))), self.cache)

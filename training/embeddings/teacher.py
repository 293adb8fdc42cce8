"""The sentence encoder that the static vectors imitate."""

from pathlib import Path

import torch
from transformers import AutoModel, AutoTokenizer, PreTrainedModel

NAME = "sentence-transformers/all-MiniLM-L6-v2"
BATCH = 128
MAX_PIECES = 40


@torch.no_grad()
def mean_states(model: PreTrainedModel, pieces: list[list[int]], batch_size: int) -> torch.Tensor:
    """Encode each list of word pieces. A batch has one length, so nothing is spent on padding."""
    lengths = torch.tensor([len(ids) for ids in pieces])
    vectors = torch.zeros(len(pieces), model.config.hidden_size, dtype=model.dtype)
    for length in lengths.unique():
        for batch in (lengths == length).nonzero()[:, 0].split(batch_size):
            states = model(torch.tensor([pieces[i] for i in batch])).last_hidden_state
            vectors[batch] = states.mean(1)
    return vectors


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

    def _learn(self, texts: list[str]) -> None:
        pieces = self.tokenizer(texts, truncation=True, max_length=MAX_PIECES)["input_ids"]
        self.known.update(zip(texts, mean_states(self.model, pieces, BATCH), strict=True))
        if self.cache:
            torch.save((list(self.known), torch.stack(list(self.known.values()))), self.cache)

"""The pretrained tables, which stay frozen: one of whole words, and one of BERT's word pieces."""

from dataclasses import dataclass
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors import safe_open
from torch import Tensor
from transformers import AutoModel, AutoTokenizer

from embeddings.teacher import mean_states
from syntax.vocabulary import choose_words

MEANING_MODEL = "sentence-transformers/all-MiniLM-L6-v2"
MEANING_WIDTH = 80
CASED_MODEL = "FacebookAI/roberta-base"
CASED_WIDTH = 48
WORD_START = "\u0120"
"""How RoBERTa's vocabulary writes the space before a word."""
PIECE_MODEL = "google-bert/bert-base-uncased"
PIECE_WIDTH = 160
BATCH_WORDS = 256
STEPS_PER_DEVIATION = 28
"""Tables are held as int8 from the start, so training sees the values that are shipped."""


@dataclass
class Lexicon:
    """Row 0 of each table is zero, and stands for anything unknown."""

    words: list[str]
    word_vectors: Tensor
    pieces: list[str]
    piece_vectors: Tensor


def load_lexicon(work: Path) -> Lexicon:
    """Download and reduce the tables, only once."""
    cache = work / "lexicon.pt"
    if not cache.exists():
        torch.save([*_words(), *_pieces()], cache)
    return Lexicon(*torch.load(cache))


def _words() -> tuple[list[str], Tensor]:
    """A row joins a word's meaning, its use in lower case, and its use with a capital."""
    tokens, vectors = _input_vectors(CASED_MODEL, "roberta.embeddings.word_embeddings.weight")
    rows = {token[1:]: row for row, token in enumerate(tokens) if token.startswith(WORD_START)}
    words = choose_words(list(rows))

    def cased(forms: list[str]) -> Tensor:
        known = [i for i, form in enumerate(forms) if form in rows]
        table = torch.zeros(len(forms), CASED_WIDTH, dtype=torch.int8)
        table[known] = _reduce(vectors[[rows[forms[i]] for i in known]], CASED_WIDTH)
        return table

    capitalised = [word.title() if word.title() in rows else word.upper() for word in words]
    parts = [_reduce(_meanings(words), MEANING_WIDTH), cased(words), cased(capitalised)]
    return _with_unknown(words, torch.cat(parts, 1))


def _pieces() -> tuple[list[str], Tensor]:
    pieces, vectors = _input_vectors(PIECE_MODEL, "bert.embeddings.word_embeddings.weight")
    kept = [i for i, piece in enumerate(pieces) if piece == "[" or not piece.startswith("[")]
    return _with_unknown([pieces[i] for i in kept], _reduce(vectors[kept], PIECE_WIDTH))


def _input_vectors(model: str, name: str) -> tuple[list[str], Tensor]:
    rows = AutoTokenizer.from_pretrained(model).vocab
    with safe_open(hf_hub_download(model, "model.safetensors"), "pt") as weights:
        return sorted(rows, key=rows.__getitem__), weights.get_tensor(name)


def _meanings(words: list[str]) -> Tensor:
    """Encode each word by itself."""
    model = AutoModel.from_pretrained(MEANING_MODEL)
    pieces = AutoTokenizer.from_pretrained(MEANING_MODEL)(words)["input_ids"]
    return torch.nn.functional.normalize(mean_states(model, pieces, BATCH_WORDS))


def _reduce(vectors: Tensor, width: int) -> Tensor:
    """Keep the main components, half whitened so that the weaker ones are learnt as quickly."""
    centred = vectors - vectors.mean(0)
    variances, axes = torch.linalg.eigh(centred.T @ centred)
    reduced = centred @ axes[:, -width:] / variances[-width:] ** 0.25
    return (reduced / reduced.std() * STEPS_PER_DEVIATION).round().clamp(-127, 127).to(torch.int8)


def _with_unknown(keys: list[str], table: Tensor) -> tuple[list[str], Tensor]:
    return ["", *keys], torch.cat([torch.zeros_like(table[:1]), table])

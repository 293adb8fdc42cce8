"""Turns a word into table rows. src/annotate/model/features.ts must do exactly the same."""

import re
import unicodedata
import zlib

HASHED_ROWS = 24_000
HASHED_FEATURES = 7
FEATURES = 3 + HASHED_FEATURES
"""The whole word, the first piece, the last piece, then the hashed features."""

EDGE = 16
"""A longer word than twice this is known by its two ends."""

PLAIN_MARKS = [
    (re.compile("[\u2018\u2019\u201a\u2032`]"), "'"),
    (re.compile("[\u201c\u201d\u201e\u00ab\u00bb]|''"), '"'),
    (re.compile("[\u2010-\u2013\u2212]"), "-"),
    (re.compile("[\u2014\u2015]"), "--"),
    (re.compile("[\u00a3\u00a5\u20a0-\u20bf]"), "$"),
    (re.compile("[\u0300-\u036f]"), ""),
]


class Featuriser:
    """Looks words up in the two vocabularies, and remembers the result."""

    def __init__(self, words: list[str], pieces: list[str]) -> None:
        self._words = {word: row for row, word in enumerate(words)}
        self._pieces = {piece: row for row, piece in enumerate(pieces)}
        self._known: dict[str, list[int]] = {}

    def __call__(self, token: str) -> list[int]:
        if token not in self._known:
            self._known[token] = self._features(token)
        return self._known[token]

    def _features(self, token: str) -> list[int]:
        plain = _plain(token)
        lower = plain.lower()
        form = re.sub("[0-9]", "0", lower)
        shape = re.sub(r"(.)\1{2,}", r"\1\1", "".join(map(_character_class, plain)), flags=re.S)
        hashed = [form, shape[:8], shape[:2], form[:3], form[-1:], form[-2:], form[-3:]]
        return [
            self._words.get(lower, 0),
            *self._outer_pieces(lower),
            *(zlib.crc32(f"{i}{text}".encode()) % HASHED_ROWS for i, text in enumerate(hashed)),
        ]

    def _outer_pieces(self, word: str) -> tuple[int, int]:
        rows = []
        start = 0
        while start < len(word):
            prefix = "##" if start else ""
            end = len(word)
            while end > start + 1 and prefix + word[start:end] not in self._pieces:
                end -= 1
            rows.append(self._pieces.get(prefix + word[start:end], 0))
            start = end
        return (rows[0], rows[-1]) if rows else (0, 0)


def _plain(token: str) -> str:
    text = unicodedata.normalize("NFKD", _outer_parts(token, 4 * EDGE))
    for marks, replacement in PLAIN_MARKS:
        text = marks.sub(replacement, text)
    return _outer_parts(text, EDGE)


def _outer_parts(text: str, edge: int) -> str:
    return text if len(text) <= 2 * edge else text[:edge] + text[-edge:]


def _character_class(character: str) -> str:
    category = unicodedata.category(character)
    if category[0] == "L":
        return "X" if category == "Lu" else "x"
    if category[0] == "N":
        return "d"
    return character if character.isascii() else "*"

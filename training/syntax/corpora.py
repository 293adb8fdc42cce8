"""Readers for the treebanks and the name corpora."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

TREEBANKS = ("ewt", "gum", "eslspok")


class Span(NamedTuple):
    """Words from `start` up to `end`, with a corpus's own label."""

    start: int
    end: int
    label: str


@dataclass
class Sentence:
    """Words, with whichever annotations their corpus gives."""

    words: list[str]
    identifier: str = ""
    tags: list[str] = field(default_factory=list)
    """Penn and universal tags together, as in `NNP PROPN`."""
    heads: list[int] = field(default_factory=list)
    """Counted from 0. The root is its own head."""
    relations: list[str] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)
    names: list[int] = field(default_factory=list)
    """For each word, a bit set of the name labels that it may have."""


def read_treebank(path: Path) -> list[Sentence]:
    """Read CoNLL-U. GUM's entity mentions become spans."""
    return [
        Sentence(
            words=[row[1] for row in rows],
            identifier=identifier,
            tags=[f"{row[4]} {row[3]}" for row in rows],
            heads=[int(row[6]) - 1 if row[6] != "0" else i for i, row in enumerate(rows)],
            relations=[row[7] for row in rows],
            spans=_mentions([row[9] for row in rows]),
        )
        for identifier, rows in _numbered_blocks(path)
    ]


def read_universal_names(path: Path) -> dict[str, Sentence]:
    """Read Universal NER's names, by sentence identifier."""
    return {
        identifier: Sentence([row[1] for row in rows], spans=spans_of([row[2] for row in rows]))
        for identifier, rows in _numbered_blocks(path)
    }


def read_names(path: Path) -> list[Sentence]:
    """Read a file with a word first and its IOB label last on each line."""
    sentences = []
    for block in _blocks(path):
        rows = [row for row in map(str.split, block) if len(row) > 1 and row[0] != "-DOCSTART-"]
        if rows:
            labels = [row[-1] for row in rows]
            sentences.append(Sentence([row[0] for row in rows], spans=spans_of(labels)))
    return sentences


def spans_of(labels: list[str]) -> list[Span]:
    """Turn IOB1 or IOB2 labels into spans."""
    spans: list[Span] = []
    for i, label in enumerate(labels):
        if label == "O":
            continue
        if label[0] == "I" and spans and spans[-1][1:] == (i, label[2:]):
            spans[-1] = spans[-1]._replace(end=i + 1)
        else:
            spans.append(Span(i, i + 1, label[2:]))
    return spans


def _blocks(path: Path) -> Iterator[list[str]]:
    block: list[str] = []
    for line in [*path.read_text(encoding="utf-8").split("\n"), ""]:
        if line.strip():
            block.append(line)
        elif block:
            yield block
            block = []


def _numbered_blocks(path: Path) -> Iterator[tuple[str, list[list[str]]]]:
    for block in _blocks(path):
        identifier = next(line.split()[-1] for line in block if line.startswith("# sent_id"))
        rows = [line.split("\t") for line in block]
        yield identifier, [row for row in rows if row[0].isdigit()]


def _mentions(notes: list[str]) -> list[Span]:
    """Read `Entity=(4-person-…(5-place-…)`, which opens mentions, and `4)`, which closes one."""
    spans = []
    opened: list[tuple[int, str]] = []
    for i, note in enumerate(notes):
        marks = next((part[7:] for part in note.split("|") if part.startswith("Entity=")), "")
        for at, character in enumerate(marks):
            if character == "(":
                opened.append((i, marks[at:].split("-")[1]))
            elif character == ")" and opened:
                start, label = opened.pop()
                spans.append(Span(start, i + 1, label))
    return spans

"""Name labels, and sets of them for words that a corpus labels only in part."""

from collections.abc import Iterable

from syntax.corpora import Span

KINDS = ("Person", "Organisation", "Company", "Place", "Product", "Event", "Other")
LABELS = ["O", *(f"{part}-{kind}" for kind in KINDS for part in "BIES")]
"""Outside; or the beginning, the inside, the end or the single word of a name."""

OUTSIDE = 1
ANYTHING = (1 << len(LABELS)) - 1


def allow(parts: str, kinds: Iterable[str]) -> int:
    """Give the bit set of the labels with any of these parts and kinds."""
    return sum(1 << LABELS.index(f"{part}-{kind}") for kind in kinds for part in parts)


def name_sets(length: int, choices: str) -> list[int]:
    """Give the label sets of a name's words.

    `choices` lists kinds, as in `Organisation|Company`. With `O` among them the words may be no
    name at all, and then the name's edges are left open too.
    """
    kinds = [kind for kind in choices.split("|") if kind != "O"]
    if "O" in choices.split("|"):
        return [OUTSIDE | allow("BIES", kinds)] * length
    parts = "S" if length == 1 else f"B{'I' * (length - 2)}E"
    return [allow(part, kinds) for part in parts]


def label_sets(background: list[int], spans: list[Span]) -> list[int]:
    """Lay names over the label sets of the words outside them."""
    sets = list(background)
    for start, end, choices in spans:
        sets[start:end] = name_sets(end - start, choices)
    return sets

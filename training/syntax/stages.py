"""How the mix of data changes through training."""

from typing import NamedTuple


class Stage(NamedTuple):
    """What one epoch takes."""

    shares: dict[str, float]
    """The share of each corpus."""
    generated: dict[str, int]
    """How often each rule of the grammar is expanded."""
    swapped: float
    """The share of names that are exchanged for others."""
    invented: float = 0.0
    """The share of the other companies and organisations whose first word is made up."""


TREES = {"ewt": 1.0, "gum": 1.0, "eslspok": 0.3}
NAMES = {"redocred": 0.55, "crossner": 0.3, "wnut": 0.15, "tweets": 0.15, "filings": 0.1}
CLEANER_NAMES = {"redocred": 0.55, "crossner": 0.25, "wnut": 0.08, "tweets": 0.06, "ewt-names": 0.4}
NEWS = {"sentence": 700, "headline": 300, "general": 500, "general-headline": 400}

STAGES = {
    5: Stage(TREES | NAMES, {"sentence": 1100, "headline": 500}, 0.25),
    10: Stage(TREES | NAMES, NEWS, 0.25),
    38: Stage(TREES | CLEANER_NAMES, NEWS | {"everyday": 450}, 0.35),
}
"""By first epoch, counted from 0. Before the first, the treebanks' syntax is learnt alone."""

BRANCH = Stage(
    {"news": 0.7, "ewt-names": 0.8, "ewt": 0.2, "redocred": 0.6, "crossner": 0.45}
    | {"wnut": 0.15, "tweets": 0.15, "filings": 0.1},
    NEWS | {"everyday": 300, "snare": 300},
    swapped=0.3,
    invented=0.1,
)
"""Every epoch of the branch for names."""

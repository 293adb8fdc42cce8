"""The second stage. It leaves the shared layers, and so the tags, as they are."""

import copy
from functools import partial
from pathlib import Path
from random import Random

import torch
from torch import nn

from syntax.batches import Encoding
from syntax.conventions import THING
from syntax.corpora import Sentence
from syntax.curriculum import Curriculum
from syntax.grammar import Grammar
from syntax.loss import mending_loss, name_loss
from syntax.name_labels import LABELS
from syntax.network import NameBranch, Network
from syntax.stages import BRANCH
from syntax.train import SEED, Course, train

PARSER_RATES = {0: 0.0, 0.3: 4e-4, 4: 0.0}
NAME_RATES = {0: 0.0, 0.2: 3e-3, 6: 3e-3, 14: 0.0}
THING_BIAS = 1.5
"""The news marks no products or events, so they fade. This restores their number on dev text."""
SNARES = 2500
STEADY_SENTENCES = 6000


def mend_parser(
    network: Network, grammar: Grammar, ordinary: list[Sentence], encoding: Encoding, work: Path
) -> None:
    """Teach the constructions that the parser gets wrong, and hold it steady on ordinary text."""

    def draw(_: int, random: Random) -> list[Sentence]:
        steady = [Sentence(s.words) for s in random.sample(ordinary, STEADY_SENTENCES)]
        return steady + [grammar.generate("snare", random) for _ in range(SNARES)]

    loss = partial(mending_loss, network.eval(), copy.deepcopy(network))
    parser = nn.ModuleList([network.parser, network.roles, network.seek, network.relations])
    train(parser, Course(draw, loss, PARSER_RATES), encoding, work / "parser.pt")


def teach_names(
    network: Network, curriculum: Curriculum, encoding: Encoding, work: Path
) -> NameBranch:
    """Train a branch for names, together with the head whose scores it corrects."""
    torch.manual_seed(SEED)
    branch = NameBranch(network.vector_width, len(LABELS))
    course = Course(
        lambda _, random: curriculum.mix(BRANCH, random),
        partial(name_loss, network.train(), branch),
        NAME_RATES,
    )
    train(nn.ModuleList([network.names, branch]), course, encoding, work / "names.pt")
    network.eval()
    things = [label.split("-")[-1] in THING.split("|") for label in LABELS]
    branch.out.bias.data += THING_BIAS * torch.tensor(things)
    return branch

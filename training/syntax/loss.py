"""What training minimises."""

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy, kl_div

from syntax.batches import BATCH_WORDS, IGNORED, Batch
from syntax.name_labels import ANYTHING, LABELS
from syntax.network import NameBranch, Network, drop
from syntax.precision import HAS_BFLOAT16

NAME_WEIGHT = 2.0
SMOOTHING = 0.03
STEADINESS = 3.0
"""The weight of parsing as before, against that of learning a new tree."""
NEVER = -1e4


def batch_loss(network: Network, batch: Batch) -> Tensor:
    """Sum the losses of whatever the batch is labelled with, for each word."""
    with torch.autocast("cpu", torch.bfloat16, enabled=HAS_BFLOAT16):
        states = network.shared(batch.features)
        tags, names = (scores.transpose(0, 1) for scores in network.label(states))
        loss = torch.zeros(())
        if (batch.names != ANYTHING).any():
            loss = loss + NAME_WEIGHT * _partial_loss(names, batch.names)
        if (batch.heads != IGNORED).any():
            arcs, dependents, heads = network.parse(states)
            chosen = batch.heads.clamp(min=0)[..., None].expand_as(heads)
            relations = network.relations(dependents, heads.gather(1, chosen))
            loss = loss + _choice_loss(
                arcs.masked_fill(~batch.present[:, None], NEVER), batch.heads
            )
            loss = loss + _choice_loss(relations, batch.relations, SMOOTHING)
            loss = loss + _choice_loss(tags, batch.tags, SMOOTHING)
    return loss / BATCH_WORDS


def name_loss(network: Network, branch: NameBranch, batch: Batch) -> Tensor:
    """The loss of the branch for names. The network beneath it does not learn."""
    with torch.no_grad():
        vectors, states = network.read(batch.features)
    scores = network.names(drop(states, branch.training)) + branch(vectors, states)
    return NAME_WEIGHT * _partial_loss(scores.transpose(0, 1), batch.names) / BATCH_WORDS


def mending_loss(network: Network, before: Network, batch: Batch) -> Tensor:
    """Learn the trees that are given, and parse any other sentence as `before` does."""
    with torch.no_grad():
        states = network.shared(batch.features)

    def scores(parser: Network, chosen: Tensor | None) -> tuple[Tensor, Tensor, Tensor]:
        arcs, dependents, heads = parser.parse(states)
        arcs = arcs.masked_fill(~batch.present[:, None], NEVER)
        chosen = arcs.argmax(-1) if chosen is None else chosen
        heads = heads.gather(1, chosen[..., None].expand_as(heads))
        return arcs, parser.relations(dependents, heads), chosen

    if (batch.heads != IGNORED).any():
        arcs, relations, _ = scores(network, batch.heads.clamp(min=0))
        loss = _choice_loss(arcs, batch.heads) + _choice_loss(relations, batch.relations, SMOOTHING)
        return loss / BATCH_WORDS
    with torch.no_grad():
        *wanted, chosen = scores(before, None)
    drifts = [
        kl_div(new.log_softmax(-1), old.softmax(-1), reduction="none")[batch.present].sum()
        for new, old in zip(scores(network, chosen), wanted, strict=False)
    ]
    return STEADINESS * torch.stack(drifts).sum() / BATCH_WORDS


def _choice_loss(scores: Tensor, wanted: Tensor, smoothing: float = 0.0) -> Tensor:
    return cross_entropy(
        scores.flatten(0, 1).float(), wanted.flatten(), reduction="sum", label_smoothing=smoothing
    )


def _partial_loss(scores: Tensor, sets: Tensor) -> Tensor:
    """Reward the total probability of the allowed labels, however it is shared among them."""
    barred = (sets[..., None] >> torch.arange(len(LABELS))) & 1 == 0
    scores = scores.float()
    return (scores.logsumexp(-1) - scores.masked_fill(barred, NEVER).logsumexp(-1)).sum()

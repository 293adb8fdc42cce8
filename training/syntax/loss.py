"""What training minimises."""

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from syntax.batches import BATCH_WORDS, IGNORED, Batch
from syntax.name_labels import ANYTHING, LABELS
from syntax.network import Network
from syntax.precision import HAS_BFLOAT16

NAME_WEIGHT = 2.0
SMOOTHING = 0.03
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


def _choice_loss(scores: Tensor, wanted: Tensor, smoothing: float = 0.0) -> Tensor:
    return cross_entropy(
        scores.flatten(0, 1).float(), wanted.flatten(), reduction="sum", label_smoothing=smoothing
    )


def _partial_loss(scores: Tensor, sets: Tensor) -> Tensor:
    """Reward the total probability of the allowed labels, however it is shared among them."""
    barred = (sets[..., None] >> torch.arange(len(LABELS))) & 1 == 0
    scores = scores.float()
    return (scores.logsumexp(-1) - scores.masked_fill(barred, NEVER).logsumexp(-1)).sum()

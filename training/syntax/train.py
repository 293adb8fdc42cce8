"""The training loop. Each epoch is seeded by its number, so a resumed run is the same run."""

import logging
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
import torch
from torch import Tensor, nn
from torch.optim.swa_utils import AveragedModel, get_ema_multi_avg_fn

from syntax.batches import Batch, Encoding, encode, group
from syntax.corpora import Sentence
from syntax.restyle import restyle

SEED = 1
AVERAGE_EVERY = 8

log = logging.getLogger(__name__)


@dataclass
class Course:
    """What to learn from, and how fast."""

    draw: Callable[[int, Random], list[Sentence]]
    """Gives an epoch's sentences."""
    loss: Callable[[Batch], Tensor]
    rates: dict[float, float]
    """The learning rate after so many epochs. It moves evenly from each to the next."""


def train(network: nn.Module, course: Course, encoding: Encoding, checkpoint: Path) -> None:
    """Take the course, and end with a running average of the weights."""
    optimiser = torch.optim.AdamW(
        network.parameters(), betas=(0.9, 0.97), weight_decay=0.03, fused=True
    )
    average = AveragedModel(network, multi_avg_fn=get_ema_multi_avg_fn(0.97))
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        done = saved["epochs"]
        network.load_state_dict(saved["network"])
        average.load_state_dict(saved["average"])
        optimiser.load_state_dict(saved["optimiser"])

    for epoch in range(done, int(max(course.rates))):
        started = time.monotonic()
        random = Random(SEED * 1000 + epoch)
        torch.manual_seed(SEED * 1000 + epoch)
        drawn = course.draw(epoch, random)
        groups = group([restyle(sentence, random) for sentence in drawn], random)
        total = 0.0
        for step, sentences in enumerate(groups):
            optimiser.param_groups[0]["lr"] = _rate(course, epoch + (step + 0.5) / len(groups))
            loss = course.loss(encode(sentences, encoding))
            torch.autograd.backward(loss)
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0)
            optimiser.step()
            optimiser.zero_grad()
            total += loss.item()
            if step % AVERAGE_EVERY == 0:
                average.update_parameters(network)
        unfinished = checkpoint.with_suffix(".part")
        state = {
            "epochs": epoch + 1,
            "network": network.state_dict(),
            "average": average.state_dict(),
            "optimiser": optimiser.state_dict(),
        }
        torch.save(state, unfinished)
        unfinished.replace(checkpoint)
        seconds = time.monotonic() - started
        log.info(
            "epoch %d: %d steps, loss %.3f, %.0f s",
            *(epoch + 1, len(groups), total / len(groups), seconds),
        )

    network.load_state_dict(average.module.state_dict())
    network.eval()


def _rate(course: Course, epochs: float) -> float:
    return float(np.interp(epochs, list(course.rates), list(course.rates.values())))

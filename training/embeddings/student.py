"""A table of word vectors whose sum over a text points where the teacher's vector does."""

import torch
from torch.nn import functional

BATCH = 512
EPOCHS = 4

Bags = list[list[int]]


def flatten(bags: Bags) -> tuple[torch.Tensor, torch.Tensor]:
    """All the bags' rows in one list, and where each bag starts in it."""
    lengths = torch.tensor([len(bag) for bag in bags])
    return torch.tensor([row for bag in bags for row in bag]), lengths.cumsum(0) - lengths


def sum_bags(table: torch.Tensor, bags: Bags) -> torch.Tensor:
    rows, starts = flatten(bags)
    return functional.normalize(functional.embedding_bag(rows, table, starts, mode="sum"))


def fit_shared(
    words: torch.Tensor, traits: torch.Tensor, bags: Bags, targets: torch.Tensor
) -> torch.Tensor:
    """Learns one rule for every word's length and direction, so that unseen words gain too."""
    size = words.shape[1]
    turn = torch.nn.Linear(size, size)
    torch.nn.init.eye_(turn.weight)
    torch.nn.init.zeros_(turn.bias)
    weigh = torch.nn.Sequential(
        torch.nn.Linear(size + traits.shape[1], 32), torch.nn.Tanh(), torch.nn.Linear(32, 1)
    )
    inputs = torch.cat([words * 4, traits], 1)
    optimiser = torch.optim.Adam(
        [{"params": turn.parameters(), "lr": 1e-3}, {"params": weigh.parameters(), "lr": 5e-3}]
    )
    for _ in range(2):
        for batch in torch.randperm(len(bags)).split(BATCH // 2):
            rows, starts = flatten([bags[index] for index in batch.tolist()])
            used, rows = rows.unique(return_inverse=True)
            table = turn(words[used]) * weigh(inputs[used]).exp()
            sums = functional.embedding_bag(rows, table, starts, mode="sum")
            optimiser.zero_grad()
            torch.autograd.backward(-functional.cosine_similarity(sums, targets[batch]).mean())
            optimiser.step()
    with torch.no_grad():
        fitted: torch.Tensor = turn(words) * weigh(inputs).exp()
        fitted /= fitted.norm(dim=1).median()
    return fitted


def fit_each(start: torch.Tensor, bags: Bags, targets: torch.Tensor) -> torch.Tensor:
    """Moves each word's own vector, in steps that shrink the more often it has been seen."""
    table = start.clone()
    # Starting above zero keeps a word seen once from jumping to that sentence.
    seen = torch.full((len(table), 1), 0.3)
    for _ in range(EPOCHS):
        for batch in torch.randperm(len(bags)).split(BATCH):
            rows, starts = flatten([bags[index] for index in batch.tolist()])
            used, rows = rows.unique(return_inverse=True)
            part = table[used].requires_grad_()
            sums = functional.embedding_bag(rows, part, starts, mode="sum")
            agreement = functional.cosine_similarity(sums, targets[batch]).sum()
            (slope,) = torch.autograd.grad(agreement, part)
            seen[used] += slope.square().sum(1, keepdim=True)
            table[used] += 0.2 * slope / seen[used].sqrt()
    return table


def quantise(table: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
    """Sixteen levels a number, and each row's step: a value is (level - 7.5) * step."""
    # 0.335 standard deviations is the step with the least error for normal data.
    steps = 0.335 * table.square().mean(1, keepdim=True).sqrt()
    return (table / steps + 7.5).round().clamp(0, 15).to(torch.uint8), steps

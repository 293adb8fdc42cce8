"""Layers whose int8 arithmetic gives a sentence the same result in any batch.

ONNX Runtime scales a layer's input by the smallest and largest values in the whole batch. So each
input is clipped and given constant columns at both limits, and each LSTM gets two saturated units,
which no other unit can pass. The scales are then fixed. Nothing reads the added values.
"""

import torch
from torch import Tensor, nn
from torch.nn.functional import pad

LIMIT = 8.0
SATURATING_BIAS = 30.0


def _anchored(inputs: Tensor) -> Tensor:
    return pad(pad(inputs.clamp(-LIMIT, LIMIT), (0, 1), value=-LIMIT), (0, 1), value=LIMIT)


class AnchoredLinear(nn.Module):
    """Stands in for a trained `nn.Linear`."""

    def __init__(self, linear: nn.Linear) -> None:
        super().__init__()
        self.weight = nn.Buffer(pad(linear.weight.detach(), (0, 2)).T.contiguous())
        self.bias = linear.bias

    def forward(self, inputs: Tensor) -> Tensor:
        return _anchored(inputs) @ self.weight + self.bias


class AnchoredLstm(nn.Module):
    """Stands in for a trained bidirectional `nn.LSTM` of one layer."""

    def __init__(self, lstm: nn.LSTM) -> None:
        super().__init__()
        self.width = lstm.hidden_size
        self.lstm = nn.LSTM(lstm.input_size + 2, self.width + 2, bidirectional=True)
        widened = {}
        for name, weights in lstm.state_dict().items():
            gates = weights.unflatten(0, (4, self.width))
            gates = pad(gates, (0, 2, 0, 2) if name.startswith("weight") else (0, 2))
            if name.startswith("bias_ih"):
                gates[:, -2:] = SATURATING_BIAS
                gates[2, -1] = -SATURATING_BIAS
            widened[name] = gates.flatten(0, 1)
        self.lstm.load_state_dict(widened)

    def forward(self, inputs: Tensor) -> tuple[Tensor]:
        both = self.lstm(_anchored(inputs))[0]
        return (torch.cat([both[..., : self.width], both[..., self.width + 2 : -2]], -1),)
